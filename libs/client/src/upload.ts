import type { FolderContentType } from '@syrma/contracts';

const FOLDER_CONTENT_TYPE: FolderContentType = 'application/vnd.syrma.folder+zip';

/** Bytes, a Blob, or anything else of known size that can be streamed. */
export type UploadContent =
  Uint8Array | { readonly size: number; stream(): AsyncIterable<Uint8Array> | ReadableStream<Uint8Array> };

export interface Upload {
  /** The file name, which names a WAR's context path and a configuration's PID. */
  name: string;
  content: UploadContent;
  /** Whether the content is a zip of a folder called `name`. */
  folder?: boolean | undefined;
  /** When every file of a request has one, the server checks them. */
  sha256?: string | undefined;
}

export interface Form {
  fields: [name: string, value: string][];
  files: [name: string, file: Upload][];
}

export function sizeOf(pieces: UploadContent[]): number {
  return pieces.reduce((sum, piece) => sum + (ArrayBuffer.isView(piece) ? piece.length : piece.size), 0);
}

export async function* chunksOf(content: UploadContent): AsyncGenerator<Uint8Array, void> {
  if (ArrayBuffer.isView(content)) {
    yield content;
    return;
  }
  const stream = content.stream();
  yield* 'getReader' in stream ? readAll(stream) : stream;
}

/** Not every browser can iterate a ReadableStream. */
export async function* readAll(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array, void> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Lays a form out as multipart/form-data, without reading its files. */
export function encodeForm({ fields, files }: Form): { contentType: string; pieces: UploadContent[] } {
  const boundary = `syrma-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const text = (value: string): Uint8Array => new TextEncoder().encode(value);
  const opening = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
  const checksums = files.flatMap(([, { sha256 }]) => (sha256 ? [['sha256', sha256] as const] : []));
  const pieces = [
    ...[...fields, ...checksums].map(([name, value]) => text(`${opening(name)}\r\n\r\n${value}\r\n`)),
    ...files.flatMap(([name, file]) => {
      const fileName = encodeURIComponent(file.name).replace(/['()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
      const type = file.folder ? FOLDER_CONTENT_TYPE : 'application/octet-stream';
      const head = `${opening(name)}; filename*=UTF-8''${fileName}\r\nContent-Type: ${type}\r\n\r\n`;
      return [text(head), file.content, text('\r\n')];
    }),
    text(`--${boundary}--\r\n`),
  ];
  return { contentType: `multipart/form-data; boundary=${boundary}`, pieces };
}
