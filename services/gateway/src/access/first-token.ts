import { randomUUID } from 'node:crypto';
import { chmod, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { log } from '../log.js';
import { gatewaySettingsSchema } from '../settings.js';
import { newSecret } from './secrets.js';
import type { TokenStore } from './token-store.js';

async function readSecret(path: string): Promise<string | undefined> {
  const text = await readFile(path, 'utf8').catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  });
  return gatewaySettingsSchema.shape.SYRMA_ADMIN_TOKEN.safeParse(text).data;
}

async function writeSecret(path: string, secret: string): Promise<void> {
  const partial = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(partial, `${secret}\n`, { mode: 0o600 });
  await rename(partial, path);
}

/** Leaves whoever runs the server with an administrator token: the configured one, or the one in the home folder. */
export async function ensureFirstToken(
  tokens: TokenStore,
  { home, configured }: { home: string | undefined; configured: string | undefined },
): Promise<void> {
  const isUsable = configured !== undefined && (await tokens.adopt(configured, { replaces: true }));
  if (configured && !isUsable) log.warn('SYRMA_ADMIN_TOKEN holds a token that was revoked. Give it a new value.');
  if (!home) {
    if ((await tokens.list()).length === 0)
      log.warn('No token exists, so nobody can call the API. Set SYRMA_ADMIN_TOKEN.');
    return;
  }
  const path = join(home, 'token');
  if (isUsable) return writeSecret(path, configured);
  const stored = await readSecret(path);
  if (stored && (await tokens.adopt(stored, { replaces: false }))) return chmod(path, 0o600);
  // The file first: after a crash in between, the next start adopts it.
  const secret = newSecret();
  await writeSecret(path, secret);
  await tokens.adopt(secret, { replaces: false });
}
