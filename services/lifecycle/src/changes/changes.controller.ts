import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { Controller, type OnModuleDestroy } from '@nestjs/common';
import { lifecycleMessages, SyrmaError, type Deployment, type ReplyOf, type RequestOf } from '@syrma/contracts';
import { Bus, currentTraceparent, Handles } from '@syrma/platform';
import { closesDeployment, EventLog } from '../events/event-log.js';
import { isOutage } from '../log.js';
import { DeploymentStore } from '../store/deployment-store.js';
import { RevisionStore } from '../store/revision-store.js';
import { DeploymentQueue } from './deployment-queue.js';
import { finished, newDeployment } from './new-deployment.js';
import { Planner } from './planner.js';

const { submit, preview, deployment, deployments } = lifecycleMessages;

@Controller()
export class ChangesController implements OnModuleDestroy {
  /** Emits `closed ID` for each deployment that ends, with the deployment if it ended on this replica. */
  private readonly closings = new EventEmitter().setMaxListeners(0);
  private readonly unsubscribe: () => void;

  constructor(
    private readonly store: DeploymentStore,
    private readonly revisions: RevisionStore,
    private readonly queue: DeploymentQueue,
    private readonly planner: Planner,
    events: EventLog,
    bus: Bus,
  ) {
    events.on('appended', (appended) => {
      for (const { subject, data } of appended.filter(closesDeployment)) this.closings.emit(`closed ${subject}`, data);
    });
    this.unsubscribe = bus.events.subscribe((event) => {
      if (closesDeployment(event)) this.closings.emit(`closed ${event.subject}`);
    });
  }

  onModuleDestroy(): void {
    this.unsubscribe();
  }

  @Handles(submit)
  async submit({ id, request, actor, idempotencyKey }: RequestOf<typeof submit>): Promise<Deployment> {
    const pending = { view: newDeployment(id, request, actor), request, traceparent: currentTraceparent() };
    const accepted = await this.store.accept(pending, idempotencyKey);
    if (accepted === pending.view) this.queue.notice(pending);
    return accepted;
  }

  @Handles(preview)
  async preview({ request, actor }: RequestOf<typeof preview>): Promise<Deployment> {
    let view = newDeployment(randomUUID(), request, actor);
    try {
      const { changes, warnings } = await this.planner.plan(view.id, request, await this.revisions.head(), {
        identify: (subject) => (view = { ...view, ...subject }),
      });
      return finished(view, { status: 'preview', changes, warnings });
    } catch (error) {
      if (!(error instanceof SyrmaError) || isOutage(error)) throw error;
      return finished(view, { status: 'failed', error: error.toJSON() });
    }
  }

  @Handles(deployment)
  async deployment({ id, waitMs = 0 }: RequestOf<typeof deployment>): Promise<Deployment> {
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(), waitMs);
    const closed = once(this.closings, `closed ${id}`, { signal: waiting.signal }).catch(() => []);
    try {
      const view = await this.store.get(id);
      if (view.status !== 'pending' || waitMs === 0) return view;
      const [outcome] = (await closed) as Deployment[];
      return outcome ?? (await this.store.get(id));
    } finally {
      clearTimeout(timer);
      waiting.abort();
    }
  }

  @Handles(deployments)
  async deployments({ limit }: RequestOf<typeof deployments>): Promise<ReplyOf<typeof deployments>> {
    return { deployments: await this.store.recent(limit) };
  }
}
