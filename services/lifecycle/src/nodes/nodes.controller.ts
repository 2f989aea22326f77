import { Controller } from '@nestjs/common';
import { lifecycleMessages, type NodeReport, type ReplyOf, type RequestOf } from '@syrma/contracts';
import { Handles } from '@syrma/platform';
import { DeploymentStore } from '../store/deployment-store.js';
import { RevisionStore } from '../store/revision-store.js';
import { NodeRegistry } from './node-registry.js';

const { heartbeat, leave, nodes } = lifecycleMessages;

@Controller()
export class NodesController {
  constructor(
    private readonly registry: NodeRegistry,
    private readonly revisions: RevisionStore,
    private readonly deployments: DeploymentStore,
  ) {}

  @Handles(heartbeat)
  async heartbeat(report: NodeReport): Promise<ReplyOf<typeof heartbeat>> {
    await this.registry.record(report);
    // In this order, a rollout that has just ended is never paired with the revision before it.
    const rollingOut = await this.deployments.hasPending();
    return { rollingOut, revision: await this.revisions.headRef() };
  }

  @Handles(leave)
  async leave({ name }: RequestOf<typeof leave>): Promise<ReplyOf<typeof leave>> {
    await this.registry.markDeparted(name);
    return {};
  }

  @Handles(nodes)
  async nodes(): Promise<ReplyOf<typeof nodes>> {
    const [head, known] = await Promise.all([this.revisions.headRef(), this.registry.all()]);
    return {
      revision: head.number,
      nodes: known.map(({ report: { name, web, healthy, revision, problem }, live, lastSeenAt }) => ({
        ...{ name, web, live, healthy: live && healthy, inSync: revision?.id === head.id },
        ...{ revision: revision?.number ?? null, problem, lastSeenAt: lastSeenAt.toISOString() },
      })),
    };
  }
}
