import { Namespace } from '@syrma/osgi';
import type { Budget } from '../budget.js';
import type { Option, Package, Source, Unit } from '../graph/model.js';
import type { ClassSpaces } from './class-spaces.js';
import { areCompatible, type Copy } from './copy.js';
import { Exposure } from './exposure.js';
import { contains, SetBuilder, type SparseSet } from './sparse-set.js';

/** A bundle sees one copy of a package, while a chain of `uses` exposes another to it. */
export interface Violation {
  readonly viewer: Unit;
  readonly seen: Copy;
  readonly exposed: Copy;
  /** The wire that leads to the chain; null if Require-Bundle does. */
  readonly entry: Option | null;
  /** Each source uses the package of the next, and the last uses the exposed copy. */
  readonly chain: readonly Source[];
}

/** All that requiring a bundle brings into a class space, its re-exports apart. */
interface Supply {
  readonly sources: readonly Source[];
  readonly contested: readonly Package[];
  readonly exposed: SparseSet;
}

/** Checks the class spaces of one complete assignment. */
export class ViolationFinder {
  private readonly exposure: Exposure;
  private readonly union = new SetBuilder();
  private readonly supplies = new Map<Unit, Supply>();

  constructor(
    private readonly spaces: ClassSpaces,
    private readonly budget: Budget,
  ) {
    this.exposure = new Exposure(spaces, budget);
  }

  violationsOf(viewer: Unit): Violation[] {
    const { spaces, exposure, union } = this;
    this.budget.spend(5 * viewer.slots.length + 1);
    const required = [...spaces.requiredBy(viewer)].map((unit) => this.supplyOf(unit));
    const contested = new Set<Package>();
    for (const { pkg } of viewer.slots) if (pkg && spaces.isContested(pkg)) contested.add(pkg);
    for (const { pkg } of spaces.catalogue.exportsOf(viewer)) if (pkg && spaces.isContested(pkg)) contested.add(pkg);
    for (const supply of required) for (const pkg of supply.contested) contested.add(pkg);
    if (contested.size === 0) return [];

    this.visitEntries(viewer, ({ offer }) => this.addExposedAt(offer.source));
    for (const supply of required) union.addAll(supply.exposed);
    const exposedToViewer = union.take();
    const violations: Violation[] = [];
    for (const pkg of contested) {
      const copies = exposure.copiesOf(pkg);
      const seen = copies.length > 0 && spaces.seenBy(viewer, pkg);
      if (!seen) continue;
      for (const exposed of copies) {
        if (exposed === seen || !contains(exposedToViewer, exposure.bitOf(exposed))) continue;
        const found = areCompatible(seen, exposed) ? undefined : this.shortestChain(viewer, exposed);
        if (found) violations.push({ viewer, seen, exposed, ...found });
      }
    }
    return violations;
  }

  /** A bundle's imports and capability wires. */
  private visitEntries(viewer: Unit, visit: (wire: Option) => void): void {
    for (const { options, requirement } of viewer.slots) {
      if (requirement.namespace === Namespace.bundle) continue;
      for (const wire of options) if (this.spaces.trail.isTrue(wire.literal)) visit(wire);
    }
  }

  private addExposedAt(source: Source): void {
    if (!source.pkg || source.pkg.sources.length === 1) this.union.addAll(this.exposure.of(source));
    else for (const part of partsAt(source, this.spaces)) this.union.addAll(this.exposure.of(part));
  }

  private supplyOf(unit: Unit): Supply {
    const known = this.supplies.get(unit);
    if (known) return known;
    const { spaces } = this;
    const sources: Source[] = [];
    const contested: Package[] = [];
    for (const source of spaces.catalogue.exportsOf(unit)) {
      const { pkg } = source;
      if (!pkg || !spaces.isOffered(source)) continue;
      if (spaces.isContested(pkg)) contested.push(pkg);
      sources.push(pkg.sources.length === 1 ? source : spaces.suppliedFor(source));
    }
    for (const source of sources) this.addExposedAt(source);
    const supply = { sources, contested, exposed: this.union.take() };
    this.supplies.set(unit, supply);
    return supply;
  }

  /** There may be none after all: a chain that comes back to the viewer's own copy of a package ends there. */
  private shortestChain(viewer: Unit, target: Copy): Pick<Violation, 'entry' | 'chain'> | undefined {
    const { exposure, spaces } = this;
    const bit = exposure.bitOf(target);
    const cameFrom = new Map<Source, Source | Option | null>();
    const reach = (sources: readonly Source[], from: Source | Option | null): void => {
      for (const source of sources) {
        if (cameFrom.has(source) || !contains(exposure.of(source), bit)) continue;
        if (source.host !== viewer || partsAt(source, spaces).length < sources.length) cameFrom.set(source, from);
      }
    };
    this.visitEntries(viewer, (wire) => reach(partsAt(wire.offer.source, spaces), wire));
    for (const unit of spaces.requiredBy(viewer)) {
      for (const source of this.supplyOf(unit).sources) reach(partsAt(source, spaces), null);
    }
    for (const source of cameFrom.keys()) {
      const used = exposure.usedBy(source);
      this.budget.spend(5 * used.length);
      if (used.includes(target)) return traceBack(source, cameFrom);
      for (const copy of used) reach(copy.sources, source);
    }
    return undefined;
  }
}

function partsAt(source: Source, spaces: ClassSpaces): readonly Source[] {
  return source.pkg ? spaces.copyAt(source, source.pkg).sources : [source];
}

function traceBack(last: Source, cameFrom: Map<Source, Source | Option | null>): Pick<Violation, 'entry' | 'chain'> {
  const chain: Source[] = [];
  let link: Source | Option | null = last;
  for (; link && 'offers' in link; link = cameFrom.get(link) ?? null) chain.push(link);
  return { entry: link, chain: chain.reverse() };
}
