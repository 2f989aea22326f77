/** What one rollout costs as simulated nodes are added. Arguments: the numbers of nodes, rising. */
import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from '../support/cluster.js';
import { bundle } from '../support/java.js';
import { cpuMs, elapsedMs, median, mustDeploy } from './cluster/measure.js';
import { SimulatedNode } from './cluster/simulated-node.js';

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [25, 50, 100, 200, 400, 800];
const WARM_UP = 20;
const ROLLOUTS = 11;
const IDLE_MS = 2000;

const cluster = await startCluster({ nodes: 0 });
const nodes: SimulatedNode[] = [];
const rows: object[] = [];
let deployed = 0;

async function rollOut(): Promise<number> {
  const path = await bundle({ name: `rollout.n${deployed++}` });
  const trialsBefore = nodes.map(({ trials }) => trials);
  let revision: number | null = null;
  const ms = await elapsedMs(async () => ({ revision } = await mustDeploy(cluster.client, path)));
  const reached = nodes.filter(
    (node, at) => node.revision?.number === revision && node.trials > (trialsBefore[at] ?? 0),
  );
  if (reached.length < nodes.length) throw new Error(`A rollout reached ${reached.length} of ${nodes.length} nodes.`);
  return ms;
}

try {
  const lifecycle = cluster.part('lifecycle').pid;
  for (const size of SIZES) {
    const added = Array.from(
      { length: size - nodes.length },
      (_, index) => new SimulatedNode(cluster.servers.natsUrl, `simulated-${nodes.length + index}`),
    );
    nodes.push(...added);
    await Promise.all(added.map((node) => node.start()));
    await cluster.nodesInSync(size);
    while (deployed < WARM_UP) await rollOut();

    const cpuAtStart = cpuMs(lifecycle);
    await sleep(IDLE_MS);
    const cpuAfterIdling = cpuMs(lifecycle);
    const times = [];
    while (times.length < ROLLOUTS) times.push(await rollOut());
    rows.push({
      nodes: size,
      'median ms': Math.round(median(times)),
      'ms per node': Number((median(times) / size).toFixed(2)),
      'lifecycle CPU ms per rollout': Math.round((cpuMs(lifecycle) - cpuAfterIdling) / ROLLOUTS),
      'lifecycle CPU % when idle': Math.round((100 * (cpuAfterIdling - cpuAtStart)) / IDLE_MS),
    });
  }
} finally {
  console.table(rows);
  console.log('Target: the time per node does not rise up to 200 nodes.');
  await Promise.all(nodes.map((node) => node.stop()));
  await cluster.stop();
}
