import { Readable } from 'node:stream';
import { Objm, setSha256Backend, type ObjectInfo, type ObjectStore } from '@nats-io/obj';
import { nanos } from '@nats-io/transport-node';
import { onceSuccessful } from '../async.js';
import type { Connection } from '../bus/connection.js';

const CHUNK_BYTES = 512 * 1024;

setSha256Backend('native');

/** A JetStream object store, made on first use. */
export class Bucket {
  readonly store: () => Promise<ObjectStore>;

  constructor(
    private readonly connection: Connection,
    private readonly name: string,
    lifetimeMs = 0,
  ) {
    this.store = onceSuccessful(async () => {
      const { jetStream } = await connection.clients();
      const replicas = connection.settings.SYRMA_NATS_REPLICAS;
      return new Objm(jetStream).create(name, { ttl: nanos(lifetimeMs), replicas });
    });
  }

  /** Includes the marker that a deleted object leaves. */
  async info(name: string): Promise<ObjectInfo | null> {
    return (await this.store()).info(name);
  }

  /** Fails if another writer came after `previousRevision`, whose chunks a reader may be fetching. */
  async write(name: string, chunks: AsyncIterable<Uint8Array> | Uint8Array[], previousRevision = 0): Promise<void> {
    const store = await this.store();
    const data = Readable.toWeb(Readable.from(chunks, { highWaterMark: 2 })) as ReadableStream<Uint8Array>;
    await store.put({ name, options: { max_chunk_size: CHUNK_BYTES } }, data, { previousRevision });
  }

  /** Fetches a chunk only when it is wanted. The library's `get` would buffer the whole object for a slow reader. */
  async *read(object: ObjectInfo): AsyncGenerator<Uint8Array> {
    const { manager } = await this.connection.clients();
    const subject = `$O.${this.name}.C.${object.nuid}`;
    let sequence = 1;
    for (let index = 0; index < object.chunks; index++) {
      const chunk = await manager.direct.getMessage(`OBJ_${this.name}`, { seq: sequence, next_by_subj: subject });
      if (!chunk) throw new Error(`Chunk ${index + 1} of ${object.name} is gone`);
      sequence = chunk.seq + 1;
      yield chunk.data;
    }
  }
}
