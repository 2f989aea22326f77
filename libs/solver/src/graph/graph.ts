import { compareVersions, fits, Namespace, type Requirement } from '@syrma/osgi';
import { appended, NOTHING } from '../lists.js';
import { isVisible, type Module, type Problem } from '../problem.js';
import { TRUE, type Literal } from '../sat/literal.js';
import type { Sat } from '../sat/sat.js';
import { addSlot, attach, Catalogue } from './catalogue.js';
import { Slot, Unit, type Offer, type Role } from './model.js';
import { byPreference } from './preference.js';
import { provisionable } from './provisionable.js';
import type { Rule } from './rules.js';

/** Every bundle that is to be wired, with each requirement's options and a variable for each open question. */
export class Graph {
  readonly system: Unit;
  readonly wanted: readonly Unit[];
  readonly candidates: readonly Unit[];
  readonly slots: Slot[] = [];
  readonly catalogue: Catalogue;
  private readonly demand: ReadonlyMap<string, number>;

  constructor(
    readonly problem: Problem,
    private readonly sat: Sat<Rule>,
  ) {
    this.demand = provisionable(problem);
    const reachable = problem.candidates.filter(({ key }) => this.demand.has(key));
    this.system = new Unit(problem.system, 'system', TRUE, -1);
    this.wanted = this.unitsOf(problem.wanted, 'wanted');
    this.candidates = this.unitsOf(reachable, 'candidate');
    const open = [...this.wanted, ...this.candidates];
    this.catalogue = new Catalogue(problem, [this.system, ...open]);
    for (const unit of open) this.findHosts(unit);
    for (const unit of [this.system, ...open]) this.addRequirements(unit);
  }

  /** Of two versions of one bundle, the higher takes the earlier place. */
  private unitsOf(modules: readonly Module[], role: Role): Unit[] {
    const firstPlace = new Map<string, number>();
    for (const { bundle } of modules) if (!firstPlace.has(bundle.name)) firstPlace.set(bundle.name, firstPlace.size);
    const placeOf = ({ bundle }: Module): number => firstPlace.get(bundle.name) ?? 0;
    const sorted =
      firstPlace.size === modules.length
        ? modules
        : modules.toSorted((a, b) => placeOf(a) - placeOf(b) || compareVersions(b.bundle.version, a.bundle.version));
    return sorted.map((module, at) => new Unit(module, role, this.sat.newVariable(), at + 1));
  }

  private findHosts(fragment: Unit): void {
    const { bundle, scope } = fragment.module;
    if (bundle.host === null) return;
    const hosts = this.catalogue.offers(Namespace.host, bundle.host.name);
    const hasHostInScope = hosts.some(({ declarer }) => declarer.module.scope === scope);
    const takesFragments = ({ declarer: { role, module } }: Offer): boolean =>
      (role === 'system' ? this.problem.extensions : role !== 'running') && (!hasHostInScope || module.scope === scope);
    const slot = this.addRequirement(bundle.host, fragment, fragment, fragment.present, hosts.filter(takesFragments));
    for (const { offer, literal } of slot?.options ?? []) attach(fragment, offer.declarer, literal);
  }

  private addRequirements(unit: Unit): void {
    const { host, requirements } = unit.module.bundle;
    for (const requirement of requirements) {
      if (host === null || requirement.namespace === Namespace.executionEnvironment) {
        this.addRequirement(requirement, unit, unit, unit.present);
      } else {
        for (const { host, literal } of unit.attachments) this.addRequirement(requirement, unit, host, literal);
      }
    }
  }

  private addRequirement(
    requirement: Requirement,
    declarer: Unit,
    host: Unit,
    active: Literal,
    among?: readonly Offer[],
  ): Slot | undefined {
    const { namespace, name, optional, multiple } = requirement;
    const pkg = namespace === Namespace.package && name !== null && !multiple ? this.catalogue.package(name) : null;
    const offers = this.matching(
      among ?? pkg?.offers ?? this.catalogue.offers(namespace, name),
      requirement,
      declarer,
      host,
    );
    if (offers.length === 0 && (optional || declarer === this.system)) return undefined;
    const slot = new Slot(requirement, declarer, host, active, pkg);
    const isForced = offers.length === 1 && !optional;
    for (const offer of offers) {
      slot.options = appended(slot.options, { slot, offer, literal: isForced ? active : this.sat.newVariable() });
    }
    if (optional && !multiple) slot.unwired = this.sat.newVariable();
    addSlot(slot);
    this.slots.push(slot);
    return slot;
  }

  private matching(offers: readonly Offer[], requirement: Requirement, declarer: Unit, host: Unit): readonly Offer[] {
    let matches: readonly Offer[] = NOTHING;
    for (const offer of offers) {
      if (!isVisible(offer.declarer.module, declarer.module) || !fits(offer.capability, requirement)) continue;
      if (offer.declarer.role === 'candidate' && this.problem.noProvisioning.has(declarer.module.key)) continue;
      // The framework is wired before any bundle, so it and its fragments can have only what it has itself.
      if (host === this.system && (declarer === host ? offer.declarer : offer.source.host) !== host) continue;
      matches = offers.length === 1 ? offers : appended(matches, offer);
    }
    if (matches.length < 2) return matches;
    const sorted = byPreference(matches, requirement, declarer, this.problem, this.demand);
    // A package that one bundle exports in several versions is one choice.
    const isFirstOfItsKind = (offer: Offer): boolean =>
      offer.source.offers.length === 1 ||
      offer === sorted.find(({ source, declarer }) => source === offer.source && declarer === offer.declarer);
    return sorted.every(isFirstOfItsKind) ? sorted : sorted.filter(isFirstOfItsKind);
  }
}
