import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { startCluster } from '../support/cluster.js';
import { jvmOf } from '../support/process-tree.js';
import { runningOn } from './fixtures.js';
import { closingsIn, eventsInDatabase, eventsOnNats } from './records.js';
import { Owner, patiently, seededRandom } from './workload.js';

/** The long form: SYRMA_FAULT_CHANGES=200 SYRMA_FAULT_ROUNDS=2. The seed fixes each choice, but not the timing. */
const CHANGES = Number(process.env.SYRMA_FAULT_CHANGES ?? 30);
const ROUNDS = Number(process.env.SYRMA_FAULT_ROUNDS ?? 1);
const SEED = Number(process.env.SYRMA_FAULT_SEED ?? 1);

const NODES = ['node-1', 'node-2'];
const SERVICES = ['gateway', 'intake', 'transformer', 'resolver', 'lifecycle', 'config-admin'];
const PATIENCE = { timeout: 120_000, interval: 50 };

/** Each can be killed with SIGKILL and brought back. */
function victimsOf(cluster, round) {
  const [first, second] = round % 2 === 0 ? NODES : NODES.toReversed();
  const jvm = {
    kill: async () => {
      await expect.poll(() => jvmOf(cluster.part(second).pid), PATIENCE).toBeDefined();
      process.kill(jvmOf(cluster.part(second).pid), 'SIGKILL');
    },
    // Its supervisor restarts it.
    start: () => Promise.resolve(),
  };
  return [...[...SERVICES, first].map(cluster.part), jvm, cluster.servers.nats, cluster.servers.postgres];
}

it(
  `loses nothing in ${CHANGES} or more changes while every part is killed in turn (seed ${SEED})`,
  { timeout: 300_000 + ROUNDS * 300_000 + CHANGES * 3000 },
  async () => {
    const cluster = await startCluster({ nodes: 2 });
    onTestFinished(() => cluster.stop());
    const { client } = cluster;
    const owners = ['alpha', 'beta', 'gamma'].map((name, at) => new Owner(client, name, seededRandom(SEED * 10 + at)));
    const outcomes = () => owners.flatMap((owner) => owner.outcomes);

    let ended = false;
    const orEnd = (work) => work().finally(() => (ended = true));
    const injectFaults = async () => {
      const random = seededRandom(SEED);
      const victims = Array.from({ length: ROUNDS }, (_, round) => victimsOf(cluster, round)).flat();
      for (const [index, victim] of victims.entries()) {
        // The last of several rounds has a second lifecycle, which takes over from the first at each fault.
        if (ROUNDS > 1 && index === victims.length - victims.length / ROUNDS)
          await cluster.add('lifecycle', 'lifecycle-2');
        // Changes must get through between two faults, so that each fault meets work in flight.
        const next = outcomes().length + Math.ceil(CHANGES / victims.length);
        await expect.poll(() => ended || outcomes().length >= next, PATIENCE).toBe(true);
        if (ended) return;
        await sleep(random() * 150);
        await victim.kill();
        await sleep(random() * 500);
        await victim.start();
      }
    };
    const keepChanging = async (owner) => {
      while (!ended) await owner.change();
    };
    const runs = await Promise.allSettled(
      [injectFaults, ...owners.map((owner) => () => keepChanging(owner))].map(orEnd),
    );
    for (const run of runs) if (run.status === 'rejected') throw run.reason;
    expect(outcomes().length).toBeGreaterThanOrEqual(CHANGES);
    expect(outcomes().filter(({ error }) => error?.code === 'JVM_LOST').length).toBeLessThanOrEqual(ROUNDS);

    await cluster.nodesInSync(2);
    const expected = owners.flatMap((owner) => owner.expectedMembers);
    const labels = (list) => list.map(({ name, version }) => `${name}@${version}`).sort();
    const { artifacts } = await patiently(() => client.artifacts());
    expect(labels(artifacts.filter(({ type }) => type === 'bundle'))).toEqual(expected);
    for (const node of NODES) {
      expect(await runningOn(client, node), node).toEqual(expected);
      const { bundles } = await client.wiring({ node });
      expect(labels(bundles.filter(({ key }) => key !== 'system')), node).toEqual(expected);
    }

    const closings = outcomes()
      .map(({ id, error }) => `${id} ${error ? 'failed' : 'succeeded'}`)
      .sort();
    const events = await eventsInDatabase(client);
    expect(closingsIn(events)).toEqual(closings);
    expect(events.filter(({ type }) => type === 'syrma.deployment.accepted')).toHaveLength(closings.length);
    const succeeded = outcomes().filter(({ error }) => !error).length;
    expect(events.filter(({ type }) => type === 'syrma.revision.committed')).toHaveLength(succeeded);
    await expect.poll(async () => closingsIn(await eventsOnNats(cluster.servers.natsUrl)), PATIENCE).toEqual(closings);
    console.log(`${closings.length} changes (${succeeded} took effect) through ${ROUNDS * 10} kills.`);
  },
);
