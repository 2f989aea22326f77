import { Namespace } from '@syrma/osgi';
import { FALSE, not, TRUE, type Literal } from '../sat/literal.js';
import type { Sat } from '../sat/sat.js';
import type { Graph } from './graph.js';
import type { Option, Slot, Source, Unit } from './model.js';
import type { Rule } from './rules.js';

/** States every rule of wiring as clauses, but for `uses`, whose clauses are added as they prove necessary. */
export function encode(graph: Graph, sat: Sat<Rule>): void {
  for (const slot of graph.slots) if (!slot.requirement.multiple) encodeExclusion(slot, sat);
  const needed = new Map<Literal, Literal>();
  for (const slot of graph.slots) {
    encodeChoice(slot, sat, needed);
    if (slot.sibling) encodeOneImport(slot, sat);
    for (const wire of slot.pkg ? slot.options : []) {
      const { source } = wire.offer;
      if (source.host === slot.host) continue;
      source.kept ??= encodeSubstitution(source, graph, sat);
      if (source.kept !== TRUE) sat.add([not(wire.literal), source.kept], slot);
    }
  }
  for (const unit of [graph.system, ...graph.wanted, ...graph.candidates]) {
    if (unit.module.bundle.singleton) encodeSingleton(unit, graph, sat);
    if (unit.module.bundle.host === null) encodeFragmentVersions(unit, sat);
    else if (unit.attachments.length > 1) encodeOneProvider(unit, sat);
  }
}

function encodeExclusion({ options, unwired }: Slot, sat: Sat<Rule>): void {
  if (options.length < 2 && unwired === FALSE) return;
  const literals = options.map(({ literal }) => literal);
  sat.trail.exclusive(unwired === FALSE ? literals : [...literals, unwired]);
}

/** `needed` holds, by provider, the last requirer known to need it, since most imports repeat the one before. */
function encodeChoice(slot: Slot, sat: Sat<Rule>, needed: Map<Literal, Literal>): void {
  const { options, active, unwired, requirement } = slot;
  const [first] = options;
  if (first?.literal === active) {
    const provider = first.offer.literal;
    if (provider === TRUE || provider === active || needed.get(provider) === active) return;
    needed.set(provider, active);
    sat.add([not(active), provider], slot);
    return;
  }
  for (const { literal, offer } of options) {
    sat.add([not(literal), active], null);
    if (offer.literal !== TRUE) sat.add([not(literal), offer.literal], slot);
  }
  if (unwired !== FALSE) sat.add([not(unwired), active], null);
  if (requirement.optional && requirement.multiple) return;
  sat.add([not(active), unwired, ...options.map(({ literal }) => literal)], slot);
}

/** A bundle that imports a package from another gives up its own export of it. */
function encodeSubstitution(source: Source, { catalogue }: Graph, sat: Sat<Rule>): Literal {
  let kept = TRUE;
  const { host, pkg } = source;
  for (let slot = pkg && (catalogue.withSlots(host).imports.get(pkg) ?? null); slot; slot = slot.sibling) {
    for (const wire of slot.options) {
      if (wire.offer.source === source) continue;
      if (kept === TRUE) kept = sat.newVariable();
      sat.add([not(wire.literal), not(kept)], { kind: 'substituted', wire });
    }
  }
  return kept;
}

/** A host and its fragments share a class loader, so they import a package from one place. */
function encodeOneImport(slot: Slot, sat: Sat<Rule>): void {
  const exclude = (a: Option, b: Option): void => {
    if (a.offer.source === b.offer.source) return;
    sat.add([not(a.literal), not(b.literal)], { kind: 'one-import', wires: [a, b] });
  };
  for (let other = slot.sibling; other; other = other.sibling) {
    for (const a of other.options) for (const b of slot.options) exclude(a, b);
  }
}

/** Each scope may have its own version of a singleton. */
function encodeSingleton(unit: Unit, { catalogue }: Graph, sat: Sat<Rule>): void {
  const { bundle, scope } = unit.module;
  for (const { declarer: other } of catalogue.offers(Namespace.identity, bundle.name)) {
    if (other === unit || !other.module.bundle.singleton || other.module.scope !== scope) continue;
    sat.add([not(unit.present), not(other.present)], { kind: 'singleton', units: [unit, other] });
  }
}

/** A host takes one version of each fragment. */
function encodeFragmentVersions({ attachments }: Unit, sat: Sat<Rule>): void {
  attachments.forEach((a, at) => {
    for (const b of attachments.slice(0, at)) {
      if (a.fragment.module.bundle.name !== b.fragment.module.bundle.name) continue;
      sat.add([not(a.literal), not(b.literal)], { kind: 'singleton', units: [a.fragment, b.fragment] });
    }
  });
}

/** A resolver hook is not told on which host a fragment's requirement is met, so it has one provider on them all. */
function encodeOneProvider(fragment: Unit, sat: Sat<Rule>): void {
  const slots = fragment.attachments.flatMap(({ host }) => host.slots.filter(({ declarer }) => declarer === fragment));
  for (const slot of slots) {
    for (const other of slots) {
      if (other === slot || other.requirement !== slot.requirement) continue;
      for (const { literal, offer } of slot.options) {
        const alike = other.options.filter((option) => option.offer.declarer === offer.declarer);
        sat.add([not(literal), not(other.active), ...alike.map((option) => option.literal)], other);
      }
    }
  }
}
