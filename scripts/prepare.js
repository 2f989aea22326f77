import { existsSync } from 'node:fs';
import { build, STEP_NAMES } from './build/index.js';
import { main, tool } from './build/run.js';

// npm runs this for `npm pack` and for an install from git. pnpm runs it too, in the middle of the set-up.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  const installed = existsSync(tool('tsdown'));
  await main(() => build(STEP_NAMES.filter((name) => name !== 'packages' || !installed)));
}
