export const RESOLUTION_ERRORS = {
  PACKAGE_MISSING: { status: 422, meaning: 'No bundle exports an imported package in the range asked for.' },
} as const;
