export const ARTIFACT_ERRORS = {
  ARTIFACT_TYPE_UNKNOWN: { status: 422, meaning: 'The file is no bundle, WAR, PAR, plan, configuration or library.' },
} as const;
