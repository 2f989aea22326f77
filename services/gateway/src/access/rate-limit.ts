import { SyrmaError } from '@syrma/contracts';

const WINDOW_MS = 60_000;

/** Counts by key within each minute, so its memory is bounded by one minute's callers. */
export class RateLimit {
  private readonly counts = new Map<string, number>();
  private windowEnd = 0;

  constructor(
    private readonly perMinute: number,
    private readonly wording: { what: string; setting: string },
  ) {}

  /** Throws when the key has used up this minute's allowance. */
  check(key: string): void {
    if (this.used(key) < this.perMinute) return;
    const retryAfterSeconds = Math.ceil((this.windowEnd - performance.now()) / 1000);
    throw new SyrmaError(
      'RATE_LIMITED',
      `${key} sent more than ${this.perMinute} ${this.wording.what} in a minute.`,
      `Try again in ${retryAfterSeconds} s, or raise ${this.wording.setting} on the gateway.`,
      { details: { retryAfterSeconds } },
    );
  }

  count(key: string): void {
    this.counts.set(key, this.used(key) + 1);
  }

  private used(key: string): number {
    if (performance.now() >= this.windowEnd) {
      this.counts.clear();
      this.windowEnd = performance.now() + WINDOW_MS;
    }
    return this.counts.get(key) ?? 0;
  }
}
