import { Injectable } from '@nestjs/common';
import type { Caller } from '@syrma/contracts';
import { hashOf } from './secrets.js';
import { SignIns } from './sign-ins.js';
import { TokenStore } from './token-store.js';

/** How long another replica may still accept a token that was just revoked. */
const TRUST_MS = 1000;
const MAX_REMEMBERED = 10_000;

/** Finds whom a secret stands for, and remembers it briefly so that a burst of requests costs one query. */
@Injectable()
export class Authenticator {
  private readonly accepted = new Map<string, { caller: Caller; checkedAt: number }>();
  private distrustedAt = 0;

  constructor(
    private readonly tokens: TokenStore,
    private readonly signIns: SignIns,
  ) {}

  async identify(secret: string): Promise<Caller | undefined> {
    const [hash, now] = [hashOf(secret), performance.now()];
    const known = this.accepted.get(hash);
    if (known && known.checkedAt > Math.max(now - TRUST_MS, this.distrustedAt)) return known.caller;
    const caller = (await this.tokens.find(secret)) ?? (await this.signIns.findSession(secret));
    if (this.accepted.size >= MAX_REMEMBERED) this.accepted.clear();
    if (caller) this.accepted.set(hash, { caller, checkedAt: now });
    else this.accepted.delete(hash);
    return caller;
  }

  hasAccepted(secret: string): boolean {
    return this.accepted.has(hashOf(secret));
  }

  /** Makes a revocation count at once on this replica. */
  recheckAll(): void {
    this.distrustedAt = performance.now();
  }
}
