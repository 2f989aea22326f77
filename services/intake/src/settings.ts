import { delimiter } from 'node:path';
import { z } from 'zod';

const pathList = z
  .string()
  .optional()
  .transform((text) => text?.split(delimiter).filter((item) => item.trim() !== '') ?? []);

export const intakeSettingsSchema = z.object({
  SYRMA_REPOSITORY_PATTERNS: pathList.describe(
    'Files to add to the repository chain, as patterns such as /opt/libs/**/*.jar, separated as in PATH.',
  ),
  SYRMA_PLAN_FOLDERS: pathList.describe(
    "Folders, beside pickup and repository, in which a plan's file: URIs may lie, separated as in PATH.",
  ),
  SYRMA_PICKUP_PATIENCE_SECONDS: z.coerce
    .number()
    .min(1)
    .default(60)
    .describe('How long an incomplete file in the pickup folder may stand unchanged before it is reported as failed.'),
});
