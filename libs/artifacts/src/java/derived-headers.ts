import type { Headers } from '@syrma/contracts';
import { header } from '@syrma/osgi';
import type { Archive } from '../archive/archive.js';
import { isJavaPackage, scanPackages } from './packages.js';

/**
 * Makes a plain jar act as it does on a class path: all its packages are visible, and a class that it uses but that
 * is absent matters only once it is loaded. So imports are optional, and reflection may reach any export.
 */
export async function deriveHeaders(archive: Archive, manifest: Headers): Promise<Headers> {
  const { contained, needed } = await scanPackages(archive);
  const version = libraryVersion(archive.fileName, manifest);
  const exported = [...contained].filter((name) => !isJavaPackage(name));
  const headers: Headers = {};
  if (exported.length > 0) {
    headers['Export-Package'] = exported.map((name) => (version ? `${name};version="${version}"` : name)).join(',');
  }
  if (needed.size > 0) headers['Import-Package'] = [...needed].map((name) => `${name};resolution:=optional`).join(',');
  if (archive.entries.some(({ name }) => name.endsWith('.class'))) headers['DynamicImport-Package'] = '*';
  return headers;
}

/** The numbers of the library's own version, so that an import with a range can match its packages. */
function libraryVersion(fileName: string, manifest: Headers): string | undefined {
  const numbers =
    /-(\d{1,9}(?:\.\d{1,9}){1,2})(?!\d)/.exec(fileName) ??
    /^\s*(\d{1,9}(?:\.\d{1,9}){0,2})(?!\d)/.exec(header(manifest, 'Implementation-Version') ?? '');
  return numbers?.[1] && [...numbers[1].split('.').map(Number), 0, 0].slice(0, 3).join('.');
}
