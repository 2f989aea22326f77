import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const entries = {
  syrma: 'libs/cli/src/main.ts',
  client: 'libs/client/src/index.ts',
  'resolver-worker': 'services/resolver/src/worker.ts',
};

export default defineConfig({
  entry: Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path))),
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  // The agent, the console and the examples share the folder.
  clean: false,
  dts: false,
  logLevel: 'warn',
  // Nest and error messages show the names of classes.
  outputOptions: { keepNames: true },
});
