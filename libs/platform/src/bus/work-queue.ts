import { AckPolicy, RetentionPolicy, type Consumer, type JsMsg } from '@nats-io/jetstream';
import { nanos } from '@nats-io/transport-node';
import type { Message } from '@syrma/contracts';
import { onceSuccessful, pause } from '../async.js';
import type { Connection } from './connection.js';
import { subjectOf, WORKING_INTERVAL_MS, type Envelope } from './envelope.js';

const STREAM = 'SYRMA_JOBS';
const JOB_LIFETIME_MS = 5 * 60_000;
/** How long a worker may be silent before its job goes to another. */
const TAKEOVER_MS = 5 * WORKING_INTERVAL_MS;
/** Bounds the damage of a job that kills its worker. */
const MAX_DELIVERIES = 5;
const PULL_MS = 3000;

/** The jobs of one message type, each taken by one worker at a time. */
export class WorkQueue {
  private readonly consumerName: string;
  private readonly consumer: () => Promise<Consumer>;

  constructor(
    private readonly connection: Connection,
    private readonly message: Message,
  ) {
    this.consumerName = message.name.replaceAll('.', '-');
    this.consumer = onceSuccessful(() => this.declare());
  }

  async add({ data, headers }: Envelope): Promise<void> {
    await this.consumer();
    const { jetStream } = await this.connection.clients();
    await jetStream.publish(subjectOf(this.message), data, { headers });
  }

  /** Jobs that wait or are being worked on. */
  async depth(): Promise<number> {
    const info = await (await this.consumer()).info();
    return info.num_pending + info.num_ack_pending;
  }

  /** Takes one job at a time until the signal aborts. */
  async work(handle: (job: JsMsg) => Promise<void>, signal: AbortSignal): Promise<void> {
    const stopping = (): boolean => signal.aborted;
    while (!stopping()) {
      const job = await this.next(signal);
      if (!job) continue;
      if (stopping()) {
        job.nak();
        return;
      }
      const renewal = setInterval(() => this.connection.connected && job.working(), WORKING_INTERVAL_MS);
      await handle(job).finally(() => clearInterval(renewal));
      job.ack();
    }
  }

  private async next(signal: AbortSignal): Promise<JsMsg | null> {
    try {
      return await (await this.consumer()).next({ expires: PULL_MS });
    } catch {
      await pause(500, { signal });
      return null;
    }
  }

  private async declare(): Promise<Consumer> {
    const { manager, jetStream } = await this.connection.clients();
    await manager.streams.add({
      name: STREAM,
      subjects: ['syrma.jobs.>'],
      retention: RetentionPolicy.Workqueue,
      max_age: nanos(JOB_LIFETIME_MS),
      num_replicas: this.connection.settings.SYRMA_NATS_REPLICAS,
    });
    const info = await manager.consumers.add(STREAM, {
      durable_name: this.consumerName,
      filter_subject: subjectOf(this.message),
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(TAKEOVER_MS),
      max_deliver: MAX_DELIVERIES,
    });
    return jetStream.consumers.getConsumerFromInfo(info);
  }
}
