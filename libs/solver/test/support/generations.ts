import type { World } from '../../src/index.js';
import { SYSTEM } from './worlds.js';

export interface GenerationsShape {
  libraries: number;
  applications: number;
  /** How many other libraries each one imports and exposes, and how many each application imports. */
  dependencies: number;
  imports: number;
  /** What generation G of a library accepts of others. Its own generation always is among them. */
  accepts: 'any' | 'same-or-newer';
  /** Whether each library numbers the generations its own way. That needs `any`. */
  shuffled?: boolean;
  seed: number;
}

export const GENERATIONS: GenerationsShape = {
  libraries: 300,
  applications: 100,
  dependencies: 3,
  imports: 8,
  accepts: 'same-or-newer',
  seed: 1,
};

/**
 * Libraries in three generations, each exposing others through `uses`, and applications pinned to one generation.
 * Wiring each generation to itself is legal, while the newest provider is often the wrong one.
 */
export function generations(shape: GenerationsShape): World {
  let state = shape.seed;
  const below = (limit: number) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const some = (count: number, limit: number) => [
    ...new Set(Array.from({ length: limit && count }, () => below(limit))),
  ];
  const bundle = (name: string, version: number, imports: string[], exported?: string) => ({
    key: `${name}-${version}`,
    headers: {
      'Bundle-ManifestVersion': '2',
      'Bundle-SymbolicName': name,
      'Bundle-Version': `${version}`,
      ...(imports.length > 0 && { 'Import-Package': imports.join() }),
      ...(exported && { 'Export-Package': exported }),
    },
  });
  const rangeFor = (generation: number) => `[${shape.accepts === 'any' ? 1 : generation},4)`;
  const versionOf = (library: number, generation: number) =>
    shape.shuffled ? ((generation + ((library * 7) >> 1)) % 3) + 1 : generation;

  const libraries = Array.from({ length: shape.libraries }, (_, library) => {
    const used = some(shape.dependencies, library).map((other) => `lib${other}`);
    const uses = used.length > 0 ? `;uses:="${used}"` : '';
    return [1, 2, 3].map((generation) => {
      const imports = used.map((name) => `${name};version="${rangeFor(generation)}"`);
      return bundle(
        `lib${library}`,
        generation,
        imports,
        `lib${library};version=${versionOf(library, generation)}${uses}`,
      );
    });
  });
  const applications = Array.from({ length: shape.applications }, (_, application) => {
    const pinned = (library: number) => {
      const version = versionOf(library, (application % 3) + 1);
      return `lib${library};version="[${version},${version + 1})"`;
    };
    return bundle(`app${application}`, 1, some(shape.imports, shape.libraries).map(pinned));
  });
  return { system: SYSTEM, bundles: [...libraries.flat(), ...applications] };
}
