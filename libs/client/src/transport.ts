import type { UploadContent } from './upload.js';

export interface HttpRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
  /** Pieces that are sent one after the other. */
  body?: UploadContent[] | undefined;
  onProgress?: ((sentBytes: number) => void) | undefined;
  signal?: AbortSignal | undefined;
}

export interface HttpResponse {
  status: number;
  header(name: string): string | undefined;
  text: AsyncIterable<string> | Iterable<string>;
}

/** Resolves when the response's headers arrive. It follows no redirect. */
export type Transport = (request: HttpRequest) => Promise<HttpResponse>;
