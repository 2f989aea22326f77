import type { Graph } from '../graph/graph.js';
import type { Option, Package, Source, Unit } from '../graph/model.js';

/** Bundles that are wired together, and the one copy of each contested package that they have between them. */
interface Family {
  readonly members: Unit[];
  readonly copies: Map<Package, Source>;
}

/**
 * For each choice, a provider that keeps the requirer in a family without two copies of any package. Families start
 * from the imports that leave no choice, so this finds generations whose version numbers do not line up.
 */
export function families({ slots, catalogue, wanted }: Graph): Option[] {
  const byUnit = new Map<Unit, Family>();
  const familyOf = (unit: Unit): Family => {
    let family = byUnit.get(unit);
    if (family) return family;
    byUnit.set(unit, (family = { members: [unit], copies: new Map() }));
    for (const source of catalogue.exportsOf(unit)) {
      if (source.pkg && source.pkg.sources.length > 1) family.copies.set(source.pkg, source);
    }
    return family;
  };
  const sizeOf = (unit: Unit): number => familyOf(unit).members.length;
  const join = ({ slot, offer }: Option): boolean => {
    const [a, b] = [familyOf(slot.host), familyOf(offer.source.host)];
    if (a === b) return true;
    const [small, large] = a.members.length < b.members.length ? [a, b] : [b, a];
    for (const [pkg, source] of small.copies) if ((large.copies.get(pkg) ?? source) !== source) return false;
    for (const [pkg, source] of small.copies) large.copies.set(pkg, source);
    for (const member of small.members) {
      large.members.push(member);
      byUnit.set(member, large);
    }
    return true;
  };

  for (const { options, pkg } of slots) {
    if (options.length === 1 && pkg && pkg.sources.length > 1) options.forEach(join);
  }
  const guesses: Option[] = [];
  const settled = new Set<Unit>();
  for (const founder of wanted.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const pending = [founder];
    for (let unit = pending.pop(); unit; unit = pending.pop()) {
      if (settled.has(unit)) continue;
      settled.add(unit);
      for (const { options } of unit.slots.filter((slot) => slot.options.length > 1)) {
        const guess = options.toSorted((a, b) => sizeOf(b.offer.source.host) - sizeOf(a.offer.source.host)).find(join);
        if (!guess) continue;
        guesses.push(guess);
        pending.push(guess.offer.source.host);
      }
    }
  }
  return guesses;
}
