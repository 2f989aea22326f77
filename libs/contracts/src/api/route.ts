import { z } from 'zod';
import type { Role } from './access.js';

/** The content type of a multipart file that is a zip of a folder's content. */
export type FolderContentType = 'application/vnd.syrma.folder+zip';

/** One HTTP route. Validation, the OpenAPI document and the client's types all derive from it. */
export interface Route {
  /** The OpenAPI operation id. */
  readonly id: string;
  readonly summary: string;
  /** The least role that may call it; null for an open route. */
  readonly role: Role | null;
  /** The path parameters and the query. */
  readonly parameters?: z.ZodObject;
  readonly body?: z.ZodType;
  /** The text fields of a multipart body, and what each of its file fields holds. */
  readonly upload?: { readonly fields: z.ZodObject; readonly files: Readonly<Record<string, string>> };
  readonly reply: z.ZodType;
  /** `change` is a deployment, whose state sets the HTTP status. By default the reply is JSON. */
  readonly kind?: 'change' | 'event-stream' | 'text';
  readonly status?: 201;
}

/** A query's `true` or `false`; a bare name means true. */
export const flagSchema = z.preprocess(
  (value: boolean | string) => (typeof value === 'string' ? (FLAG_WORDS.get(value.toLowerCase()) ?? value) : value),
  z.boolean(),
);
const FLAG_WORDS = new Map(Object.entries({ '': true, true: true, 1: true, false: false, 0: false }));

/** A whole number in a query. */
export function countSchema(min = 0, max = Number.MAX_SAFE_INTEGER): z.ZodType<number, number | string> {
  const read = (value: number | string): unknown => (/^-?\d+$/.test(String(value)) ? Number(value) : value);
  return z.preprocess(read, z.int().min(min).max(max));
}
