import { toErrorBody, type ErrorBody } from '@syrma/contracts';
import { pause, unavailable, withDeadline } from '@syrma/platform';
import { JvmState, type JvmStateOptions } from './apply/jvm-state.js';
import type { Jvm, JvmLauncher } from './jvm/jvm-launcher.js';

const FIRST_BACKOFF_MS = 250;
const MAX_BACKOFF_MS = 30_000;
/** A JVM that lived this long was not part of a crash loop. */
const STABLE_MS = 60_000;
const RESTART_PATIENCE_MS = 30_000;

export interface SupervisedJvm extends Jvm {
  state: JvmState;
}

export interface SupervisorEvents {
  restarted(): void;
  lost(reason: ErrorBody): void;
}

/** Keeps one JVM alive. */
export class Supervisor {
  /** The latest JVM, which may have ended. */
  latest: SupervisedJvm | undefined;
  /** Why there is no JVM now. */
  problem: ErrorBody | null = null;
  private readonly stopping = new AbortController();
  private readonly waiters: (() => void)[] = [];
  private supervising: Promise<void> | undefined;

  constructor(
    private readonly launcher: JvmLauncher,
    private readonly options: JvmStateOptions,
  ) {}

  get alive(): SupervisedJvm | undefined {
    return this.latest?.agent.alive ? this.latest : undefined;
  }

  /** A first JVM that does not start is the operator's to fix, so that throws. */
  async start(events: SupervisorEvents): Promise<void> {
    this.supervising = this.supervise(await this.launch(), events);
  }

  /** Waits a while for a JVM that is being started again. */
  async running(): Promise<SupervisedJvm> {
    const failure = (): Error =>
      unavailable("The node's JVM", this.problem?.message.replace(/\.$/, '') ?? 'it is not running');
    if (!this.alive && !this.isStopping()) {
      await withDeadline(new Promise<void>((resolve) => this.waiters.push(resolve)), RESTART_PATIENCE_MS, failure);
    }
    if (!this.alive) throw failure();
    return this.alive;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.wakeWaiters();
    await this.latest?.agent.stop();
    await this.supervising;
  }

  private async launch(): Promise<SupervisedJvm> {
    const jvm = await this.launcher.launch();
    this.latest = { ...jvm, state: new JvmState(jvm.agent, this.options) };
    this.problem = null;
    if (this.isStopping()) await jvm.agent.stop();
    this.wakeWaiters();
    return this.latest;
  }

  private async supervise(first: SupervisedJvm, events: SupervisorEvents): Promise<void> {
    let jvm: SupervisedJvm | undefined = first;
    for (let backoffMs = FIRST_BACKOFF_MS; ; backoffMs = Math.min(backoffMs * 2, MAX_BACKOFF_MS)) {
      if (jvm) {
        const since = Date.now();
        this.problem = (await jvm.agent.ended).toJSON();
        if (this.isStopping()) return;
        events.lost(this.problem);
        if (Date.now() - since > STABLE_MS) backoffMs = FIRST_BACKOFF_MS;
      }
      await pause(backoffMs, { signal: this.stopping.signal });
      if (this.isStopping()) return;
      jvm = await this.launch().catch((error: unknown) => void (this.problem = toErrorBody(error)));
      if (jvm && !this.isStopping()) events.restarted();
    }
  }

  private isStopping(): boolean {
    return this.stopping.signal.aborted;
  }

  private wakeWaiters(): void {
    for (const wake of this.waiters.splice(0)) wake();
  }
}
