import { Injectable } from '@nestjs/common';
import { providersFirst } from '@syrma/artifacts';
import { artifactKey, type Descriptor, type InstalledArtifact } from '@syrma/contracts';
import { RevisionMirror } from '@syrma/platform';
import type { Sighting } from '../folder-listing.js';
import { Folders } from '../folders.js';
import { EntryStore, type Entry } from '../repository/entry-store.js';
import { Arrivals } from './arrivals.js';
import { isOpen, PickupRecords, type PickupRecord, type Records } from './records.js';
import { deployRequest, Submissions } from './submissions.js';

type Sightings = ReadonlyMap<string, Sighting>;

interface Situation {
  readonly revision: string;
  readonly repository: string;
}

/** Makes what is deployed follow the pickup folder. */
@Injectable()
export class Reconciler {
  /** For each waiting entry, the situation in which it was last refused. */
  private readonly refusedIn = new Map<string, Situation>();

  constructor(
    private readonly folders: Folders,
    private readonly store: PickupRecords,
    private readonly arrivals: Arrivals,
    private readonly submissions: Submissions,
    private readonly repository: EntryStore,
    private readonly mirror: RevisionMirror,
  ) {}

  async hasWork(sightings: Sightings, records: Records): Promise<boolean> {
    const all = [...records.values()];
    if (this.changed(sightings, records).length > 0) return true;
    if (all.some(({ name, underWay }) => underWay !== undefined || this.arrivals.isGone(name))) return true;
    const open = this.open(sightings, records);
    if (open.length === 0) return false;
    const situation = await this.situation();
    return open.some((record) => record.state === 'due' || this.hasChanged(record, situation));
  }

  /** Deploys come before removals, so that a file that was renamed, or replaced by a newer one, never stops serving. */
  async reconcile(sightings: Sightings, records: Records): Promise<void> {
    if (!(await this.submissions.hasNode())) {
      // Deploys must wait, but a removal may be just what lets a JVM start again.
      if (this.changed(sightings, records).length === 0) await this.removeGone(records);
      return;
    }
    for (const record of records.values()) records.set(record.name, await this.submissions.complete(record));
    const arrived = await this.takeIn(sightings, records);
    await this.lend(sightings, records, arrived);
    for (const record of this.open(sightings, records).sort(inDeployOrder)) await this.deploy(records, record);
    await this.removeGone(records);
    await this.lend(sightings, records, new Map());
  }

  private changed(sightings: Sightings, records: Records): [string, Sighting][] {
    return [...sightings].filter(
      ([name, seen]) => records.get(name)?.stamp !== seen.stamp && this.arrivals.isReady(seen),
    );
  }

  private open(sightings: Sightings, records: Records): PickupRecord[] {
    return [...records.values()].filter(
      (record) => isOpen(record) && sightings.get(record.name)?.stamp === record.stamp,
    );
  }

  private async takeIn(sightings: Sightings, records: Records): Promise<Map<string, Descriptor>> {
    const descriptors = new Map<string, Descriptor>();
    for (const [name, sighting] of this.changed(sightings, records)) {
      const arrival = await this.arrivals.take(sighting);
      if (!arrival) continue;
      const [{ file, descriptor }, { stamp, modified }, old] = [arrival, sighting, records.get(name)];
      const identity = descriptor && { type: descriptor.type, name: descriptor.name, version: descriptor.version };
      const record: PickupRecord =
        old?.modified === modified && old.file.sha256 === file.sha256
          ? { ...old, stamp }
          : { name, stamp, modified, file, identity, state: 'due', startFailures: 0 };
      await this.store.save(record);
      records.set(name, record);
      if (descriptor) descriptors.set(name, descriptor);
    }
    return descriptors;
  }

  /** Offers the bundles that do not run yet for provisioning, so that neither their order nor a cycle matters. */
  private async lend(sightings: Sightings, records: Records, arrived: Map<string, Descriptor>): Promise<void> {
    const home = this.folders.homeId;
    const wanted = new Map(
      this.open(sightings, records)
        .filter(({ identity, startFailures }) => identity?.type === 'bundle' && startFailures === 0)
        .map(({ name, file }) => [name, file.sha256]),
    );
    const isWanted = ({ location, stamp }: Entry): boolean => wanted.get(location) === stamp;
    const offered = [...arrived].map(([location, descriptor]): Entry => ({
      repository: 'pickup',
      home,
      location,
      stamp: descriptor.file.sha256,
      descriptor,
    }));
    const lent = (await this.repository.current()).entries.filter((e) => e.repository === 'pickup' && e.home === home);
    await this.repository.write(
      offered.filter(isWanted),
      lent.filter((entry) => !isWanted(entry)),
    );
  }

  private async deploy(records: Records, record: PickupRecord): Promise<void> {
    const [request, situation] = [deployRequest(record), await this.situation()];
    if (record.state === 'waiting' && !this.hasChanged(record, situation)) return;
    if (record.state === 'due' || (await this.submissions.foreseenRefusal(request)) === null) {
      records.set(record.name, await this.submissions.submit(record, request));
    }
    this.refusedIn.set(record.name, situation);
  }

  /** Users go before what they use. What an API call has undeployed or replaced is no longer the entry's to remove. */
  private async removeGone(records: Records): Promise<void> {
    const gone = [...records.values()].filter(({ name }) => this.arrivals.isGone(name));
    const orders = new Map<PickupRecord, number>();
    for (const record of gone) orders.set(record, (await this.deployedFrom(record))?.order ?? 0);
    for (const record of gone.sort((a, b) => (orders.get(b) ?? 0) - (orders.get(a) ?? 0))) {
      await this.handOverToTwin(records, record);
      const artifact = await this.deployedFrom(record);
      if (artifact) {
        const { type, name, version } = artifact;
        const request = { action: 'undeploy', target: { type, name, version } } as const;
        const keepIfUsed = (await this.submissions.foreseenRefusal(request)) === 'ARTIFACT_IN_USE';
        await this.submissions.submit(record, { ...request, keepIfUsed });
      }
      await this.store.forget(record.name);
      records.delete(record.name);
      this.refusedIn.delete(record.name);
    }
  }

  /** If another entry holds the same artifact, that one takes it over. */
  private async handOverToTwin(records: Records, gone: PickupRecord): Promise<void> {
    const key = (await this.deployedFrom(gone))?.key;
    const twin = [...records.values()].find(
      ({ name, state, identity }) =>
        state === 'deployed' && !this.arrivals.isGone(name) && identity !== null && artifactKey(identity, null) === key,
    );
    if (twin) records.set(twin.name, await this.submissions.submit(twin, deployRequest(twin)));
  }

  private async deployedFrom({ name }: PickupRecord): Promise<InstalledArtifact | undefined> {
    const { artifacts } = await this.mirror.current();
    return [...artifacts.values()].find(({ origin }) => origin.kind === 'pickup' && origin.entry === name);
  }

  /** A deploy may lift any refusal. A change to the repository does nothing for what wired and then failed to start. */
  private hasChanged({ name, startFailures }: PickupRecord, now: Situation): boolean {
    const then = this.refusedIn.get(name);
    return then?.revision !== now.revision || (startFailures === 0 && then.repository !== now.repository);
  }

  private async situation(): Promise<Situation> {
    const [{ revision }, { generation }] = await Promise.all([this.mirror.current(), this.repository.current()]);
    return { revision: revision.id, repository: generation };
  }
}

function inDeployOrder({ identity: a }: PickupRecord, { identity: b }: PickupRecord): number {
  return a && b ? providersFirst(a, b) : Number(!a) - Number(!b);
}
