import { hasErrorCode, messageOf } from '@syrma/contracts';
import { createLogger, isDatabaseOutage } from '@syrma/platform';

export const log = createLogger('lifecycle');

/** Whether the same work may succeed once a service, NATS or Postgres is back. */
export function isOutage(error: unknown): boolean {
  return hasErrorCode(error, 'SERVICE_UNAVAILABLE') || isDatabaseOutage(error);
}

/** For background work that is tried again anyway. */
export function reportFailureOf(work: string): (error: unknown) => void {
  return (error) => {
    if (isOutage(error)) log.warn(`${work} waits: ${messageOf(error)}`);
    else log.error({ err: error }, `${work} failed`);
  };
}
