export const WEB_ERRORS = {
  CONTEXT_PATH_INVALID: { status: 422, meaning: 'No request could reach a web application at that path.' },
} as const;
