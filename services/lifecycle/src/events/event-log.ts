import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Injectable } from '@nestjs/common';
import type { CloudEvent } from '@syrma/contracts';
import { Database, type Transaction } from '@syrma/platform';

export interface NewEvent {
  /** An event whose id is in the log is not added again. */
  id?: string;
  type: string;
  subject: string;
  data: object;
}

interface EventRow {
  sequence: bigint;
  id: string;
  type: string;
  subject: string;
  data: string;
  createdAt: Date;
}

export function toCloudEvent({ sequence, id, type, subject, data, createdAt }: EventRow): CloudEvent {
  return {
    ...{ specversion: '1.0', id, source: '/syrma', type, subject, time: createdAt.toISOString() },
    ...{ datacontenttype: 'application/json', sequence: Number(sequence) },
    data: JSON.parse(data) as Record<string, unknown>,
  };
}

export function closesDeployment({ type }: { type: string }): boolean {
  return type === 'syrma.deployment.succeeded' || type === 'syrma.deployment.failed';
}

class Abandoned extends Error {}

/** The one ordered log of events, which is also the outbox. */
@Injectable()
export class EventLog extends EventEmitter<{ appended: [events: NewEvent[]] }> {
  constructor(private readonly database: Database) {
    super();
  }

  /** Commits `work` together with the events that it gives. If it gives null, nothing is written. */
  async transaction(work: (transaction: Transaction) => Promise<NewEvent[] | null>): Promise<boolean> {
    try {
      const appended = await this.database.transaction(async (transaction) => {
        const events = await work(transaction);
        if (!events) throw new Abandoned();
        await this.write(transaction, events);
        return events;
      });
      if (appended.length > 0) this.emit('appended', appended);
      return true;
    } catch (error) {
      if (error instanceof Abandoned) return false;
      throw error;
    }
  }

  async append(events: NewEvent[]): Promise<void> {
    await this.transaction(() => Promise.resolve(events));
  }

  async read(after: number, limit: number): Promise<{ events: CloudEvent[]; latest: number }> {
    const { event } = this.database.prisma;
    const rows = await event.findMany({
      where: { sequence: { gt: after } },
      orderBy: { sequence: 'asc' },
      take: limit,
    });
    const last = rows.length < limit ? rows.at(-1) : undefined;
    const latest = last?.sequence ?? (await event.aggregate({ _max: { sequence: true } }))._max.sequence;
    return { events: rows.map(toCloudEvent), latest: Number(latest ?? 0) };
  }

  private async write(transaction: Transaction, events: NewEvent[]): Promise<void> {
    if (events.length === 0) return;
    // Writers take turns, so numbers rise in commit order and a reader that resumes cannot miss one.
    await this.database.lockInTransaction(transaction, 'event-log');
    const data = events.map(({ id = randomUUID(), type, subject, data }) => ({
      ...{ id, type, subject: subject.replaceAll('\0', '\uFFFD') },
      data: JSON.stringify(data),
    }));
    await transaction.event.createMany({ data, skipDuplicates: true });
  }
}
