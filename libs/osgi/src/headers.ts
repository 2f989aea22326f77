/** The main section of a manifest, with names as they were written. */
export type Headers = Readonly<Record<string, string>>;

/** Header names are case-insensitive. */
export function header(headers: Headers, name: string): string | undefined {
  if (Object.hasOwn(headers, name)) return headers[name];
  const wanted = name.toLowerCase();
  for (const key of Object.keys(headers)) {
    if (key.length === wanted.length && key.toLowerCase() === wanted) return headers[key];
  }
  return undefined;
}

/** A copy in which each change replaces its header, whatever the letter case. `undefined` removes one. */
export function withHeaders(
  headers: Headers,
  changes: Readonly<Record<string, string | undefined>>,
): Record<string, string> {
  const result = new Map<string, [string, string]>();
  for (const [name, value] of [...Object.entries(headers), ...Object.entries(changes)]) {
    if (value === undefined) result.delete(name.toLowerCase());
    else result.set(name.toLowerCase(), [name, value]);
  }
  return Object.fromEntries(result.values());
}
