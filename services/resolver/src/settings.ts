import { DEFAULT_BUDGET } from '@syrma/solver';
import { z } from 'zod';

export const resolverSettingsSchema = z.object({
  SYRMA_RESOLVE_BUDGET: z.coerce
    .number()
    .int()
    .min(1)
    .default(DEFAULT_BUDGET)
    .describe('The most steps of work that one resolve may take.'),
  SYRMA_RESOLVER_THREADS: z.coerce
    .number()
    .int()
    .min(1)
    .max(64)
    .default(2)
    .describe('How many resolves one resolver runs at once, each in a thread of its own.'),
  SYRMA_RESOLVER_IDLE_SECONDS: z.coerce
    .number()
    .positive()
    .max(86_400)
    .default(20)
    .describe('How long a resolver thread waits for another job before it ends and frees its memory.'),
});
export type ResolverSettings = z.infer<typeof resolverSettingsSchema>;
