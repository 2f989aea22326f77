import type { BundleDescriptor, Headers } from '@syrma/contracts';
import { header, SYSTEM_BUNDLE_ALIAS, withHeaders, withReleaseHeaders } from '@syrma/osgi';

export const SYSTEM_BUNDLE_NAMES = [SYSTEM_BUNDLE_ALIAS, 'org.eclipse.osgi'];

/**
 * A bundle's manifest as far as its own file decides it: named, raised to manifest version 2, with what its classes
 * export and import if it is a plain jar, and as it reads on one Java version.
 */
export function ownHeaders(descriptor: BundleDescriptor, javaVersion: number): Headers {
  const { headers, derivedHeaders = {}, releaseHeaders } = descriptor;
  const changes: Record<string, string | undefined> = { 'Bundle-UpdateLocation': undefined };
  if (!(Number(header(headers, 'Bundle-ManifestVersion')) >= 2)) changes['Bundle-ManifestVersion'] = '2';
  if (!header(headers, 'Bundle-SymbolicName')?.trim()) {
    changes['Bundle-SymbolicName'] = descriptor.name.replace(/[^\w.-]/g, '_');
    changes['Bundle-Version'] = descriptor.version;
  }
  for (const [name, value] of Object.entries(derivedHeaders)) changes[name] = header(headers, name)?.trim() || value;
  return withReleaseHeaders(withHeaders(headers, changes), releaseHeaders, javaVersion);
}
