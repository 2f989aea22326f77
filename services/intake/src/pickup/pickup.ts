import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Database, pause, RecurringTask } from '@syrma/platform';
import { sightEntries } from '../folder-listing.js';
import { Folders } from '../folders.js';
import { log } from '../log.js';
import { Arrivals } from './arrivals.js';
import { Reconciler } from './reconciler.js';
import { PickupRecords, type Records } from './records.js';

const SCAN_MS = 500;
/** Walking large exploded folders takes at most about this share of the time. */
const SCAN_SHARE = 0.05;
const LONGEST_REST_MS = 5000;

/** Watches the pickup folder. While nothing in it changes or waits, a scan asks nothing of NATS or Postgres. */
@Injectable()
export class Pickup implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private task: RecurringTask | undefined;
  private known: Records | undefined;
  private lastFailure = '';

  constructor(
    private readonly folders: Folders,
    private readonly records: PickupRecords,
    private readonly arrivals: Arrivals,
    private readonly reconciler: Reconciler,
    private readonly database: Database,
  ) {}

  onApplicationBootstrap(): void {
    const { pickup } = this.folders;
    if (pickup === null) return;
    this.task = new RecurringTask(
      SCAN_MS,
      () => this.scan(pickup),
      (error) => this.report(error),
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
    const hasFolders = [...sightings.values()].some((sighting) => sighting.folder);
    const restMs = hasFolders ? Math.min((performance.now() - began) / SCAN_SHARE, LONGEST_REST_MS) - SCAN_MS : 0;
    this.known ??= await this.records.load();
    this.arrivals.observe(sightings, this.known.keys());
    if (await this.reconciler.hasWork(sightings, this.known)) {
      // Replicas may share the folder, so the records are read afresh under a lock.
      await this.database.withLockIfFree(`intake.pickup.${this.folders.homeId}`, async () => {
        this.known = await this.records.load();
        await this.reconciler.reconcile(sightings, this.known);
      });
    }
    this.lastFailure = '';
    if (restMs > 0) await pause(restMs, { signal: this.stopping.signal });
  }

  private report(error: unknown): void {
    this.known = undefined;
    if (String(error) === this.lastFailure || this.stopping.signal.aborted) return;
    this.lastFailure = String(error);
    log.warn({ err: error }, 'the pickup folder could not be handled; it will be tried again');
  }
}
