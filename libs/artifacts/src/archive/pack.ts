import { createReadStream, createWriteStream, type Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { SyrmaError } from '@syrma/contracts/errors';
import yazl from 'yazl';
import { quoted } from '../errors.js';
import { limitExceeded, LIMITS } from '../limits.js';

export interface PackEntry {
  /** A folder's name ends in a slash. */
  readonly name: string;
  open(): Readable;
}

export interface FolderEntry {
  readonly name: string;
  readonly path: string;
  readonly stats: Stats;
}

/** A zip keeps local time, so this is the same in every time zone. */
const FIXED_TIME = { mtime: new Date(1980, 1, 1), forceDosTimestamp: true };
/** JarInputStream finds the manifest only at the start. */
const FIRST = ['META-INF/MANIFEST.MF', 'META-INF/'];

/** Writes a folder as a zip whose bytes depend only on the names and contents in it. */
export async function packFolder(folder: string, zipPath: string): Promise<void> {
  const entries = (await listFolder(folder)).map(({ name, path }) => ({ name, open: () => createReadStream(path) }));
  await packEntries(entries, zipPath);
}

export async function packEntries(entries: readonly PackEntry[], zipPath: string): Promise<void> {
  const unsafe = entries.find(({ name }) => /^[a-z]:|^\\|(^|[\\/])\.\.([\\/]|$)/i.test(name));
  if (unsafe) {
    const message = `The name ${quoted(unsafe.name)} would lead out of its folder on Windows.`;
    throw new SyrmaError('ARCHIVE_ENTRY_UNSAFE', message, 'Rename that file.');
  }
  const zip = new yazl.ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);
  for (const entry of entries.toSorted(inPackOrder)) {
    if (entry.name.endsWith('/')) zip.addEmptyDirectory(entry.name, FIXED_TIME);
    else {
      zip.addReadStreamLazy(entry.name, { ...FIXED_TIME, compressionLevel: 1 }, (supply) =>
        supply(null, entry.open().on('error', fail)),
      );
    }
  }
  zip.end();
  await pipeline(output, createWriteStream(zipPath));
}

function inPackOrder(a: PackEntry, b: PackEntry): number {
  return FIRST.indexOf(b.name) - FIRST.indexOf(a.name) || (a.name < b.name ? -1 : 1);
}

/** Everything below a folder, sorted. Links are followed, except back to a folder that they lie in. */
export async function listFolder(folder: string): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = [];
  const walk = async (path: string, prefix: string, ancestors: readonly Stats[]): Promise<void> => {
    if (ancestors.length > LIMITS.nesting) throw limitExceeded(folder, `${LIMITS.nesting} folders deep`);
    const names = (await readdir(path)).filter((name) => name !== '.DS_Store').sort();
    const children = await Promise.all(names.map((name) => entryAt(join(path, name), prefix + name)));
    for (const child of children.filter((each) => each !== null)) {
      const { stats } = child;
      if (stats.isFile()) entries.push(child);
      else if (stats.isDirectory() && !ancestors.some(({ dev, ino }) => dev === stats.dev && ino === stats.ino)) {
        entries.push({ ...child, name: `${child.name}/` });
        await walk(child.path, `${child.name}/`, [...ancestors, stats]);
      }
    }
    if (entries.length > LIMITS.entries) throw limitExceeded(folder, `${LIMITS.entries} entries`);
  };
  await walk(folder, '', [await stat(folder)]);
  return entries;
}

/** Null for a link that leads nowhere, such as an editor's lock. */
async function entryAt(path: string, name: string): Promise<FolderEntry | null> {
  try {
    return { name, path, stats: await stat(path) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null;
    throw error;
  }
}
