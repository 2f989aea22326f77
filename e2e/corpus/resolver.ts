/**
 * Has Equinox judge `syrma resolve` on real bundle metadata: `tsx e2e/corpus/resolver.ts FOLDER`. Each folder in
 * FOLDER, or in FOLDER/corpus/resolver, is a case: manifests, with the framework's in system.MF.
 */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { faultsIn, timeEquinox } from '../resolver/equinox.js';
import { casesIn, readWorld } from '../resolver/folders.js';
import { runCli } from '../support/syrma-process.js';

const [given] = process.argv.slice(2);
if (!given) throw new Error('Name the folder that holds the cases.');
const folder = existsSync(join(given, 'corpus', 'resolver')) ? join(given, 'corpus', 'resolver') : given;
const cases = casesIn(folder);
if (cases.length === 0) throw new Error(`${folder} holds no case.`);

for (const name of cases) {
  const world = readWorld(join(folder, name));
  const { json } = await runCli(['resolve', '--json', join(folder, name)]);
  const bundles = json.bundles.map(({ file, ...answer }) => ({ key: file, ...answer }));
  const resolved = bundles.filter((bundle) => bundle.resolved).length;
  const [faults = []] = await faultsIn([{ world, answer: { bundles } }]);
  const alone = await timeEquinox(world, 1, 120_000);
  if (!alone) faults.push('Equinox did not finish, so nothing shows that no bundle was missed');
  else if (alone.resolved > resolved) faults.push(`Equinox resolves ${alone.resolved} on its own`);
  console.log(`${name}: ${resolved} of ${bundles.length} resolved, ${faults.length} faults`);
  for (const fault of faults) console.log(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
