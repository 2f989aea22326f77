import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { lifecycleMessages, type RequestOf } from '@syrma/contracts';
import { Bus, Database, RecurringTask } from '@syrma/platform';
import { log } from '../log.js';

type Event = RequestOf<typeof lifecycleMessages.recordEvents>['events'][number];

const INTERVAL_MS = 10_000;
const BATCH = 500;

/** Hands repository events to lifecycle, which keeps the one ordered log and ignores an event it already has. */
@Injectable()
export class EventRelay implements OnApplicationBootstrap, OnModuleDestroy {
  private task: RecurringTask | undefined;

  constructor(
    private readonly bus: Bus,
    private readonly database: Database,
  ) {}

  onApplicationBootstrap(): void {
    this.task = new RecurringTask(
      INTERVAL_MS,
      () => this.relay(),
      (error) => log.debug({ err: error }, 'repository events wait for lifecycle'),
    );
  }

  /** Does not wait: lifecycle may have stopped first, and what is not handed over stays in the table. */
  onModuleDestroy(): void {
    void this.task?.stop();
  }

  wake(): void {
    this.task?.wake();
  }

  private async relay(): Promise<void> {
    const table = this.database.prisma.repositoryEvent;
    for (;;) {
      const rows = await table.findMany({ orderBy: { position: 'asc' }, take: BATCH });
      if (rows.length === 0) return;
      const events = rows.map(({ event }) => JSON.parse(event) as Event);
      await this.bus.request(lifecycleMessages.recordEvents, { events });
      await table.deleteMany({ where: { position: { in: rows.map(({ position }) => position) } } });
    }
  }
}
