import { createHash } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';

/** What bundles keep in `getDataFile`. It outlasts a refresh and a restart, and goes with the bundle. */
export class DataFolders {
  constructor(private readonly folder: string) {}

  /** A key may be too long for a file name, so its start is kept for people and its hash tells keys apart. */
  pathOf(key: string): string {
    const readable = key.replace(/[^\w.-]/g, '_').slice(0, 100);
    return join(this.folder, `${readable}-${createHash('sha256').update(key).digest('hex').slice(0, 12)}`);
  }

  async remove(key: string): Promise<void> {
    await rm(this.pathOf(key), { recursive: true, force: true }).catch(leaveForLater);
  }

  async keepOnly(keys: string[]): Promise<void> {
    const kept = new Set(keys.map((key) => basename(this.pathOf(key))));
    for (const name of await readdir(this.folder).catch(() => [])) {
      if (!kept.has(name)) await rm(join(this.folder, name), { recursive: true, force: true }).catch(leaveForLater);
    }
  }
}

/** A leaked thread may still be writing there. The next `keepOnly` tries again. */
function leaveForLater(): undefined {
  return undefined;
}
