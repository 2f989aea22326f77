import { createLogger } from '@syrma/platform';

export const log = createLogger('intake');
