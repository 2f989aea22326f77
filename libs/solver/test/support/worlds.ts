import fc from 'fast-check';

/** A bundle as plain data, which the brute force reads without any of the code under test. */
export interface Spec {
  key: string;
  name: string;
  version: number;
  singleton: boolean;
  host: Need | null;
  exports: { name: string; version: number; uses: string[] }[];
  imports: Need[];
  requires: Need[];
  provides: { name: string; version: number; uses: string[] }[];
  needs: Need[];
}

export interface Need {
  name: string;
  from: number;
  to: number;
  optional?: boolean;
  reexport?: boolean;
}

export const SYSTEM = {
  'Bundle-ManifestVersion': '2',
  'Bundle-SymbolicName': 'framework',
  'Export-Package': 'java.io',
  'Provide-Capability': 'osgi.ee;osgi.ee=JavaSE;version:List<Version>="1.6,1.7,1.8,9,11,17"',
};

const rarely = (oneIn: number) => fc.integer({ min: 1, max: oneIn }).map((roll) => roll === oneIn);
const version = fc.integer({ min: 1, max: 2 });
const range = fc.constantFrom(
  { from: 1, to: 2 },
  { from: 1, to: 2 },
  { from: 1, to: 2 },
  { from: 1, to: 1 },
  { from: 2, to: 2 },
);
const few = <Item extends { name: string }>(item: fc.Arbitrary<Item>, maxLength: number, minLength = 0) =>
  fc.uniqueArray(item, { selector: ({ name }) => name, minLength, maxLength, size: 'max' });

export interface Shape {
  bundles: number;
  packages: number;
  /** Whether there are required bundles, fragments, singletons and capabilities, beside packages. */
  everything: boolean;
}

/** Few names and versions, so that bundles collide. */
export function worlds({ bundles, packages, everything }: Shape): fc.Arbitrary<Spec[]> {
  const names = [...'abcdefgh'.slice(0, bundles - 2)];
  const packageNames = [...'pqrstuvw'.slice(0, packages)];
  const need = (among: string[]) =>
    fc
      .record({ name: fc.constantFrom(...among), range, optional: rarely(5), reexport: fc.boolean() })
      .map(({ range, ...rest }): Need => ({ ...rest, ...range }));
  const offer = (among: string[]) =>
    fc.record({ name: fc.constantFrom(...among), version, uses: fc.subarray(packageNames) });
  const sometimes = <Item>(oneIn: number, items: fc.Arbitrary<Item[]>) =>
    fc.tuple(rarely(oneIn), items).map(([taken, list]) => (taken && everything ? list : []));
  const bundle = fc.record({
    name: fc.constantFrom(...names),
    version,
    singleton: rarely(4).map((is) => is && everything),
    host: sometimes(6, few(need(names), 1, 1)).map(([host]) => (host ? { ...host, optional: false } : null)),
    exports: few(offer(packageNames), 2, 1),
    imports: few(need(packageNames), 3),
    requires: sometimes(2, few(need(names), 2)),
    provides: sometimes(4, few(offer(['x']), 1, 1)),
    needs: sometimes(5, few(need(['x']), 1, 1)),
  });
  return fc
    .uniqueArray(bundle, { selector: (each) => each.name + each.version, minLength: bundles - 1, maxLength: bundles })
    .map((specs) =>
      specs.map((spec) => {
        const requires = spec.requires.filter(({ name }) => name !== spec.name && name !== spec.host?.name);
        return { ...spec, requires, key: spec.name + spec.version };
      }),
    );
}

export function headersOf(spec: Spec): Record<string, string> {
  const rangeOf = ({ from, to }: Need) => `"[${from},${to}]"`;
  const optional = (need: Need) => (need.optional ? ';resolution:=optional' : '');
  const uses = (names: string[]) => (names.length > 0 ? `;uses:="${names}"` : '');
  const headers = {
    'Bundle-ManifestVersion': '2',
    'Bundle-SymbolicName': `${spec.name}${spec.singleton ? ';singleton:=true' : ''}`,
    'Bundle-Version': `${spec.version}`,
    'Fragment-Host': spec.host ? `${spec.host.name};bundle-version=${rangeOf(spec.host)}` : '',
    'Export-Package': spec.exports.map((each) => `${each.name};version=${each.version}${uses(each.uses)}`).join(),
    'Import-Package': spec.imports.map((each) => `${each.name};version=${rangeOf(each)}${optional(each)}`).join(),
    'Require-Bundle': spec.requires
      .map(
        (each) =>
          `${each.name};bundle-version=${rangeOf(each)}${optional(each)}${each.reexport ? ';visibility:=reexport' : ''}`,
      )
      .join(),
    'Provide-Capability': spec.provides
      .map((each) => `thing;thing=${each.name};version:Version=${each.version}${uses(each.uses)}`)
      .join(),
    'Require-Capability': spec.needs
      .map(
        (each) =>
          `thing;filter:="(&(thing=${each.name})(version>=${each.from})(version<=${each.to}))"${optional(each)}`,
      )
      .join(),
  };
  return Object.fromEntries(Object.entries(headers).filter(([, value]) => value !== ''));
}

export const inputsOf = (specs: Spec[]) => specs.map((spec) => ({ key: spec.key, headers: headersOf(spec) }));
