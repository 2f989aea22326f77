export const NODE_ERRORS = {
  START_FAILED: { status: 422, meaning: 'A bundle or web application threw while it started.' },
} as const;
