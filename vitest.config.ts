import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@syrma/contracts/errors', replacement: fromRoot('libs/contracts/src/errors/index.ts') },
      {
        find: /^@syrma\/(gateway|intake|transformer|resolver|lifecycle|config-admin|node)$/,
        replacement: fromRoot('services/$1/src/index.ts'),
      },
      { find: /^@syrma\/([a-z]+)$/, replacement: fromRoot('libs/$1/src/index.ts') },
    ],
  },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{libs,services}/*/test/**/*.test.ts'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: { name: 'e2e', include: ['e2e/**/*.test.ts'], testTimeout: 240_000, hookTimeout: 300_000 },
      },
    ],
  },
});
