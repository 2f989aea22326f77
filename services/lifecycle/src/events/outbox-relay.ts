import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { CloudEvent } from '@syrma/contracts';
import { Bus, Database, onceSuccessful, RecurringTask } from '@syrma/platform';
import { reportFailureOf } from '../log.js';
import { LifecycleSettings } from '../settings.js';
import { closesDeployment, EventLog, toCloudEvent } from './event-log.js';

const POLL_MS = 2000;
/** The events of a quick deployment go out together, and do not compete with it. */
const GATHER_MS = 150;
const BATCH = 500;
const SHORT_FIELD_BYTES = 16 * 1024;

/** An event too large for NATS loses its long fields there, and says so. The log keeps it whole. */
function fitted(event: CloudEvent, limit: number): CloudEvent {
  if (Buffer.byteLength(JSON.stringify(event)) <= limit) return event;
  const shorten = (value: unknown): unknown => {
    if (JSON.stringify(value).length <= SHORT_FIELD_BYTES) return value;
    if (typeof value === 'string') return value.slice(0, SHORT_FIELD_BYTES);
    if (Array.isArray(value)) return [];
    return Object.fromEntries(Object.entries(value as object).map(([name, field]) => [name, shorten(field)]));
  };
  return { ...event, data: { ...(shorten(event.data) as object), truncated: true } };
}

/** Copies the log to JetStream, in order and once each. */
@Injectable()
export class OutboxRelay implements OnModuleInit, OnModuleDestroy {
  private task: RecurringTask | undefined;
  private readonly declareStream = onceSuccessful(() => this.bus.events.declare(this.settings.retentionMs));
  /** False while another replica, or an earlier try, may have published events without marking them. */
  private caughtUp = false;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly events: EventLog,
    private readonly settings: LifecycleSettings,
  ) {}

  async onModuleInit(): Promise<void> {
    // A subscriber may attach to the stream as soon as the service is ready.
    await this.declareStream().catch(reportFailureOf('Making the event stream'));
    const task = new RecurringTask(POLL_MS, () => this.relay(), reportFailureOf('Publishing events'));
    let gathering: NodeJS.Timeout | undefined;
    const publish = (): void => {
      clearTimeout(gathering);
      gathering = undefined;
      task.wake();
    };
    this.events.on('appended', (events) => {
      if (events.some(closesDeployment)) publish();
      else gathering ??= setTimeout(publish, GATHER_MS).unref();
    });
    this.task = task;
  }

  async onModuleDestroy(): Promise<void> {
    await this.task?.stop();
    if (this.bus.connected) await this.relay().catch(reportFailureOf('Publishing the last events'));
  }

  private async relay(): Promise<void> {
    const { event } = this.database.prisma;
    if (!(await event.findFirst({ where: { published: false }, select: { id: true } }))) return;
    await this.declareStream();
    await this.database.withLock('outbox', async () => {
      while ((await this.publishBatch()) === BATCH);
    });
  }

  /** Gives the number of events that it found. */
  private async publishBatch(): Promise<number> {
    const { event } = this.database.prisma;
    const rows = await event.findMany({ where: { published: false }, orderBy: { sequence: 'asc' }, take: BATCH });
    const last = rows.at(-1);
    if (!last) return 0;
    // JetStream drops a repeat only within its duplicate window, and an outage may be longer.
    const lastPublished = this.caughtUp ? null : await this.bus.events.lastId();
    const limit = await this.bus.events.sizeLimit();
    this.caughtUp = false;
    for (const row of rows.slice(rows.findIndex(({ id }) => id === lastPublished) + 1)) {
      await this.bus.events.publish(fitted(toCloudEvent(row), limit));
    }
    await event.updateMany({
      where: { published: false, sequence: { lte: last.sequence } },
      data: { published: true },
    });
    this.caughtUp = true;
    return rows.length;
  }
}
