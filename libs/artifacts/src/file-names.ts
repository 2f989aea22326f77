const SUFFIX = /\.(jar|war|par|plan|properties|libd)$/i;

export type Suffix = 'jar' | 'war' | 'par' | 'plan' | 'properties' | 'libd';

/** In lower case; null unless it is the suffix of an artifact. */
export function suffixOf(fileName: string): Suffix | null {
  return (SUFFIX.exec(fileName)?.[1]?.toLowerCase() as Suffix | undefined) ?? null;
}

/** What names an artifact that states no name of its own. */
export function stemOf(fileName: string): string {
  return fileName.replace(SUFFIX, '') || fileName;
}

/** Hidden files, and what editors, browsers and archivers leave beside the real ones. */
export function isStray(fileName: string): boolean {
  return /^[.~]|~$|^(__MACOSX|Thumbs\.db|desktop\.ini)$|\.(tmp|part|partial|filepart|crdownload|swp|bak)$/i.test(
    fileName,
  );
}
