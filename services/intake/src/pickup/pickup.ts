import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { artifactKey, type Identity } from '@syrma/contracts';
import { compareVersions, parseVersion } from '@syrma/osgi';
import { Database, pause, RecurringTask, RevisionMirror } from '@syrma/platform';
import { sightEntries, type Sighting } from '../folder-listing.js';
import { Folders } from '../folders.js';
import { log } from '../log.js';
import { EntryStore, type Entry } from '../repository/entry-store.js';
import { Arrivals } from './arrivals.js';
import { PickupRecords, type PickupRecord } from './records.js';
import { deployRequest, sameIdentity, Submissions } from './submissions.js';

const SCAN_MS = 500;
/** Walking large exploded folders takes at most about this share of the time. */
const SCAN_SHARE = 0.05;
const LONGEST_REST_MS = 5000;
/** What others need comes first. */
const TYPE_ORDER = ['configuration', 'bundle', 'par', 'plan'];

type Sightings = ReadonlyMap<string, Sighting>;
type Records = Map<string, PickupRecord>;

/** Makes what is deployed follow the pickup folder. */
@Injectable()
export class Pickup implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private task: RecurringTask | undefined;
  private known: Records | undefined;
  /** For each change that was refused: the state of the system in which it last was. */
  private readonly refusedIn = new Map<string, string>();

  constructor(
    private readonly folders: Folders,
    private readonly records: PickupRecords,
    private readonly arrivals: Arrivals,
    private readonly submissions: Submissions,
    private readonly repository: EntryStore,
    private readonly mirror: RevisionMirror,
    private readonly database: Database,
  ) {}

  onApplicationBootstrap(): void {
    const { pickup } = this.folders;
    if (pickup === null) return;
    let lastFailure = '';
    this.task = new RecurringTask(
      SCAN_MS,
      () => this.scan(pickup),
      (error) => {
        this.known = undefined;
        if (String(error) === lastFailure || this.stopping.signal.aborted) return;
        lastFailure = String(error);
        log.warn({ err: error }, 'the pickup folder could not be handled; it will be tried again');
      },
    );
  }

  /** Does not wait: each step is recorded before it is taken, so the next start carries on. */
  onModuleDestroy(): void {
    this.stopping.abort();
    void this.task?.stop();
  }

  private async scan(folder: string): Promise<void> {
    const began = performance.now();
    const sightings = await sightEntries(folder);
    const restMs = Math.min((performance.now() - began) / SCAN_SHARE, LONGEST_REST_MS) - SCAN_MS;
    this.known ??= await this.records.load();
    this.arrivals.observe(sightings, this.known.keys());
    if (await this.hasWork(sightings, this.known)) {
      // Replicas may share the folder, so the records are read afresh under a lock.
      await this.database.withLockIfFree(`intake.pickup.${this.folders.homeId}`, async () => {
        this.known = await this.records.load();
        await this.reconcile(sightings, this.known);
      });
    }
    if (restMs > 0) await pause(restMs, { signal: this.stopping.signal });
  }

  private async hasWork(sightings: Sightings, records: Records): Promise<boolean> {
    if (this.changed(sightings, records).length > 0) return true;
    const all = [...records.values()];
    if (
      all.some(({ name, state, underWay, deployed }) => {
        const leaves = this.arrivals.isGone(name) && (state !== 'done' || deployed.length === 0);
        return underWay !== undefined || state === 'due' || leaves;
      })
    )
      return true;
    const open = all.flatMap((record) => [
      ...(record.state === 'waiting' ? [record.name] : []),
      ...this.outdated(record).map((identity) => removalKey(record, identity)),
    ]);
    if (open.length === 0) return false;
    const situation = await this.situation();
    return open.some((key) => this.refusedIn.get(key) !== situation);
  }

  private changed(sightings: Sightings, records: Records): [string, Sighting][] {
    return [...sightings].filter(
      ([name, seen]) => records.get(name)?.stamp !== seen.stamp && this.arrivals.isReady(seen),
    );
  }

  /** Deploys come before removals, so that a file that was renamed or replaced by a newer one never stops serving. */
  private async reconcile(sightings: Sightings, records: Records): Promise<void> {
    if (!(await this.submissions.hasNode())) return;
    for (const record of records.values()) {
      if (record.underWay) records.set(record.name, await this.submissions.complete(record));
      if (this.arrivals.isGone(record.name))
        await this.update(records, record.name, { state: 'done', identity: null, stamp: '', modified: '' });
    }
    const arrived = await this.takeIn(sightings, records);
    await this.lend(records, arrived);
    for (const record of [...records.values()].sort(inDeployOrder)) {
      if (record.state !== 'done' && sightings.get(record.name)?.stamp === record.stamp)
        await this.deploy(records, record);
    }
    await this.lend(records, []);
    await this.removeOutdated(records);
  }

  private async takeIn(sightings: Sightings, records: Records): Promise<Entry[]> {
    const bundles: Entry[] = [];
    for (const [name, sighting] of this.changed(sightings, records)) {
      const arrival = await this.arrivals.take(sighting);
      if (!arrival) continue;
      const [{ file, descriptor }, { stamp, modified }, old] = [arrival, sighting, records.get(name)];
      const identity = descriptor && { type: descriptor.type, name: descriptor.name, version: descriptor.version };
      const record: PickupRecord =
        old?.modified === modified && old.file.sha256 === file.sha256
          ? { ...old, stamp }
          : { name, stamp, modified, file, identity, state: 'due', deployed: old?.deployed ?? [], startFailures: 0 };
      await this.records.save(record);
      records.set(name, record);
      if (descriptor?.type === 'bundle') {
        bundles.push({
          repository: 'pickup',
          home: this.folders.homeId,
          location: name,
          stamp: file.sha256,
          descriptor,
        });
      }
    }
    return bundles;
  }

  /** Offers the bundles that do not run yet for provisioning, so that neither their order nor a cycle matters. */
  private async lend(records: Records, arrived: readonly Entry[]): Promise<void> {
    const waits = ({ location, stamp }: Entry): boolean => {
      const record = records.get(location);
      return record?.file.sha256 === stamp && record.state !== 'done' && record.startFailures === 0;
    };
    const { entries } = await this.repository.current();
    const lent = entries.filter(({ repository, home }) => repository === 'pickup' && home === this.folders.homeId);
    await this.repository.write(
      arrived.filter(waits),
      lent.filter((entry) => !waits(entry)),
    );
  }

  private async deploy(records: Records, record: PickupRecord): Promise<void> {
    this.stopping.signal.throwIfAborted();
    const [request, situation] = [deployRequest(record), await this.situation()];
    if (record.state === 'waiting' && this.refusedIn.get(record.name) === situation) return;
    if (record.state === 'due' || (await this.submissions.wouldSucceed(request))) {
      records.set(record.name, await this.submissions.submit(record, request));
    }
    if (records.get(record.name)?.state === 'waiting') this.refusedIn.set(record.name, situation);
    else this.refusedIn.delete(record.name);
  }

  /** What an entry deployed and no longer holds. A replacement that was refused leaves the old one running. */
  private outdated({ name, state, identity, deployed }: PickupRecord): readonly Identity[] {
    if (this.arrivals.isGone(name)) return deployed;
    const replaced = state === 'done' && identity !== null && deployed.some((each) => sameIdentity(each, identity));
    return replaced ? deployed.filter((each) => !sameIdentity(each, identity)) : [];
  }

  /** Users go before what they use, so the first round is silent and only what stays needed is refused aloud. */
  private async removeOutdated(records: Records): Promise<void> {
    const pending = (): { name: string; identity: Identity }[] =>
      [...records.values()].flatMap((record) =>
        this.outdated(record).map((identity) => ({ name: record.name, identity })),
      );
    for (let count = Infinity; pending().length < count;) {
      count = pending().length;
      for (const { name, identity } of pending().reverse())
        await this.remove(records, name, identity, 'if it succeeds');
    }
    for (const { name, identity } of pending()) {
      const key = removalKey({ name }, identity);
      if (!this.refusedIn.has(key)) await this.remove(records, name, identity, 'regardless');
      this.refusedIn.set(key, await this.situation());
    }
    for (const { name, deployed } of records.values()) {
      if (deployed.length > 0 || !this.arrivals.isGone(name)) continue;
      await this.records.forget(name);
      records.delete(name);
      this.refusedIn.delete(name);
    }
  }

  private async remove(
    records: Records,
    name: string,
    identity: Identity,
    when: 'if it succeeds' | 'regardless',
  ): Promise<void> {
    this.stopping.signal.throwIfAborted();
    const record = records.get(name) as PickupRecord;
    const isOurs = async (): Promise<boolean> =>
      (await this.mirror.current()).artifacts.get(artifactKey(identity, null))?.origin.kind === 'pickup';
    const heldByAnother = [...records.values()].some(
      (other) => other !== record && other.deployed.some((each) => sameIdentity(each, identity)),
    );
    if (!heldByAnother && (await isOurs())) {
      const request = { action: 'undeploy', target: identity } as const;
      if (when === 'if it succeeds' && !(await this.submissions.wouldSucceed(request))) return;
      await this.submissions.submit(record, request);
      if (await isOurs()) return;
    }
    await this.update(records, name, { deployed: record.deployed.filter((each) => !sameIdentity(each, identity)) });
    this.refusedIn.delete(removalKey(record, identity));
  }

  private async update(records: Records, name: string, changes: Partial<PickupRecord>): Promise<void> {
    const record = { ...(records.get(name) as PickupRecord), ...changes };
    await this.records.save(record);
    records.set(name, record);
  }

  /** Changes whenever something was deployed or the repository changed, either of which may lift a refusal. */
  private async situation(): Promise<string> {
    const [{ revision }, { generation }] = await Promise.all([this.mirror.current(), this.repository.current()]);
    return `${revision.id} ${generation}`;
  }
}

function removalKey({ name }: { name: string }, identity: Identity): string {
  return `${name}/${artifactKey(identity, null)}`;
}

/** Of two versions, the higher comes last, and so stays. */
function inDeployOrder({ identity: a }: PickupRecord, { identity: b }: PickupRecord): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return (
    TYPE_ORDER.indexOf(a.type) - TYPE_ORDER.indexOf(b.type) ||
    a.name.localeCompare(b.name, 'en') ||
    compareVersions(parseVersion(a.version), parseVersion(b.version))
  );
}
