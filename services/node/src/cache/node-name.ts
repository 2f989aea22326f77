import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { nodeNameSchema } from '@syrma/contracts';

/** A name that stays the same across restarts, and differs between two nodes on one machine. */
export async function keptNodeName(folder: string): Promise<string> {
  const path = join(folder, 'name');
  const kept = nodeNameSchema.safeParse((await readFile(path, 'utf8').catch(() => '')).trim());
  if (kept.success) return kept.data;
  const machine =
    hostname()
      .replace(/\..*/, '')
      .replace(/[^\w-]/g, '')
      .slice(0, 50) || 'node';
  const name = `${machine}-${randomBytes(3).toString('hex')}`;
  await writeFile(path, `${name}\n`);
  return name;
}
