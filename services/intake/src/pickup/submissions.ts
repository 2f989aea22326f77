import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { artifactKey, lifecycleMessages, type ChangeRequest, type Deployment, type Identity } from '@syrma/contracts';
import { Bus } from '@syrma/platform';
import { log } from '../log.js';
import { PickupRecords, type PickupRecord } from './records.js';

const ACTOR = 'pickup';
const WAIT_MS = 2000;
/** A start may fail for want of another file, but no preview can tell, and each try disturbs a node. */
const START_ATTEMPTS = 3;

export const sameIdentity = (a: Identity, b: Identity): boolean => artifactKey(a, null) === artifactKey(b, null);

export function deployRequest({ name, file }: PickupRecord): ChangeRequest {
  return { action: 'deploy', source: { kind: 'pickup', file, entry: name } };
}

/** Carries out the pickup folder's changes through lifecycle, and records how each ended. */
@Injectable()
export class Submissions implements OnModuleDestroy {
  private stopping = false;

  constructor(
    private readonly bus: Bus,
    private readonly records: PickupRecords,
  ) {}

  onModuleDestroy(): void {
    this.stopping = true;
  }

  /** Without a node, every change would fail through no fault of its file. */
  async hasNode(): Promise<boolean> {
    const { nodes } = await this.bus.request(lifecycleMessages.nodes, {});
    return nodes.some(({ live, healthy }) => live && healthy);
  }

  /** Asks without leaving a failure in the event log. */
  async wouldSucceed(request: ChangeRequest): Promise<boolean> {
    return (await this.bus.request(lifecycleMessages.preview, { request, actor: ACTOR })).status !== 'failed';
  }

  async submit(record: PickupRecord, request: ChangeRequest): Promise<PickupRecord> {
    const begun = { ...record, underWay: { id: randomUUID(), request } };
    await this.records.save(begun);
    return this.complete(begun);
  }

  async complete({ underWay, ...record }: PickupRecord): Promise<PickupRecord> {
    if (!underWay) return record;
    const { id, request } = underWay;
    let deployment = await this.bus.request(lifecycleMessages.submit, { id, request, actor: ACTOR });
    while (deployment.status === 'pending') {
      if (this.stopping) throw new Error('Intake is stopping; the next start takes the deployment up again.');
      deployment = await this.bus.request(lifecycleMessages.deployment, { id, waitMs: WAIT_MS });
    }
    const { error } = deployment;
    const fields = { entry: record.name, deployment: id, code: error?.code, hint: error?.hint };
    if (error) log.warn(fields, `pickup could not ${request.action} ${record.name}: ${error.message}`);
    else log.info(fields, `pickup ${request.action}ed ${record.name}`);
    const ended = request.action === 'deploy' ? afterDeploy(record, deployment) : record;
    await this.records.save(ended);
    return ended;
  }
}

function afterDeploy(record: PickupRecord, { error }: Deployment): PickupRecord {
  const { identity, deployed } = record;
  if (identity === null || identity.type === 'library') return { ...record, state: 'done' };
  if (!error) {
    return {
      ...record,
      state: 'done',
      deployed: [...deployed.filter((old) => !sameIdentity(old, identity)), identity],
    };
  }
  if (error.code === 'NO_LIVE_NODE' || error.code === 'SERVICE_UNAVAILABLE') return { ...record, state: 'due' };
  // Whatever a preview can foresee is not submitted again until the preview passes.
  const startFailures = record.startFailures + (error.code.startsWith('START_') ? 1 : 0);
  return { ...record, startFailures, state: startFailures < START_ATTEMPTS ? 'waiting' : 'done' };
}
