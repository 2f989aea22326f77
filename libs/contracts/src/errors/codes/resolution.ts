export const RESOLUTION_ERRORS = {
  PACKAGE_MISSING: { status: 422, meaning: 'No bundle exports an imported package in the range asked for.' },
  REQUIRED_BUNDLE_MISSING: { status: 422, meaning: 'No bundle matches a Require-Bundle clause.' },
  HOST_MISSING: { status: 422, meaning: 'No bundle matches the Fragment-Host of a fragment.' },
  CAPABILITY_MISSING: { status: 422, meaning: 'Nothing provides a required capability.' },
  EXECUTION_ENVIRONMENT_MISSING: {
    status: 422,
    meaning: 'A bundle asks for a Java version that the JVM does not offer.',
  },
  NATIVE_CODE_MISSING: { status: 422, meaning: 'A bundle has no native code for this machine.' },
  USES_CONFLICT: { status: 422, meaning: 'In every wiring, some bundle would see two copies of one package.' },
  SINGLETON_CONFLICT: { status: 422, meaning: 'Two versions of a singleton, or of one fragment, exclude each other.' },
  EXPORT_SUBSTITUTED: {
    status: 422,
    meaning: 'The only matching export is given up, as its bundle imports the package.',
  },
  BUNDLE_DUPLICATE: { status: 422, meaning: 'Two of the files to resolve have one symbolic name and version.' },
  RESOLVE_BUDGET_SPENT: {
    status: 422,
    meaning: 'The resolver reached its budget before it found a wiring or ruled one out.',
  },
} as const;
