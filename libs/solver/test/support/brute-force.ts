/** Tries every wiring of a small world against the rules, written out as plainly as they can be. */
import type { Need, Spec } from './worlds.js';

type Kind = 'imports' | 'requires' | 'needs';
type Allowed = (requirer: Spec, namespace: string, name: string, provider: Spec) => boolean;

interface Link {
  kind: Kind;
  need: Need;
  /** The host that provides it, and the bundle whose manifest says so. */
  host: Spec;
  declarer: Spec;
}

/** By host: itself and its fragments. */
type Parts = Map<Spec, Spec[]>;
type Wiring = Map<Spec, Link[]>;

const NAMESPACES = { imports: 'osgi.wiring.package', requires: 'osgi.wiring.bundle', needs: 'thing' };

const matches = (need: Need, offer: { name: string; version: number }) =>
  need.name === offer.name && need.from <= offer.version && offer.version <= need.to;

export function subsetsOf<Item>(items: Item[]): Item[][] {
  return items.reduce<Item[][]>((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);
}

function* combinations<Item>(choices: Item[][], taken: Item[] = []): Generator<Item[]> {
  if (taken.length === choices.length) yield taken;
  else for (const choice of choices[taken.length]!) yield* combinations(choices, [...taken, choice]);
}

/** Whether exactly these bundles can be wired together. With `claimed`, by those wires and with none left out. */
export function canBeWired(specs: Spec[], claimed?: Allowed): boolean {
  const singletons = specs.filter(({ singleton }) => singleton).map(({ name }) => name);
  if (new Set(singletons).size < singletons.length) return false;
  const hosts = specs.filter(({ host }) => !host);
  const fragments = specs.filter(({ host }) => host);
  const placements = fragments.map((fragment) => {
    const fitting = hosts.filter((host) => matches(fragment.host!, host));
    const taken = claimed && fitting.filter((host) => claimed(fragment, 'osgi.wiring.host', host.name, host));
    return (taken ? [taken] : subsetsOf(fitting)).filter(({ length }) => length > 0);
  });
  for (const placement of combinations(placements)) {
    const attached = (host: Spec) => fragments.filter((_, at) => placement[at]!.includes(host));
    if (hosts.some((host) => new Set(attached(host).map(({ name }) => name)).size < attached(host).length)) continue;
    if (hasLegalWiring(new Map(hosts.map((host) => [host, [host, ...attached(host)]])), claimed)) return true;
  }
  return false;
}

function hasLegalWiring(parts: Parts, claimed?: Allowed): boolean {
  const choices = [...parts].flatMap(([requirer, own]) =>
    own.flatMap((part) =>
      (['imports', 'requires', 'needs'] as const).flatMap((kind) =>
        part[kind].map((need) => {
          const links = linksFor(kind, need, parts).filter(
            ({ declarer }) => claimed?.(part, NAMESPACES[kind], need.name, declarer) ?? true,
          );
          const mayGoWithout = need.optional && (!claimed || links.length === 0);
          return [...links, ...(mayGoWithout ? [null] : [])].map((link) => ({ requirer, need, link }));
        }),
      ),
    ),
  );
  for (const chosen of combinations(choices)) {
    // A fragment's requirement has one provider on all its hosts.
    if (chosen.some((a) => chosen.some((b) => a.need === b.need && a.link?.declarer !== b.link?.declarer))) continue;
    const linksOf = (host: Spec) => chosen.flatMap(({ requirer, link }) => (requirer === host && link ? [link] : []));
    if (isLegal(parts, new Map([...parts.keys()].map((host) => [host, linksOf(host)])))) return true;
  }
  return false;
}

function linksFor(kind: Kind, need: Need, parts: Parts): Link[] {
  const offersOf = (host: Spec, part: Spec) =>
    ({ imports: part.exports, needs: part.provides, requires: part === host ? [host] : [] })[kind];
  return [...parts].flatMap(([host, own]) =>
    own
      .filter((part) => offersOf(host, part).some((offer) => matches(need, offer)))
      .map((declarer) => ({ kind, need, host, declarer })),
  );
}

function isLegal(parts: Parts, wiring: Wiring): boolean {
  const links = (host: Spec, kind: Kind) => wiring.get(host)!.filter((link) => link.kind === kind);
  const exportsOf = (host: Spec) => parts.get(host)!.flatMap(({ exports }) => exports);
  const importer = (host: Spec, name: string) => links(host, 'imports').find(({ need }) => need.name === name)?.host;
  const declares = (host: Spec, name: string) => exportsOf(host).some((each) => each.name === name);
  const keeps = (host: Spec, name: string) => declares(host, name) && (importer(host, name) ?? host) === host;

  for (const host of parts.keys()) {
    const isSound = (link: Link) => link.host === importer(host, link.need.name) && keeps(link.host, link.need.name);
    if (!links(host, 'imports').every(isSound)) return false;
  }

  const requiredBundles = (host: Spec) => {
    const found = new Set(links(host, 'requires').map((link) => link.host));
    for (const each of found) for (const link of links(each, 'requires')) if (link.need.reexport) found.add(link.host);
    return [...found];
  };
  const suppliers = (host: Spec, name: string) =>
    requiredBundles(host).flatMap((each) => (declares(each, name) ? [importer(each, name) ?? each] : []));
  /** The given exporters of a package, with those whose parts of it they require. */
  const whole = (exporters: Spec[], name: string) => {
    const found = new Set(exporters);
    for (const each of found) for (const supplier of suppliers(each, name)) found.add(supplier);
    return [...found];
  };
  const firstOf = (name: string, ...places: (Spec | undefined | false)[][]) =>
    whole(places.map((place) => place.filter((each) => !!each)).find(({ length }) => length > 0) ?? [], name);
  const seen = (host: Spec, name: string) =>
    firstOf(name, [importer(host, name)], [keeps(host, name) && host], suppliers(host, name));
  const used = (host: Spec, name: string) =>
    firstOf(name, [keeps(host, name) && host], suppliers(host, name), [importer(host, name)]);

  return [...parts.keys()].every((viewer) => {
    const pending: [Spec, string][] = [];
    const visited = new Set<string>();
    const visit = (exporters: Spec[], name: string) => {
      for (const host of exporters) {
        const isOwnCopy = host === viewer && whole([host], name).length === exporters.length;
        if (isOwnCopy || visited.has(host.key + name)) continue;
        visited.add(host.key + name);
        for (const each of exportsOf(host))
          if (each.name === name) pending.push(...each.uses.map((u): [Spec, string] => [host, u]));
      }
    };
    for (const { need, host } of links(viewer, 'imports')) visit(whole([host], need.name), need.name);
    for (const { name } of requiredBundles(viewer).flatMap(exportsOf)) {
      for (const supplier of suppliers(viewer, name)) visit(whole([supplier], name), name);
    }
    for (const { host, declarer } of links(viewer, 'needs')) {
      if (host !== viewer) for (const name of declarer.provides[0]!.uses) pending.push([host, name]);
    }
    for (const [host, name] of pending) {
      const [mine, theirs] = [seen(viewer, name), used(host, name)];
      if (!mine.every((each) => theirs.includes(each)) && !theirs.every((each) => mine.includes(each))) return false;
      visit(theirs, name);
    }
    return true;
  });
}
