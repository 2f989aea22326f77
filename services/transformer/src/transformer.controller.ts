import { Controller } from '@nestjs/common';
import {
  EMPTY_SNAPSHOT,
  transformerMessages,
  type BundleInput,
  type Proposal,
  type RepositoryCandidate,
} from '@syrma/contracts';
import { Handles, RevisionMirror } from '@syrma/platform';
import { candidatesFor } from './candidates.js';
import { importsByName } from './imports/bundle-imports.js';
import { RepositoryFeed } from './repository-feed.js';
import { RepositoryView } from './repository-view.js';
import { mayUseSpring } from './spring/spring-support.js';
import { transform, type Transformed } from './transform.js';

@Controller()
export class TransformerController {
  constructor(
    private readonly mirror: RevisionMirror,
    private readonly repository: RepositoryFeed,
  ) {}

  @Handles(transformerMessages.transform)
  async transform(proposal: Proposal): Promise<Transformed> {
    const { bundles, base, javaVersion } = proposal;
    const looksUp = bundles.some(dependsOnOthers);
    const [snapshot, repository] = looksUp
      ? await Promise.all([this.mirror.at(base), this.repository.current(javaVersion)])
      : [EMPTY_SNAPSHOT, new RepositoryView([], javaVersion)];
    return transform(proposal, snapshot.artifacts, repository);
  }

  @Handles(transformerMessages.candidates)
  async candidates(proposal: Proposal): Promise<{ candidates: RepositoryCandidate[] }> {
    const { base, javaVersion } = proposal;
    const [snapshot, repository] = await Promise.all([this.mirror.at(base), this.repository.current(javaVersion)]);
    return { candidates: candidatesFor(proposal, snapshot.artifacts, repository) };
  }
}

/** Most manifests follow from their own file, and then neither the revision nor the repository is fetched. */
function dependsOnOthers(bundle: BundleInput): boolean {
  const { headers, derivedHeaders } = bundle.descriptor;
  return (
    derivedHeaders !== undefined ||
    importsByName(headers) ||
    importsByName(bundle.headerOverrides) ||
    mayUseSpring(bundle)
  );
}
