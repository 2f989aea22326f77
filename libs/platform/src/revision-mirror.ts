import { applyDelta, EMPTY_SNAPSHOT, lifecycleMessages, type RevisionRef, type Snapshot } from '@syrma/contracts';
import { SerialQueue } from './async.js';
import type { Bus } from './bus/bus.js';

const KEPT_SNAPSHOTS = 8;

/** A local copy of committed revisions, kept up by deltas, so that no message has to carry a whole one. */
export class RevisionMirror {
  private readonly fetches = new SerialQueue();
  private recent: Snapshot[] = [EMPTY_SNAPSHOT];

  constructor(private readonly bus: Bus) {}

  async at(revision: RevisionRef): Promise<Snapshot> {
    return this.known(revision) ?? this.fetches.run(async () => this.known(revision) ?? this.fetch(revision));
  }

  current(): Promise<Snapshot> {
    return this.fetches.run(() => this.fetch());
  }

  /** Takes a committed snapshot that the caller already has, such as one from a cache on disk. */
  remember(snapshot: Snapshot): Snapshot {
    const kept = this.known(snapshot.revision) ?? snapshot;
    this.recent = [kept, ...this.recent.filter((other) => other !== kept)].slice(0, KEPT_SNAPSHOTS);
    return kept;
  }

  private known({ id }: RevisionRef): Snapshot | undefined {
    return this.recent.find((snapshot) => snapshot.revision.id === id);
  }

  private async fetch(to?: RevisionRef): Promise<Snapshot> {
    const from = this.recent[0] ?? EMPTY_SNAPSHOT;
    const { revision, reset, delta } = await this.bus.request(lifecycleMessages.delta, { from: from.revision, to });
    return this.remember(
      this.known(revision) ?? { revision, artifacts: applyDelta((reset ? EMPTY_SNAPSHOT : from).artifacts, delta) },
    );
  }
}
