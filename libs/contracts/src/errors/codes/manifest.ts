export const MANIFEST_ERRORS = {
  MANIFEST_INVALID: { status: 422, meaning: 'A manifest breaks the JAR or OSGi syntax.' },
} as const;
