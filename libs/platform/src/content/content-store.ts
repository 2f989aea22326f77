import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { ObjectInfo } from '@nats-io/obj';
import { messageOf, SyrmaError } from '@syrma/contracts';
import { unavailable } from '../async.js';
import type { Connection } from '../bus/connection.js';
import { Bucket } from './bucket.js';

const READ_BYTES = 512 * 1024;
const TOUCH_AFTER_MS = 60_000;

export interface StoredContent {
  sha256: string;
  size: number;
  /** When it was last stored. Collection spares what is recent, since a deploy may be about to use it. */
  storedAt: Date;
}

export async function sha256OfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** The description is empty until the file is stored again; it then holds that time. */
function describe({ name, size, description = '', mtime }: ObjectInfo): StoredContent {
  return { sha256: name, size, storedAt: new Date(description || mtime) };
}

/** Artifact bytes, keyed by their SHA-256. Files are streamed, and checked when they are read. */
export class ContentStore {
  private readonly bucket: Bucket;

  constructor(connection: Connection) {
    this.bucket = new Bucket(connection, 'syrma-content');
  }

  /** Returns the file's SHA-256. A caller that hashed the file while writing it may pass that. */
  async putFile(path: string, knownSha256?: string): Promise<string> {
    const sha256 = knownSha256 ?? (await sha256OfFile(path));
    await this.put(sha256, () => createReadStream(path, { highWaterMark: READ_BYTES }));
    return sha256;
  }

  async putBytes(bytes: Uint8Array): Promise<string> {
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    await this.put(sha256, () => [bytes]);
    return sha256;
  }

  async has(sha256: string): Promise<boolean> {
    return (await reachingStore(() => this.bucket.info(sha256)))?.deleted === false;
  }

  /** The file appears at `path` only when it is whole and checked. */
  async download(sha256: string, path: string): Promise<void> {
    const partial = `${path}.${randomUUID()}.part`;
    await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(partial, this.read(sha256));
      await rename(partial, path);
    } finally {
      await rm(partial, { force: true });
    }
  }

  getBytes(sha256: string): Promise<Buffer> {
    return buffer(this.read(sha256));
  }

  async *read(sha256: string): AsyncGenerator<Uint8Array> {
    const object = await reachingStore(() => this.bucket.info(sha256));
    if (!object || object.deleted) {
      throw new SyrmaError('CONTENT_MISSING', `The object store has no file ${sha256}.`, 'Upload the artifact again.');
    }
    const hash = createHash('sha256');
    const chunks = this.bucket.read(object);
    for (;;) {
      const chunk = await reachingStore(() => chunks.next());
      if (chunk.done) break;
      hash.update(chunk.value);
      yield chunk.value;
    }
    if (hash.digest('hex') !== sha256) {
      // Left in place, the damaged copy would make the store skip a new upload of the same file.
      await this.remove(sha256);
      throw new SyrmaError('CHECKSUM_MISMATCH', `The stored file ${sha256} is damaged.`, 'Upload the artifact again.');
    }
  }

  async list(): Promise<StoredContent[]> {
    return (await reachingStore(async () => (await this.bucket.store()).list())).map(describe);
  }

  /** With `unusedSince`, spares a file that was stored again after that time. */
  async remove(sha256: string, unusedSince?: Date): Promise<void> {
    await reachingStore(async () => {
      const object = await this.bucket.info(sha256);
      if (!object || object.deleted || (unusedSince && describe(object).storedAt > unusedSince)) return;
      await (await this.bucket.store()).delete(sha256);
    });
  }

  private put(sha256: string, open: () => AsyncIterable<Uint8Array> | Uint8Array[]): Promise<void> {
    return reachingStore(async () => {
      const existing = await this.bucket.info(sha256);
      if (existing && !existing.deleted) return this.touch(existing);
      try {
        await this.bucket.write(sha256, open(), existing?.revision);
      } catch (error) {
        const storedMeanwhile = await this.has(sha256);
        if (!storedMeanwhile) throw error;
      }
    });
  }

  private async touch(object: ObjectInfo): Promise<void> {
    if (Date.now() - describe(object).storedAt.getTime() < TOUCH_AFTER_MS) return;
    await (await this.bucket.store()).update(object.name, { name: object.name, description: new Date().toISOString() });
  }
}

async function reachingStore<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const isLocalFileError = error instanceof Error && 'syscall' in error && 'path' in error;
    if (error instanceof SyrmaError || isLocalFileError) throw error;
    throw unavailable('The object store in NATS', messageOf(error));
  }
}
