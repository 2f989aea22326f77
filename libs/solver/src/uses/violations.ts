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

/** Checks the class spaces of one complete assignment. */
export class ViolationFinder {
  private readonly exposure: Exposure;
  private readonly union = new SetBuilder();
  private readonly supplies = new Map<Unit, { sources: Source[]; contested: Package[]; exposed: SparseSet }>();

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

    this.visitEntries(viewer, (source) => union.addAll(exposure.of(source)));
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

  /** The sources that a bundle's imports and capability wires lead to. */
  private visitEntries(viewer: Unit, visit: (source: Source, wire: Option) => void): void {
    for (const { options, requirement } of viewer.slots) {
      if (requirement.namespace === Namespace.bundle) continue;
      for (const wire of options) {
        if (!this.spaces.trail.isTrue(wire.literal)) continue;
        const { source } = wire.offer;
        if (!source.pkg || source.pkg.sources.length === 1) visit(source, wire);
        else for (const part of this.spaces.copyAt(source, source.pkg).sources) visit(part, wire);
      }
    }
  }

  /** All that requiring a bundle brings into a class space, its re-exports apart. */
  private supplyOf(unit: Unit): { sources: Source[]; contested: Package[]; exposed: SparseSet } {
    const known = this.supplies.get(unit);
    if (known) return known;
    const { spaces, union } = this;
    const sources: Source[] = [];
    const contested: Package[] = [];
    for (const source of spaces.catalogue.exportsOf(unit)) {
      const { pkg } = source;
      if (!pkg || !spaces.isOffered(source)) continue;
      if (spaces.isContested(pkg)) contested.push(pkg);
      if (pkg.sources.length === 1) sources.push(source);
      else sources.push(...spaces.copyAt(spaces.suppliedFor(source), pkg).sources);
    }
    for (const source of sources) union.addAll(this.exposure.of(source));
    const supply = { sources, contested, exposed: union.take() };
    this.supplies.set(unit, supply);
    return supply;
  }

  /** There may be none after all: a chain that comes back to the viewer ends there. */
  private shortestChain(viewer: Unit, target: Copy): Pick<Violation, 'entry' | 'chain'> | undefined {
    const { exposure } = this;
    const bit = exposure.bitOf(target);
    const cameFrom = new Map<Source, Source | Option | null>();
    const reach = (source: Source, from: Source | Option | null): void => {
      if (source.host === viewer || cameFrom.has(source) || !contains(exposure.of(source), bit)) return;
      cameFrom.set(source, from);
    };
    this.visitEntries(viewer, reach);
    for (const unit of this.spaces.requiredBy(viewer))
      for (const each of this.supplyOf(unit).sources) reach(each, null);
    for (const source of cameFrom.keys()) {
      const used = exposure.usedBy(source);
      this.budget.spend(5 * used.length);
      if (used.includes(target)) return traceBack(source, cameFrom);
      for (const copy of used) for (const next of copy.sources) reach(next, source);
    }
    return undefined;
  }
}

function traceBack(last: Source, cameFrom: Map<Source, Source | Option | null>): Pick<Violation, 'entry' | 'chain'> {
  const chain: Source[] = [];
  let link: Source | Option | null = last;
  for (; link && 'offers' in link; link = cameFrom.get(link) ?? null) chain.push(link);
  return { entry: link, chain: chain.reverse() };
}
