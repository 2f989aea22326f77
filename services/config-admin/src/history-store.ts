import { Injectable } from '@nestjs/common';
import { configurationVersionSchema, type ConfigurationVersion } from '@syrma/contracts';
import { Database, type Transaction } from '@syrma/platform';
import { describeVersion, type ConfigurationState } from './versions.js';

const CURSOR = { id: 1 };

function stateOf({ latest }: { latest: string }): ConfigurationState {
  return JSON.parse(latest) as ConfigurationState;
}

async function lastRevisionIn(tables: Transaction): Promise<number> {
  return (await tables.configurationCursor.findUnique({ where: CURSOR }))?.revision ?? 0;
}

async function append(tables: Transaction, change: ConfigurationState): Promise<void> {
  const { key, revision } = change;
  const row = await tables.configuration.findUnique({ where: { key } });
  const latest = JSON.stringify(change);
  await tables.configuration.upsert({ where: { key }, create: { key, latest }, update: { latest } });
  const version = JSON.stringify(describeVersion(row ? stateOf(row) : undefined, change));
  await tables.configurationVersion.create({ data: { key, revision, version } });
}

/** Every configuration there has been, and its versions. They outlast the retention of revisions. */
@Injectable()
export class HistoryStore {
  constructor(private readonly database: Database) {}

  lastRevision(): Promise<number> {
    return lastRevisionIn(this.database.prisma);
  }

  /** Skips the changes that another replica has recorded meanwhile. */
  record(changes: readonly ConfigurationState[], upTo: number): Promise<void> {
    return this.database.transaction(async (tables) => {
      await this.database.lockInTransaction(tables, 'configuration-history');
      const recorded = await lastRevisionIn(tables);
      if (recorded >= upTo) return;
      for (const change of changes) if (change.revision > recorded) await append(tables, change);
      const revision = { revision: upTo };
      await tables.configurationCursor.upsert({ where: CURSOR, create: { ...CURSOR, ...revision }, update: revision });
    });
  }

  /** Includes those that were removed. */
  async all(): Promise<ConfigurationState[]> {
    return (await this.database.prisma.configuration.findMany()).map(stateOf);
  }

  async find(key: string): Promise<ConfigurationState | undefined> {
    const row = await this.database.prisma.configuration.findUnique({ where: { key } });
    return row ? stateOf(row) : undefined;
  }

  /** Newest first. */
  async versionsOf(key: string): Promise<ConfigurationVersion[]> {
    const rows = await this.database.prisma.configurationVersion.findMany({
      where: { key },
      orderBy: { revision: 'desc' },
    });
    return rows.map(({ version }) => configurationVersionSchema.parse(JSON.parse(version)));
  }
}
