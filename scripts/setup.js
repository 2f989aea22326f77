import { build } from './build/index.js';
import { main } from './build/run.js';

const chosen = process.argv.slice(2);
await main(() => build(chosen.length > 0 ? chosen : undefined));
