import { startService, type Platform, type RunningService } from '@syrma/platform';
import { ConfigAdminController } from './config-admin.controller.js';
import { Configurations } from './configurations.js';
import { HistoryFeed } from './history-feed.js';
import { HistoryStore } from './history-store.js';

export function startConfigAdmin(platform: Platform): Promise<RunningService> {
  return startService(platform, {
    name: 'config-admin',
    usesDatabase: true,
    controllers: [ConfigAdminController],
    providers: [Configurations, HistoryFeed, HistoryStore],
  });
}
