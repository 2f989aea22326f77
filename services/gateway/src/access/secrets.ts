import { createHash, randomBytes } from 'node:crypto';

/** The prefix lets secret scanners recognise a leaked token. */
export function newSecret(): string {
  return `syrma_${randomBytes(32).toString('base64url')}`;
}

/** Secrets are long and random, so a fast hash is enough. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}
