import {
  artifactKey,
  type InstalledArtifact,
  type InstalledBundle,
  type InstalledConfiguration,
} from '@syrma/contracts';

const common = { version: '1.0.0', origin: { kind: 'upload' }, started: true, order: 0, instance: '1' } as const;
const file = { sha256: '0'.repeat(64), fileName: 'file' };

export function installedBundle(name: string, overrides: Partial<InstalledBundle> = {}): InstalledBundle {
  const identity = { type: 'bundle', name, version: common.version } as const;
  const descriptor = { ...identity, file, warnings: [], headers: {} };
  return {
    ...common,
    ...identity,
    key: name,
    scope: null,
    file,
    descriptor,
    headerOverrides: {},
    headers: {},
    fragment: false,
    web: null,
    wires: [],
    ...overrides,
  };
}

export function installedConfiguration(name: string, scope: string | null, value: string): InstalledConfiguration {
  const identity = { type: 'configuration', name, version: common.version } as const;
  return {
    ...common,
    ...identity,
    key: artifactKey(identity, scope),
    scope,
    file,
    factoryPid: null,
    properties: { value },
    instance: value,
  };
}

export function artifactsOf(...artifacts: InstalledArtifact[]) {
  return new Map(artifacts.map((artifact) => [artifact.key, artifact]));
}
