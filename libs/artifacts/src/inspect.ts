import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Descriptor, StoredFile } from '@syrma/contracts';
import { SyrmaError } from '@syrma/contracts/errors';
import { header, parseManifest } from '@syrma/osgi';
import { within } from './errors.js';
import { examinePath } from './examine.js';
import { bundleIdentity } from './kinds/bundle.js';
import { describeLibrary } from './kinds/library.js';
import { parIdentity } from './kinds/par.js';
import { formatBytes, limitExceeded, LIMITS } from './limits.js';
import { unreadable, withLocalFile } from './local-file.js';

export function isBareManifest(path: string): boolean {
  return /\.mf$/i.test(path);
}

/** As `examinePath`, and also reads a manifest that lies outside any archive. */
export async function inspectPath(path: string): Promise<Descriptor> {
  if (!isBareManifest(path)) return examinePath(path);
  const { size } = await stat(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  if (size > LIMITS.manifestBytes) throw limitExceeded(basename(path), formatBytes(LIMITS.manifestBytes));
  return withLocalFile(path, async (local) => describeManifest(await readFile(local.path), local.file));
}

function describeManifest(bytes: Buffer, file: StoredFile): Descriptor {
  const headers = within(file.fileName, () => parseManifest(bytes));
  if (Object.keys(headers).length === 0) {
    throw new SyrmaError(
      'MANIFEST_INVALID',
      `${file.fileName} has no headers.`,
      'Check that the build has written it.',
    );
  }
  const archiveName = file.fileName.replace(/\.mf$/i, '');
  const has = (name: string): boolean => header(headers, name) !== undefined;
  const namedAsPar = /\.par$/i.test(archiveName);
  if (namedAsPar || (has('Application-SymbolicName') && !has('Bundle-SymbolicName'))) {
    return { ...parIdentity(headers, file.fileName), file, warnings: [], headers, members: [] };
  }
  if (has('Library-SymbolicName') && !has('Bundle-SymbolicName')) return describeLibrary(bytes, file);
  return { ...bundleIdentity(headers, archiveName), file, warnings: [], headers };
}
