import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Database, pause, RecurringTask } from '@syrma/platform';
import { reportFailureOf } from '../log.js';
import { NodeRegistry } from '../nodes/node-registry.js';
import { Rollout } from '../nodes/rollout.js';
import { LifecycleSettings } from '../settings.js';
import { DeploymentStore, type PendingDeployment } from '../store/deployment-store.js';
import { RevisionStore } from '../store/revision-store.js';
import { Dumps } from '../upkeep/dumps.js';
import { DeploymentRun, type RunServices } from './deployment-run.js';
import { Planner } from './planner.js';

const POLL_MS = 1000;
const PLANNED_AHEAD = 8;
const DRAIN_MS = 20_000;

/**
 * Carries out pending deployments in the order they were accepted. The replica that holds the lock does them all, and
 * Postgres frees the lock when that replica dies.
 */
@Injectable()
export class DeploymentQueue implements OnModuleInit, OnModuleDestroy {
  private readonly runs = new Map<string, DeploymentRun>();
  private readonly stopping = new AbortController();
  private readonly services: RunServices;
  private task: RecurringTask | undefined;
  private draining = false;
  private noticed = false;

  constructor(
    private readonly database: Database,
    private readonly deployments: DeploymentStore,
    revisions: RevisionStore,
    planner: Planner,
    nodes: NodeRegistry,
    rollout: Rollout,
    dumps: Dumps,
    { patienceMs }: LifecycleSettings,
  ) {
    this.services = {
      deployments,
      revisions,
      planner,
      nodes,
      rollout,
      dumps,
      patienceMs,
      signal: this.stopping.signal,
    };
  }

  onModuleInit(): void {
    this.task = new RecurringTask(POLL_MS, () => this.work(), reportFailureOf('A deployment'));
  }

  /** Finishes the deployment that is under way. The rest stay pending. */
  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.race([this.task?.stop(), pause(DRAIN_MS, { ref: false })]);
  }

  /** Called for a deployment that was just accepted. */
  notice(pending: PendingDeployment): void {
    if (this.draining && this.runs.size < PLANNED_AHEAD) this.runOf(pending).planAhead();
    this.noticed = true;
    this.task?.wake();
  }

  private async work(): Promise<void> {
    // Looks again after the lock is free: a replica that found it taken relies on its holder.
    while (!this.stopping.signal.aborted && (this.noticed || (await this.deployments.hasPending()))) {
      this.noticed = false;
      const drained = await this.database.withLockIfFree('rollout', () => this.drain());
      if (drained) continue;
      this.runs.clear();
      return;
    }
  }

  private async drain(): Promise<true> {
    this.draining = true;
    try {
      while (!this.stopping.signal.aborted) {
        const upcoming = await this.deployments.pending(PLANNED_AHEAD);
        for (const id of this.runs.keys()) if (!upcoming.some(({ view }) => view.id === id)) this.runs.delete(id);
        const [next] = upcoming;
        if (!next) break;
        for (const pending of upcoming) this.runOf(pending).planAhead();
        await this.runOf(next).carryOut(next.view);
      }
      return true;
    } finally {
      this.draining = false;
    }
  }

  private runOf(pending: PendingDeployment): DeploymentRun {
    const run = this.runs.get(pending.view.id) ?? new DeploymentRun(pending, this.services);
    this.runs.set(pending.view.id, run);
    return run;
  }
}
