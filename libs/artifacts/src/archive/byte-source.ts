import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Random access to bytes. Reads are small and synchronous: a promise for each would cost more than the read. */
export interface ByteSource {
  readonly size: number;
  /** Returns fewer bytes than asked for at the end. */
  read(offset: number, length: number): Buffer;
}

export function bufferSource(bytes: Buffer): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function skipPrefix(source: ByteSource, prefix: number): ByteSource {
  return { size: source.size - prefix, read: (offset, length) => source.read(prefix + offset, length) };
}

export async function withFileSource<T>(path: string, use: (source: ByteSource) => Promise<T>): Promise<T> {
  const descriptor = openSync(path, 'r');
  let size = 0;
  const read = (offset: number, length: number): Buffer => {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
    return bytes.length === 0 ? bytes : bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
  };
  try {
    size = fstatSync(descriptor).size;
    return await use({ size, read });
  } finally {
    // A stream that still reads ahead must find the end, not another file with the same descriptor.
    size = 0;
    closeSync(descriptor);
  }
}

const CHUNK_BYTES = 64 * 1024;

export function* chunksOf(source: ByteSource, start: number, length: number): Generator<Buffer> {
  for (let done = 0; done < length; done += CHUNK_BYTES) {
    const chunk = source.read(start + done, Math.min(CHUNK_BYTES, length - done));
    if (chunk.length === 0) return;
    yield chunk;
  }
}
