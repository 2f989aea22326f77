import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { descendantsOf } from '../../support/process-tree.js';

/** In MiB, by program. The proportional set size counts a page that Postgres's processes share only once. */
export function memoryOf(root: number): Record<string, number> {
  const byProgram: Record<string, number> = {};
  for (const pid of [root, ...descendantsOf(root).map((entry) => entry.pid)]) {
    const program = basename(readFileSync(`/proc/${pid}/comm`, 'utf8').trim());
    const kibibytes = Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1]);
    byProgram[program] = (byProgram[program] ?? 0) + kibibytes / 1024;
  }
  return byProgram;
}
