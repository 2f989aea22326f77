import { hasErrorCode } from '@syrma/contracts/errors';

/** Whether a later try of the same request may succeed. */
export function isTransient(error: unknown): boolean {
  return hasErrorCode(error, 'SERVER_UNREACHABLE', 'SERVICE_UNAVAILABLE', 'RATE_LIMITED');
}

/** Waits longer after each failure, and returns early when the signal aborts. */
export function backOff(failures: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, signal?.aborted ? 0 : Math.min(100 * 2 ** failures, 3000));
    signal?.addEventListener('abort', done);
  });
}
