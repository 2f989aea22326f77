import { startService, type Platform, type RunningService } from '@syrma/platform';
import { RepositoryFeed } from './repository-feed.js';
import { TransformerController } from './transformer.controller.js';

export { candidatesFor } from './candidates.js';
export { RepositoryView } from './repository-view.js';
export { transform } from './transform.js';

export function startTransformer(platform: Platform): Promise<RunningService> {
  return startService(platform, {
    name: 'transformer',
    controllers: [TransformerController],
    providers: [RepositoryFeed],
  });
}
