import { z } from 'zod';

export const explainedBundleSchema = z.object({ key: z.string(), name: z.string(), version: z.string() });
export type ExplainedBundle = z.infer<typeof explainedBundleSchema>;

export const explainedRequirementSchema = z.object({
  namespace: z.string(),
  header: z.string().describe('The manifest header that states it'),
  name: z.string().nullable(),
  text: z.string().describe('What is asked for, in words, such as "com.acme.json [2.0.0,3.0.0)"'),
});
export type ExplainedRequirement = z.infer<typeof explainedRequirementSchema>;

/** One wire on a path. `from` and `to` are the same bundle when it sees its own export. */
export const explanationStepSchema = z.object({
  from: explainedBundleSchema,
  to: explainedBundleSchema,
  kind: z.enum(['import', 'require-bundle', 'capability', 'host', 'own-export']),
  name: z.string().describe('The package, bundle or capability that the wire is for'),
  requirement: explainedRequirementSchema.nullable(),
  uses: z.string().nullable().describe('The package that the provider exposes, which the next step follows'),
  why: z
    .enum(['only-provider', 'running', 'chosen'])
    .describe('Nothing else matches; or the wire is in use; or it is one of several, and the others fail too'),
});
export type ExplanationStep = z.infer<typeof explanationStepSchema>;

export const nearMissSchema = z.object({
  provider: explainedBundleSchema,
  reason: z.enum(['version', 'attributes', 'mandatory', 'scope', 'not-provisioned', 'spelling', 'removed']),
  text: z.string(),
});
export type NearMiss = z.infer<typeof nearMissSchema>;

const caused = z.object({
  bundle: explainedBundleSchema.describe('Where the fault lies'),
  neededBy: z.array(explanationStepSchema).describe('The path to that bundle from the one that was asked for'),
});

export const causeSchema = z.discriminatedUnion('kind', [
  caused.extend({
    kind: z.literal('missing'),
    requirement: explainedRequirementSchema,
    nearMisses: z.array(nearMissSchema),
  }),
  caused.extend({
    kind: z.literal('uses'),
    package: z.string(),
    paths: z
      .tuple([z.array(explanationStepSchema), z.array(explanationStepSchema)])
      .describe('Both start at the bundle, and end at different copies of the package'),
  }),
  caused.extend({ kind: z.literal('singleton'), other: explainedBundleSchema }),
  caused.extend({
    kind: z.literal('substituted'),
    package: z.string(),
    provider: explainedBundleSchema.describe('It exports the package, but has to import it from elsewhere'),
  }),
]);
export type Cause = z.infer<typeof causeSchema>;

/** A change with which the resolver was run again, and succeeded. */
export const fixSchema = z.object({
  kind: z.enum([
    'widen-range',
    'make-optional',
    'import-own-export',
    'refresh',
    'remove',
    'provision',
    'other-version',
  ]),
  bundle: explainedBundleSchema,
  text: z.string(),
});
export type Fix = z.infer<typeof fixSchema>;

/** Why a bundle does not resolve. It travels in `details.explanation` of the error. */
export const explanationSchema = z.object({
  bundle: explainedBundleSchema,
  causes: z.array(causeSchema).describe('The facts that together leave no legal wiring, the most direct first'),
  omittedCauses: z.int().nonnegative(),
  fixes: z.array(fixSchema),
});
export type Explanation = z.infer<typeof explanationSchema>;
