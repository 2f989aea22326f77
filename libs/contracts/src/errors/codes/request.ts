export const REQUEST_ERRORS = {
  REQUEST_INVALID: { status: 400, meaning: 'A request does not match its schema.' },
} as const;
