import { SyrmaError } from '@syrma/contracts';
import type { z } from 'zod';

/** Postgres can store neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Cs}]/u;

export function invalidRequest(message: string, hint = 'GET /api/v1/openapi.json describes every route.'): SyrmaError {
  return new SyrmaError('REQUEST_INVALID', message, hint);
}

function isStorable(value: unknown): boolean {
  if (typeof value === 'string') return !UNSTORABLE.test(value);
  return typeof value !== 'object' || value === null || Object.entries(value).flat().every(isStorable);
}

/** Parses one part of a request, and names each field that is wrong. */
export function check<Schema extends z.ZodType>(part: string, schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (!result.success) {
    const problems = result.error.issues
      .slice(0, 5)
      .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message));
    throw invalidRequest(`Something is wrong in the ${part}. ${problems.join('. ')}.`);
  }
  if (!isStorable(result.data)) {
    throw invalidRequest(`There is a NUL or a broken character in the ${part}.`, 'Send text as UTF-8, without NUL.');
  }
  return result.data;
}
