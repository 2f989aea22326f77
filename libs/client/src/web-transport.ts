import type { HttpRequest, HttpResponse } from './transport.js';
import { chunksOf, readAll, type UploadContent } from './upload.js';

/** The part of XMLHttpRequest that is used, so that this file needs no DOM types. */
interface BrowserRequest {
  status: number;
  responseText: string;
  upload: { onprogress: (event: { loaded: number }) => void };
  onload: () => void;
  onerror: () => void;
  onabort: () => void;
  open(method: string, url: string): void;
  setRequestHeader(name: string, value: string): void;
  getResponseHeader(name: string): string | null;
  send(body: Blob | undefined): void;
  abort(): void;
}

async function asBlob(pieces: UploadContent[]): Promise<Blob> {
  const parts: (Blob | Uint8Array<ArrayBuffer>)[] = [];
  for (const piece of pieces) {
    if (piece instanceof Blob) parts.push(piece);
    else for await (const chunk of chunksOf(piece)) parts.push(new Uint8Array(chunk));
  }
  return new Blob(parts);
}

async function* decode(body: ReadableStream<Uint8Array> | null): AsyncGenerator<string> {
  if (!body) return;
  const decoder = new TextDecoder();
  for await (const chunk of readAll(body)) yield decoder.decode(chunk, { stream: true });
}

function sendWithProgress(xhr: BrowserRequest, request: HttpRequest, body: Blob | undefined): Promise<HttpResponse> {
  return new Promise((resolve, reject) => {
    request.signal?.throwIfAborted();
    request.signal?.addEventListener('abort', () => xhr.abort(), { once: true });
    xhr.open(request.method, request.url.href);
    for (const [name, value] of Object.entries(request.headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded }) => request.onProgress?.(loaded);
    xhr.onerror = xhr.onabort = () => reject(new Error('the connection failed'));
    xhr.onload = () =>
      resolve({
        status: xhr.status,
        header: (name) => xhr.getResponseHeader(name) ?? undefined,
        text: [xhr.responseText],
      });
    xhr.send(body);
  });
}

/** `fetch`, except for uploads with progress, which only XMLHttpRequest reports. */
export async function webTransport(request: HttpRequest): Promise<HttpResponse> {
  const { url, method, headers, signal } = request;
  const body = request.body && (await asBlob(request.body));
  const { XMLHttpRequest } = globalThis as unknown as { XMLHttpRequest?: new () => BrowserRequest };
  if (request.onProgress && XMLHttpRequest) return sendWithProgress(new XMLHttpRequest(), request, body);
  const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
  return {
    status: response.status,
    header: (name) => response.headers.get(name) ?? undefined,
    text: decode(response.body as ReadableStream<Uint8Array> | null),
  };
}
