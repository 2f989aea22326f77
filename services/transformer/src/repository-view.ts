import { ownHeaders } from '@syrma/artifacts';
import type { BundleDescriptor, Descriptor } from '@syrma/contracts';
import { parseVersion } from '@syrma/osgi';
import { highestFirst, type Offers } from './offers.js';

/** The repository chain at one moment, for one Java version. */
export class RepositoryView {
  readonly descriptors: readonly BundleDescriptor[];
  readonly bundles: Offers;
  readonly libraries: Offers;

  constructor(
    descriptors: readonly Descriptor[],
    readonly javaVersion: number,
  ) {
    this.descriptors = descriptors.filter((descriptor) => descriptor.type === 'bundle');
    this.bundles = highestFirst(() =>
      this.descriptors.map((bundle) => ({
        name: bundle.name,
        version: parseVersion(bundle.version),
        headers: () => ownHeaders(bundle, javaVersion),
      })),
    );
    this.libraries = highestFirst(() =>
      descriptors
        .filter((descriptor) => descriptor.type === 'library')
        .map(({ name, version, headers }) => ({ name, version: parseVersion(version), headers: () => headers })),
    );
  }
}
