/// <reference types="node" />
import { messageOf, SyrmaError } from '@syrma/contracts/errors';
import type { Upload } from './upload.js';

const READ_BYTES = 256 * 1024;

function unreadable(path: string, cause: string): SyrmaError {
  return new SyrmaError('FILE_UNREADABLE', `Cannot read ${path}: ${cause}.`, 'Check the path, then try again.');
}

/** A file on this machine, streamed when it is sent. Node only. */
export async function fileAt(path: string): Promise<Upload> {
  const fs = process.getBuiltinModule('node:fs');
  const failed = (error: unknown): never => {
    if (error instanceof SyrmaError) throw error;
    throw unreadable(path, (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'it does not exist' : messageOf(error));
  };
  const stats = await fs.promises.stat(path).catch(failed);
  if (!stats.isFile()) throw unreadable(path, 'it is not a file');
  async function* stream(): AsyncGenerator<Uint8Array> {
    let read = 0;
    try {
      for await (const chunk of fs.createReadStream(path, { highWaterMark: READ_BYTES }) as AsyncIterable<Buffer>) {
        read += chunk.length;
        if (read <= stats.size) yield chunk;
      }
    } catch (error) {
      failed(error);
    }
    if (read !== stats.size) throw unreadable(path, 'it changed while it was being sent');
  }
  return { name: process.getBuiltinModule('node:path').basename(path), content: { size: stats.size, stream } };
}
