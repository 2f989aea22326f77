import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from './build/index.js';
import { main, MANIFEST, ROOT } from './build/run.js';

await main(async () => {
  await build();
  // In this very process, so that signals reach the server and no idle process holds memory.
  const cli = join(ROOT, MANIFEST.bin.syrma);
  process.argv.splice(1, 1, cli, 'up', '--examples');
  await import(pathToFileURL(cli).href);
});
