import type { Budget } from '../budget.js';
import type { Graph } from '../graph/graph.js';
import type { Package, Source, Unit } from '../graph/model.js';
import type { Route, Rule } from '../graph/rules.js';
import { not, type Literal } from '../sat/literal.js';
import type { Sat } from '../sat/sat.js';
import { ClassSpaces } from './class-spaces.js';
import { Copies, type Copy } from './copy.js';
import { Support } from './support.js';
import { ViolationFinder, type Violation } from './violations.js';

interface Lemma {
  readonly literals: Literal[];
  readonly rule: Rule;
}

/**
 * Enforces `uses` lazily. It checks a complete wiring and turns each violation into clauses, over variables that mean
 * "this source exposes that copy". Chains share those variables, so a lesson holds for every chain through a source,
 * and the clauses stay polynomial in number where the chains are exponential.
 */
export class UsesTheory {
  private readonly copies = new Copies();
  private readonly variables = new Map<string, Literal>();
  private readonly stated = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly sat: Sat<Rule>,
    private readonly budget: Budget,
  ) {}

  /** Whether the current assignment is consistent. If not, it is undone, and clauses now rule it out. */
  accepts(): boolean {
    const { graph, sat, budget } = this;
    const spaces = new ClassSpaces(graph.catalogue, sat.trail, this.copies);
    const finder = new ViolationFinder(spaces, budget);
    const lemmas = [...graph.wanted, ...graph.candidates]
      .filter(({ present, module }) => sat.trail.isTrue(present) && module.bundle.host === null)
      .flatMap((viewer) => finder.violationsOf(viewer))
      .flatMap((violation) => this.lemmasFor(violation, spaces));
    if (lemmas.length === 0) return true;
    budget.spend(100 * lemmas.length);
    sat.restart();
    for (const { literals, rule } of lemmas) {
      const key = literals.join();
      if (this.stated.has(key)) continue;
      this.stated.add(key);
      sat.add(literals, rule);
    }
    return false;
  }

  private lemmasFor(violation: Violation, spaces: ClassSpaces): Lemma[] {
    const { viewer, seen, exposed, chain } = violation;
    const exposes = chain.map((source) => this.exposes(source, exposed, viewer));
    const links = chain.map((source, at): Lemma => {
      const [literal, next = null] = exposes.slice(at) as [Literal, Literal?];
      const to = chain[at + 1] ?? partOnlyIn(exposed, seen);
      const pkg = to.pkg as Package;
      const support = new Support(spaces, source.host, pkg).used();
      const stating = source.offers.find((o) => spaces.trail.isTrue(o.literal) && o.capability.uses.includes(pkg.name));
      // A source is only ever reached while its host is present, so only a fragment's offer is a condition.
      const conditions = stating && stating.declarer !== source.host ? [stating.literal] : [];
      if (next !== null) conditions.push(next);
      return {
        literals: [literal, ...[...support.literals, ...conditions].map(not)],
        rule: { kind: 'exposes', literal, route: support.routeTo(to), next },
      };
    });
    return [...links, this.clash(violation, exposes[0] as Literal, spaces)];
  }

  private clash(violation: Violation, exposes: Literal, spaces: ClassSpaces): Lemma {
    const { viewer, seen, exposed } = violation;
    const { pkg } = exposed;
    const entry = entryOf(violation, spaces);
    const view = new Support(spaces, viewer, pkg).seen();
    const rule: Rule = {
      kind: 'clash',
      pkg,
      entry: entry.route,
      exposes,
      seen: view.routeTo(partOnlyIn(seen, exposed)),
    };
    const premises = [exposes, ...entry.literals];
    const wire = spaces.importOf(viewer, pkg);
    const mayBeSplit = ({ host }: Source): boolean => spaces.catalogue.withSlots(host).requiredBundles.length > 0;
    if (!wire || mayBeSplit(wire.offer.source)) {
      return { literals: [...premises, viewer.present, ...view.literals].map(not), rule };
    }
    // Saying what the import must be, rather than what it may not be, rules out all other exporters at once.
    const { active, unwired, options } = wire.slot;
    const possible = options.filter(({ offer: { source } }) => exposed.sources.includes(source) || mayBeSplit(source));
    return { literals: [...[...premises, active].map(not), unwired, ...possible.map(({ literal }) => literal)], rule };
  }

  /** A chain ends where it returns to its viewer. That changes what is exposed only under Require-Bundle. */
  private exposes(source: Source, copy: Copy, viewer: Unit): Literal {
    const key = `${source.id} ${copy.id} ${viewer.requiredBundles.length > 0 ? viewer.present : ''}`;
    let literal = this.variables.get(key);
    if (literal === undefined) this.variables.set(key, (literal = this.sat.newVariable()));
    return literal;
  }
}

function entryOf({ viewer, entry, chain }: Violation, spaces: ClassSpaces): { literals: Literal[]; route: Route } {
  const first = chain[0] as Source;
  if (entry?.offer.source === first) {
    return { literals: [entry.literal], route: { from: viewer, wires: [entry], to: first } };
  }
  const support = new Support(spaces, viewer, first.pkg as Package);
  const { literals } = entry ? support.through(entry) : support.required();
  return { literals, route: support.routeTo(first) };
}

function partOnlyIn(copy: Copy, other: Copy): Source {
  return copy.sources.find((source) => !other.sources.includes(source)) as Source;
}
