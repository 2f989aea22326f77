import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { build } from './build/index.js';
import { BuildError, main, ROOT, run, tool } from './build/run.js';

const SUFFIX = '.bench.ts';
const [chosen, ...args] = process.argv.slice(2);

await main(async () => {
  const files = readdirSync(join(ROOT, 'e2e', 'bench')).filter((file) => file.endsWith(SUFFIX));
  const names = files.map((file) => file.slice(0, -SUFFIX.length));
  if (chosen && !names.includes(chosen)) {
    throw new BuildError(`There is no benchmark "${chosen}". The benchmarks are ${names.join(', ')}.`);
  }
  await build();
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${cpus().length} x ${cpus()[0]?.model}, ${memory}, ${process.platform}, Node ${process.versions.node}`);
  const failed = [];
  for (const name of chosen ? [chosen] : names) {
    console.log(`\n== ${name}`);
    await run(tool('tsx'), [`e2e/bench/${name}${SUFFIX}`, ...args], { show: true }).catch(() => failed.push(name));
  }
  if (failed.length > 0) throw new BuildError(`Failed: ${failed.join(', ')}.`);
});
