import { header, withHeaders, type Headers } from './headers.js';

const FIRST_MODULAR_JAVA = 9;
const REPLACEABLE_HEADERS = ['Import-Package', 'Require-Capability'];

/**
 * The manifest of a multi-release jar on one Java version. `releases` holds the supplemental manifests
 * (`META-INF/versions/N/OSGI-INF/MANIFEST.MF`) by N. Only the highest that the Java version reaches counts.
 */
export function withReleaseHeaders(
  headers: Headers,
  releases: Readonly<Record<string, Headers>> | undefined,
  javaVersion: number,
): Record<string, string> {
  const isMultiRelease = header(headers, 'Multi-Release')?.trim().toLowerCase() === 'true';
  const [newest] = Object.entries(isMultiRelease ? (releases ?? {}) : {})
    .filter(([release]) => Number(release) >= FIRST_MODULAR_JAVA && Number(release) <= javaVersion)
    .sort(([a], [b]) => Number(b) - Number(a));
  const replacements = REPLACEABLE_HEADERS.flatMap((name): [string, string][] => {
    const value = newest && header(newest[1], name);
    return value === undefined ? [] : [[name, value]];
  });
  return withHeaders(headers, Object.fromEntries(replacements));
}
