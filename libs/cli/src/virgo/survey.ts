import { examinePath, findHighest, providersFirst } from '@syrma/artifacts';
import { artifactKey, type ArtifactType, type Descriptor } from '@syrma/contracts';
import { SyrmaError, type ErrorBody } from '@syrma/contracts/errors';
import { showStatus } from '../output/index.js';
import type { Installation } from './installation.js';

/** Virgo's own bundles and plans, and the services and web container that each Syrma node brings itself. */
const SERVER_PART = new RegExp(
  '^(org\\.eclipse\\.virgo|com\\.springsource\\.(kernel|server|repository|osgi)|org\\.eclipse\\.gemini|' +
    'org\\.springframework\\.osgi|osgi\\.console|org\\.eclipse\\.osgi|org\\.eclipse\\.equinox\\.(cm|ds|event|http|region)|' +
    '(com\\.springsource\\.|oevm\\.)?(org\\.apache\\.(catalina|coyote|el|jasper|juli|tomcat)|javax\\.(servlet(?!\\.jsp\\.jstl)|el|websocket)))([.-]|$)',
);

export interface Found {
  readonly path: string;
  readonly descriptor: Descriptor;
}

export interface Survey {
  readonly repository: Found[];
  /** What Virgo deployed from its initial artifacts and its pickup folder. */
  readonly applications: Found[];
  readonly serverParts: string[];
  readonly unusable: { path: string; deployed: boolean; error: ErrorBody }[];
}

/** Examines each file of an installation, and sets aside those that belong to Virgo itself. */
export async function surveyOf(installation: Installation): Promise<Survey> {
  const [serverParts, unusable]: [string[], Survey['unusable']] = [[], []];
  const examineAll = async (paths: readonly string[], deployed: boolean): Promise<Found[]> => {
    const found = new Map<string, Found>();
    for (const path of paths) {
      showStatus(`Reading ${path}`);
      try {
        const descriptor = await examinePath(path);
        const key = artifactKey(descriptor, null);
        if (SERVER_PART.test(descriptor.name)) serverParts.push(path);
        else if (!found.has(key)) found.set(key, { path, descriptor });
      } catch (error) {
        if (!(error instanceof SyrmaError)) throw error;
        unusable.push({ path, deployed, error: error.toJSON() });
      }
    }
    return [...found.values()];
  };

  const repository = await examineAll(installation.repository, false);
  const initialPaths = installation.initialArtifacts.flatMap((uri) => {
    const [, type, name, version] = /^repository:([^/]+)\/([^/]+)(?:\/(.+))?$/.exec(uri) ?? [];
    if (name === undefined) return [uri];
    if (SERVER_PART.test(name)) return [];
    const query = { type: type as ArtifactType, name, range: version && `[${version},${version}]` };
    const { match } = findHighest(
      repository.map(({ descriptor }) => descriptor),
      query,
    );
    return [repository.find(({ descriptor }) => descriptor === match)?.path ?? uri];
  });
  const initial = await examineAll(initialPaths, true);
  const pickup = (await examineAll(installation.pickup, true)).sort((a, b) =>
    providersFirst(a.descriptor, b.descriptor),
  );
  return { repository, applications: [...initial, ...pickup], serverParts, unusable };
}
