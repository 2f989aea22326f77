import { readSettings } from '@syrma/platform';
import { z } from 'zod';

export const lifecycleSettingsSchema = z.object({
  SYRMA_RETENTION_DAYS: z.coerce
    .number()
    .positive()
    .default(30)
    .describe('How long events, finished deployments and old revisions are kept.'),
  SYRMA_KEPT_REVISIONS: z.coerce
    .number()
    .int()
    .min(2)
    .default(20)
    .describe('How many of the newest revisions are kept for rollback, however old they are.'),
  SYRMA_UNUSED_FILE_MINUTES: z.coerce
    .number()
    .positive()
    .default(60)
    .describe('How long stored bytes that no kept revision or repository refers to are spared.'),
  SYRMA_KEPT_DUMPS: z.coerce.number().int().min(1).default(50).describe('How many of the newest dumps are kept.'),
  SYRMA_NODE_WAIT_SECONDS: z.coerce
    .number()
    .nonnegative()
    .default(60)
    .describe('How long a change waits for a healthy node, or for a service that is away, before it fails.'),
});

/** The settings in the units that the code works in. */
export class LifecycleSettings {
  readonly retentionMs: number;
  readonly keptRevisions: number;
  readonly unusedFileMs: number;
  readonly keptDumps: number;
  readonly patienceMs: number;

  constructor(environment?: NodeJS.ProcessEnv) {
    const settings = readSettings(lifecycleSettingsSchema, environment);
    this.retentionMs = Math.ceil(settings.SYRMA_RETENTION_DAYS * 86_400_000);
    this.keptRevisions = settings.SYRMA_KEPT_REVISIONS;
    this.unusedFileMs = settings.SYRMA_UNUSED_FILE_MINUTES * 60_000;
    this.keptDumps = settings.SYRMA_KEPT_DUMPS;
    this.patienceMs = settings.SYRMA_NODE_WAIT_SECONDS * 1000;
  }
}
