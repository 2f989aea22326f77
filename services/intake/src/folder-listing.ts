import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, statSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { isStray, listFolder } from '@syrma/artifacts';

/** A file or folder as it stood at one moment. */
export interface Sighting {
  readonly path: string;
  readonly folder: boolean;
  /** Changes when anything in it is written, replaced or given other permissions. */
  readonly stamp: string;
  /** Changes only with a size or a modification time, which is how a user asks for a redeploy. */
  readonly modified: string;
}

/** The top-level entries of a folder, by name. A folder that was deleted is made again. */
export async function sightEntries(
  folder: string,
  include: (path: string) => boolean = () => true,
): Promise<Map<string, Sighting>> {
  mkdirSync(folder, { recursive: true });
  const sightings = new Map<string, Sighting>();
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    const sighting = isStray(name) || !include(path) ? null : await sight(path);
    if (sighting) sightings.set(name, sighting);
  }
  return sightings;
}

/** Null when nothing is there. It runs before every lookup, where a promise for each file would cost more than the call. */
export async function sight(path: string): Promise<Sighting | null> {
  const stats = statOrNull(path);
  if (stats?.isFile()) return { path, folder: false, stamp: stampOf(stats), modified: modifiedOf(stats) };
  if (!stats?.isDirectory()) return null;
  // A folder that cannot be listed is still there, and reading it will say what is wrong.
  const entries = await listFolder(path).catch(() => []);
  const digest = (describe: (stats: Stats) => string): string =>
    createHash('sha256')
      .update(entries.map((entry) => `${entry.name} ${entry.stats.isFile() ? describe(entry.stats) : ''}`).join('\n'))
      .digest('hex');
  return {
    path,
    folder: true,
    stamp: `${digest(stampOf)} ${stampOf(stats)}`,
    modified: `${digest(modifiedOf)} ${modifiedOf(stats)}`,
  };
}

function statOrNull(path: string): Stats | null {
  try {
    return statSync(path);
  } catch (error) {
    // A link may lead nowhere. Any other failure must not look like a removal.
    if (['ENOENT', 'ELOOP', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return null;
    throw error;
  }
}

/** In whole milliseconds, which is what a backup keeps. */
const modifiedOf = ({ size, mtimeMs }: Stats): string => `${size} ${Math.round(mtimeMs)}`;
const stampOf = (stats: Stats): string => `${modifiedOf(stats)} ${stats.ctimeMs}`;
