export const MANIFEST_ERRORS = {
  MANIFEST_INVALID: { status: 422, meaning: 'A manifest breaks the JAR or OSGi syntax.' },
  VERSION_INVALID: { status: 422, meaning: 'A text is not an OSGi version or version range.' },
  FILTER_INVALID: { status: 422, meaning: 'A text is not an OSGi filter.' },
} as const;
