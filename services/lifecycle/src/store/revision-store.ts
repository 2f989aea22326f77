import { Injectable } from '@nestjs/common';
import {
  applyDelta,
  EMPTY_SNAPSHOT,
  installedArtifactSchema,
  revisionSummarySchema,
  SyrmaError,
  type Delta,
  type InstalledArtifact,
  type RevisionRef,
  type RevisionSummary,
  type Snapshot,
} from '@syrma/contracts';
import { Database, RevisionMirror, type Transaction } from '@syrma/platform';

export function parseArtifact(json: string): InstalledArtifact {
  return installedArtifactSchema.parse(JSON.parse(json));
}

const liveAt = (number: number): object => ({
  since: { lte: number },
  OR: [{ until: null }, { until: { gt: number } }],
});
const absentAt = (number: number): object => ({ OR: [{ since: { gt: number } }, { until: { lte: number } }] });

/** Revisions are stored as the spans in which each artifact held, so a commit writes only what it changes. */
@Injectable()
export class RevisionStore {
  private cached = EMPTY_SNAPSHOT;

  constructor(
    private readonly database: Database,
    private readonly mirror: RevisionMirror,
  ) {}

  async headRef(): Promise<RevisionRef> {
    const select = { number: true, id: true };
    const row = await this.database.prisma.revision.findFirst({ select, orderBy: { number: 'desc' } });
    return row ?? EMPTY_SNAPSHOT.revision;
  }

  async head(): Promise<Snapshot> {
    return this.remember(await this.snapshotOf(await this.headRef()));
  }

  async at(number: number): Promise<Snapshot> {
    const revision = await this.refAt(number);
    if (revision) return this.snapshotOf(revision);
    throw new SyrmaError(
      'REVISION_NOT_FOUND',
      `Revision ${number} does not exist, or is past its retention.`,
      '`syrma history` lists the revisions that are kept.',
    );
  }

  /** With `reset`, `from` is not a kept revision and the delta starts from nothing. */
  async delta(from: RevisionRef, to: RevisionRef): Promise<{ reset: boolean; delta: Delta }> {
    if (from.id === to.id) return { reset: false, delta: { put: [], remove: [] } };
    const reset = !(await this.has(from));
    const start = reset ? 0 : from.number;
    const entries = this.database.prisma.revisionEntry;
    const [arrived, left] = await Promise.all([
      entries.findMany({ where: { AND: [liveAt(to.number), absentAt(start)] }, select: { artifact: true } }),
      entries.findMany({ where: { AND: [liveAt(start), absentAt(to.number)] }, select: { key: true } }),
    ]);
    const put = arrived.map(({ artifact }) => parseArtifact(artifact));
    const replaced = new Set(put.map(({ key }) => key));
    return { reset, delta: { put, remove: left.map(({ key }) => key).filter((key) => !replaced.has(key)) } };
  }

  async has({ number, id }: RevisionRef): Promise<boolean> {
    return (await this.refAt(number))?.id === id;
  }

  /** Gives false, and writes nothing, if another revision has taken the number. */
  async append(transaction: Transaction, id: string, summary: RevisionSummary, delta: Delta): Promise<boolean> {
    const { number } = summary;
    const data = [{ number, id, summary: JSON.stringify(summary) }];
    if ((await transaction.revision.createMany({ data, skipDuplicates: true })).count === 0) return false;
    const keys = [...delta.remove, ...delta.put.map(({ key }) => key)];
    await transaction.revisionEntry.updateMany({ where: { key: { in: keys }, until: null }, data: { until: number } });
    await transaction.revisionEntry.createMany({
      data: delta.put.map((one) => ({ key: one.key, since: number, type: one.type, artifact: JSON.stringify(one) })),
    });
    return true;
  }

  /** Keeps a committed snapshot at hand, also for the other services of this process. */
  remember(snapshot: Snapshot): Snapshot {
    if (snapshot !== this.cached) this.cached = this.mirror.remember(snapshot);
    return this.cached;
  }

  async history(limit: number, before?: number): Promise<RevisionSummary[]> {
    const where = before === undefined ? {} : { number: { lt: before } };
    const rows = await this.database.prisma.revision.findMany({ where, orderBy: { number: 'desc' }, take: limit });
    return rows.map(({ summary }) => revisionSummarySchema.parse(JSON.parse(summary)));
  }

  /** The keys of the artifacts that were added or changed after a revision. */
  async keysChangedAfter(number: number): Promise<Set<string>> {
    const where = { since: { gt: number } };
    const rows = await this.database.prisma.revisionEntry.findMany({ where, select: { key: true } });
    return new Set(rows.map(({ key }) => key));
  }

  /** The empty revision 0 is kept for as long as revision 1 is. */
  private async refAt(number: number): Promise<RevisionRef | null> {
    const select = { number: true, id: true };
    const { revision } = this.database.prisma;
    if (number > 0) return number < 2 ** 31 ? revision.findUnique({ where: { number }, select }) : null;
    const oldest = await revision.findFirst({ select, orderBy: { number: 'asc' } });
    return (oldest?.number ?? 1) === 1 ? EMPTY_SNAPSHOT.revision : null;
  }

  private async snapshotOf(revision: RevisionRef): Promise<Snapshot> {
    const known = this.cached;
    if (known.revision.id === revision.id) return known;
    const { reset, delta } = await this.delta(known.revision, revision);
    return { revision, artifacts: applyDelta((reset ? EMPTY_SNAPSHOT : known).artifacts, delta) };
  }
}
