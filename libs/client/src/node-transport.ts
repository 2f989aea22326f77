/// <reference types="node" />
import type { ClientRequest } from 'node:http';
import type { HttpRequest, Transport } from './transport.js';
import { chunksOf, sizeOf } from './upload.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** Past the longest time that the server works on a request in silence. */
const SILENCE_TIMEOUT_MS = 330_000;

function write(outgoing: ClientRequest, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('close', done);
      resolve();
    };
    outgoing.once('close', done).write(chunk, done);
  });
}

async function send(outgoing: ClientRequest, { body = [], onProgress }: HttpRequest, refused: () => boolean) {
  let sent = 0;
  for (const piece of body) {
    for await (const chunk of chunksOf(piece)) {
      if (outgoing.destroyed || refused()) return;
      await write(outgoing, chunk);
      sent += chunk.length;
      onProgress?.(sent);
    }
  }
  outgoing.end();
}

/** Node's own HTTP client: it loads far faster than its `fetch`, and streams uploads with back pressure. */
export function nodeTransport(ca: string | undefined): Transport {
  return (request) =>
    new Promise((resolve, reject) => {
      const { url, method, body, signal } = request;
      // Not imported, so that a browser bundle holds no Node module.
      const http = process.getBuiltinModule(url.protocol === 'https:' ? 'node:https' : 'node:http');
      const headers = { ...request.headers, ...(body && { 'content-length': String(sizeOf(body)) }) };
      let answered = false;
      const outgoing = http.request(url, { method, headers, signal, ca, timeout: CONNECT_TIMEOUT_MS }, (incoming) => {
        answered = true;
        incoming.setEncoding('utf8').once('end', () => outgoing.writableEnded || outgoing.destroy());
        resolve({
          status: incoming.statusCode ?? 0,
          header: (name) => incoming.headers[name]?.toString(),
          text: incoming,
        });
      });
      outgoing.setTimeout(SILENCE_TIMEOUT_MS, () => outgoing.destroy(new Error('it timed out')));
      outgoing.on('error', reject);
      send(outgoing, request, () => answered).catch((error: unknown) => outgoing.destroy(error as Error));
    });
}
