import type { Artifacts } from '@syrma/contracts';

/** An artifact that a delta left alone is the same object, so this compares no content. */
export function changedKeys(before: Artifacts, after: Artifacts): string[] {
  const keys: string[] = [];
  for (const [key, artifact] of after) if (before.get(key) !== artifact) keys.push(key);
  for (const key of before.keys()) if (!after.has(key)) keys.push(key);
  return keys;
}
