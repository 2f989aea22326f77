import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { artifactKey, type Descriptor } from '@syrma/contracts';
import { Database, SerialQueue, type Transaction } from '@syrma/platform';
import { EventRelay } from './event-relay.js';

/** In the order that breaks ties. `pickup` lends waiting bundles to provisioning, and is neither listed nor searched. */
export const CHAIN = ['uploaded', 'watched', 'external', 'pickup'] as const;

export interface Entry {
  readonly repository: (typeof CHAIN)[number];
  readonly home: string;
  readonly location: string;
  readonly stamp: string;
  readonly descriptor: Descriptor;
}

export interface Index {
  readonly generation: string;
  /** In chain order. */
  readonly entries: readonly Entry[];
}

type Place = Pick<Entry, 'repository' | 'home' | 'location'>;

const placeOf = ({ repository, home, location }: Place): Place => ({ repository, home, location });

/** The index of the whole chain, in Postgres so that every replica sees the same. */
@Injectable()
export class EntryStore {
  private readonly loads = new SerialQueue();
  private rows = new Map<number, Entry>();
  private index: Index = { generation: '', entries: [] };

  constructor(
    private readonly database: Database,
    private readonly events: EventRelay,
  ) {}

  current(): Promise<Index> {
    return this.loads.run(async () => {
      const table = this.database.prisma.repositoryEntry;
      // Writers take turns and ids rise, so no two sets of rows share a count and a newest row.
      const { _count, _max } = await table.aggregate({ _count: true, _max: { id: true, createdAt: true } });
      const generation = `${_count}-${_max.id ?? 0}-${_max.createdAt?.getTime() ?? 0}`;
      if (generation === this.index.generation) return this.index;

      const ids = (await table.findMany({ select: { id: true } })).map(({ id }) => id);
      const oldestUnknown = ids.reduce((least, id) => (this.rows.has(id) ? least : Math.min(least, id)), Infinity);
      const fresh = oldestUnknown === Infinity ? [] : await table.findMany({ where: { id: { gte: oldestUnknown } } });
      for (const row of fresh) this.rows.set(row.id, toEntry(row));
      const present = new Set(ids);
      this.rows = new Map([...this.rows].filter(([id]) => present.has(id)));
      return (this.index = { generation, entries: [...this.rows.values()].sort(inChainOrder) });
    });
  }

  /** Makes the changes and their events in one transaction. Repeating it changes nothing. */
  async write(put: readonly Entry[], remove: readonly Place[]): Promise<void> {
    if (put.length + remove.length === 0) return;
    await this.database.transaction(async (transaction) => {
      await this.database.lockInTransaction(transaction, 'intake.repository');
      const events: string[] = [];
      const announce = (what: 'added' | 'removed', { repository, descriptor }: Entry): void => {
        const { type, name, version } = descriptor;
        const event = { id: randomUUID(), type: `syrma.repository.${what}`, subject: artifactKey(descriptor, null) };
        if (repository !== 'pickup')
          events.push(JSON.stringify({ ...event, data: { type, name, version, repository } }));
      };
      for (const old of await take(transaction, remove)) announce('removed', old);
      const replaced = new Map((await take(transaction, put)).map((old) => [JSON.stringify(placeOf(old)), old]));
      for (const entry of put) {
        const old = replaced.get(JSON.stringify(placeOf(entry)));
        if (old && artifactKey(old.descriptor, null) !== artifactKey(entry.descriptor, null)) announce('removed', old);
        if (old?.descriptor.file.sha256 !== entry.descriptor.file.sha256) announce('added', entry);
      }
      const data = put.map((entry) => ({ ...entry, descriptor: JSON.stringify(entry.descriptor) }));
      await transaction.repositoryEntry.createMany({ data });
      await transaction.repositoryEvent.createMany({ data: events.map((event) => ({ event })) });
    });
    this.events.wake();
  }
}

const PLACES_PER_QUERY = 200;

/** Deletes the rows at these places, and gives what they held. */
async function take(transaction: Transaction, places: readonly Place[]): Promise<Entry[]> {
  const taken: Entry[] = [];
  for (let start = 0; start < places.length; start += PLACES_PER_QUERY) {
    const OR = places.slice(start, start + PLACES_PER_QUERY).map(placeOf);
    const rows = await transaction.repositoryEntry.findMany({ where: { OR }, orderBy: { id: 'asc' } });
    if (rows.length > 0)
      await transaction.repositoryEntry.deleteMany({ where: { id: { in: rows.map(({ id }) => id) } } });
    taken.push(...rows.map(toEntry));
  }
  return taken;
}

function toEntry({ repository, home, location, stamp, descriptor }: Record<keyof Entry, string>): Entry {
  const parsed = JSON.parse(descriptor) as Descriptor;
  return { repository: repository as Entry['repository'], home, location, stamp, descriptor: parsed };
}

function inChainOrder(a: Entry, b: Entry): number {
  return CHAIN.indexOf(a.repository) - CHAIN.indexOf(b.repository) || (a.location < b.location ? -1 : 1);
}
