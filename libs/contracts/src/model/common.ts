import { z } from 'zod';
import type { ErrorBody } from '../errors/index.js';

export const errorBodySchema = z.object({
  code: z.string(),
  message: z.string(),
  hint: z.string(),
  details: z.record(z.string(), z.unknown()).optional(),
}) satisfies z.ZodType<ErrorBody>;

export const sha256Schema = z.string().regex(/^[0-9a-f]{64}$/);

export const timestampSchema = z.iso.datetime();

export const textMapSchema = z.record(z.string(), z.string());

/** The main section of a manifest. Names are case-insensitive, so read them with `header` of `@syrma/osgi`. */
export type Headers = z.infer<typeof textMapSchema>;

/** Something worth knowing about a change that did not stop it. */
export const warningSchema = z.object({ code: z.string(), message: z.string() });
export type Warning = z.infer<typeof warningSchema>;

export const emptySchema = z.object({});
