import { join, parse, sep } from 'node:path';
import { isStray, suffixOf } from './file-names.js';

/**
 * The artifacts that an absolute, Ant-style pattern names, sorted. `*` and `?` match within a name, `**` matches
 * folders, and `{anything}` means `*`. A pattern that ends in a folder's name takes the artifacts in that folder.
 */
export async function expandPattern(pattern: string): Promise<string[]> {
  const { glob, escapePath } = await import('tinyglobby');
  const segments = pattern.replace(/\{[^}/]*\}/g, '*').split(sep === '/' ? '/' : /[\\/]/);
  if (!segments.some((segment) => /[*?]/.test(segment)) && suffixOf(pattern) === null) segments.push('*');
  const fixed = segments.slice(0, -1).findIndex((segment) => /[*?]/.test(segment));
  const cut = fixed < 0 ? segments.length - 1 : fixed;
  const cwd = segments.slice(0, cut).join(sep) || sep;
  const rest = segments.slice(cut).map((segment) => segment.replace(/[^*?]+/g, (text) => escapePath(text)));
  const found = await glob(rest.join('/'), { cwd, onlyFiles: false, expandDirectories: false });
  return found
    .map((path) => join(cwd, path.replace(/\/$/, '')))
    .filter((path) => suffixOf(path) !== null && !isStray(parse(path).base))
    .sort();
}
