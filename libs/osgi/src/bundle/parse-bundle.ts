import type { Headers } from '../headers.js';
import { parseVersion, tryParseVersion, ZERO_VERSION } from '../version.js';
import { exportedPackages, identityCapabilities, providedCapabilities, type Owner } from './capabilities.js';
import { HeaderReader, invalid } from './header-reader.js';
import { SYSTEM_BUNDLE_ALIAS, type Bundle } from './model.js';
import { platformRequirements } from './platform-requirements.js';
import { fragmentHost, importedPackages, requiredBundles, requiredCapabilities } from './requirements.js';

export interface ParseBundleOptions {
  /** The framework's own manifest, which may export `java.*` and provide `osgi.ee` and `osgi.native`. */
  system?: boolean;
}

/** They play no part in wiring, but a framework refuses a bundle in which they are malformed. */
const OTHER_CLAUSE_HEADERS = [
  'Bundle-ActivationPolicy',
  'Bundle-ClassPath',
  'Eclipse-BuddyPolicy',
  'Eclipse-RegisterBuddy',
];

/** Turns headers into capabilities and requirements. Throws MANIFEST_INVALID for what a framework would not install. */
export function parseBundle(headers: Headers, { system = false }: ParseBundleOptions = {}): Bundle {
  const reader = new HeaderReader(headers);
  const [identity] = reader.wiringClauses('Bundle-SymbolicName', (clause) => [clause]);
  if (!identity && reader.strict && !system) {
    throw invalid('Bundle-SymbolicName is missing.', 'Add it; Bundle-ManifestVersion: 2 requires it.');
  }
  const name = identity?.paths.join(';') ?? (system ? SYSTEM_BUNDLE_ALIAS : '');
  const version = reader.value('Bundle-Version', reader.strict ? parseVersion : tryParseVersion) ?? ZERO_VERSION;
  const host = fragmentHost(reader);
  const names = [...new Set([name, system ? SYSTEM_BUNDLE_ALIAS : ''])].filter((each) => each !== '');
  const owner: Owner = { names, version, system, fragment: host !== null };
  const exports = exportedPackages(reader, owner);
  for (const other of OTHER_CLAUSE_HEADERS) reader.clauses(other, () => []);
  const nameClause = identity ?? { paths: [name], attributes: {}, directives: {}, types: {} };
  return {
    name,
    version,
    singleton: (identity?.directives.singleton ?? identity?.attributes.singleton) === 'true',
    host,
    capabilities: [
      ...(name === '' ? [] : identityCapabilities(nameClause, owner)),
      ...exports,
      ...providedCapabilities(reader, owner),
    ],
    requirements: [
      ...importedPackages(reader, exports),
      ...requiredBundles(reader, name),
      ...requiredCapabilities(reader),
      ...platformRequirements(reader),
    ],
  };
}
