import { z } from 'zod';
import { bundleDescriptorSchema } from '../model/artifact.js';
import { textMapSchema, warningSchema } from '../model/common.js';
import { effectiveBundleSchema, revisionRefSchema } from '../model/revision.js';
import { defineMessage } from './message.js';

export const bundleInputSchema = z.object({
  key: z.string(),
  scope: z.string().nullable(),
  descriptor: bundleDescriptorSchema,
  headerOverrides: textMapSchema,
});
export type BundleInput = z.infer<typeof bundleInputSchema>;

/** The bundles of a proposed revision: those of `base`, less `removed`, with `bundles` added or replaced. */
const proposalSchema = z.object({
  base: revisionRefSchema,
  removed: z.array(z.string()),
  bundles: z.array(bundleInputSchema),
  javaVersion: z.int(),
});
export type Proposal = z.infer<typeof proposalSchema>;

export const repositoryCandidateSchema = effectiveBundleSchema.extend({
  key: z.string(),
  descriptor: bundleDescriptorSchema,
});
export type RepositoryCandidate = z.infer<typeof repositoryCandidateSchema>;

export const transformerMessages = {
  /** Makes the effective manifest of each of `bundles`. A scope that changes at all is sent whole. */
  transform: defineMessage({
    name: 'transformer.transform',
    request: proposalSchema,
    reply: z.object({
      bundles: z.array(effectiveBundleSchema.extend({ key: z.string() })),
      warnings: z.array(warningSchema),
    }),
    timeoutMs: 120_000,
  }),
  /** The repository's bundles that the proposal lacks, with effective manifests, for the resolver to provision from. */
  candidates: defineMessage({
    name: 'transformer.candidates',
    request: proposalSchema,
    reply: z.object({ candidates: z.array(repositoryCandidateSchema) }),
    timeoutMs: 120_000,
  }),
};
