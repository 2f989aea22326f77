import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { sha256OfFile, type ContentStore } from '@syrma/platform';

const PARALLEL_DOWNLOADS = 8;

/** The archives that the JVM reads, by their SHA-256. */
export class FileCache {
  constructor(
    private readonly folder: string,
    private readonly content: Pick<ContentStore, 'download'>,
  ) {}

  pathOf(sha256: string): string {
    return join(this.folder, `${sha256}.jar`);
  }

  /** Gets those that are not here yet, and returns the error of each that could not be had. */
  async fetch(hashes: string[]): Promise<Map<string, unknown>> {
    const missing = [...new Set(hashes)].filter((sha256) => !existsSync(this.pathOf(sha256)));
    const errors = new Map<string, unknown>();
    const work = async (): Promise<void> => {
      for (let next = missing.pop(); next !== undefined; next = missing.pop()) {
        const sha256 = next;
        await this.content.download(sha256, this.pathOf(sha256)).catch((error: unknown) => errors.set(sha256, error));
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
    return errors;
  }

  /** The next `fetch` then gets it again. */
  async dropIfDamaged(sha256: string): Promise<void> {
    const path = this.pathOf(sha256);
    if ((await sha256OfFile(path).catch(() => sha256)) !== sha256) await rm(path, { force: true });
  }

  /** Must not run beside a `fetch`. */
  async keepOnly(hashes: ReadonlySet<string>): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      if (!hashes.has(name.replace(/\.jar$/, ''))) await rm(join(this.folder, name), { force: true });
    }
  }
}
