import { nanos } from '@nats-io/transport-node';
import { cloudEventSchema, EVENT_SUBJECTS, natsSubjectOf, type CloudEvent } from '@syrma/contracts';
import type { Connection } from './connection.js';
import { headersOf } from './envelope.js';

const STREAM = 'SYRMA_EVENTS';
const DUPLICATE_WINDOW_MS = 60 * 60_000;

/** The public events on JetStream. */
export class EventStream {
  constructor(private readonly connection: Connection) {}

  /** Makes the stream, or changes how long it keeps events. */
  async declare(retentionMs: number): Promise<void> {
    const { manager } = await this.connection.clients();
    const limits = { max_age: nanos(retentionMs), duplicate_window: nanos(Math.min(retentionMs, DUPLICATE_WINDOW_MS)) };
    const exists = (await manager.streams.names(EVENT_SUBJECTS).next()).includes(STREAM);
    const replicas = this.connection.settings.SYRMA_NATS_REPLICAS;
    if (exists) await manager.streams.update(STREAM, limits);
    else await manager.streams.add({ name: STREAM, subjects: [EVENT_SUBJECTS], num_replicas: replicas, ...limits });
  }

  /** The id of the newest event in the stream. */
  async lastId(): Promise<string | null> {
    const { manager } = await this.connection.clients();
    const last = await manager.streams.getMessage(STREAM, { last_by_subj: EVENT_SUBJECTS });
    return last?.header.get('Nats-Msg-Id') ?? null;
  }

  async publish(event: CloudEvent): Promise<void> {
    const { jetStream } = await this.connection.clients();
    const headers = headersOf({ 'Content-Type': 'application/cloudevents+json' });
    await jetStream.publish(natsSubjectOf(event.type), JSON.stringify(event), { msgID: event.id, headers });
  }

  /** The most bytes that one event may have. */
  async sizeLimit(): Promise<number> {
    return ((await this.connection.clients()).core.info?.max_payload ?? 1024 * 1024) - 1024;
  }

  /** Hears events as they are published. It misses those of an outage, so use it to wake up and read the log. */
  subscribe(listener: (event: CloudEvent) => void): () => void {
    const subscribed = this.connection.established.then(({ core }) => {
      const subscription = core.subscribe(EVENT_SUBJECTS, {
        callback: (error, message) => {
          const event = error ? undefined : parseEvent(message.string());
          if (event) listener(event);
        },
      });
      return () => core.isClosed() || subscription.unsubscribe();
    });
    return () => void subscribed.then((unsubscribe) => unsubscribe());
  }
}

function parseEvent(text: string): CloudEvent | undefined {
  try {
    return cloudEventSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
