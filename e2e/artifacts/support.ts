import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { vi } from 'vitest';
import type { Stack } from '../support/stack.js';

export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: 90_000, interval: 300 });
}

/** Copies a fixture into a folder, and gives the path of the copy. */
export function copyInto(folder: string, fixture: string, name = basename(fixture)): string {
  mkdirSync(folder, { recursive: true });
  copyFileSync(fixture, join(folder, name));
  return join(folder, name);
}

export function writeInto(folder: string, files: Record<string, string | Buffer>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** `NAME VERSION STATE` of each deployed artifact whose name starts with the prefix. */
export async function deployed(stack: Stack, prefix: string): Promise<string[]> {
  const { artifacts } = await stack.client.artifacts();
  const matching = artifacts.filter(({ name }) => name.startsWith(prefix));
  return matching.map(({ name, version, state }) => `${name} ${version} ${state}`).sort();
}

export async function page(stack: Stack, path: string): Promise<string | number> {
  const response = await fetch(`${stack.web}${path}`);
  const text = await response.text();
  return response.ok ? text : response.status;
}
