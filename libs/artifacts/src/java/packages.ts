import type { Archive } from '../archive/archive.js';
import { MIB } from '../limits.js';
import { packageOf, readClassFile } from './class-file.js';

export const MAX_CLASS_BYTES = 8 * MIB;

export interface Packages {
  readonly contained: ReadonlySet<string>;
  /** Those that its classes use and that neither it nor `java.*` holds. */
  readonly needed: ReadonlySet<string>;
}

/** Reads the classes at the root of a jar, with those for later Java releases. */
export async function scanPackages(archive: Archive): Promise<Packages> {
  const contained = new Set<string>();
  const referenced = new Set<string>();
  for (const entry of archive.matching(/\.class$/)) {
    const name = packageOf(entry.name.replace(/^META-INF\/versions\/\d+\//, ''));
    const inDefaultPackage = !entry.name.includes('/') && entry.name !== 'module-info.class';
    if ((name === null && !inDefaultPackage) || entry.size > MAX_CLASS_BYTES) continue;
    if (name !== null) contained.add(name);
    const classFile = readClassFile(await archive.read(entry, MAX_CLASS_BYTES));
    for (const used of classFile?.referencedPackages ?? []) referenced.add(used);
  }
  const needed = [...referenced].filter((name) => !contained.has(name) && !isJavaPackage(name));
  return { contained: new Set([...contained].sort()), needed: new Set(needed.sort()) };
}

export function isJavaPackage(name: string): boolean {
  return name === 'java' || name.startsWith('java.');
}
