import { matchesFilter } from '../filter/match.js';
import type { Filter } from '../filter/syntax.js';
import { rangeIncludes } from '../range.js';
import { Namespace, type Capability, type Requirement } from './model.js';

export function offersName(capability: Capability, { namespace, name }: Requirement): boolean {
  return capability.namespace === namespace && (name === null || capability.names.includes(name));
}

/** For a capability that `offersName`: whether its version and attributes fit too. */
export function fits(capability: Capability, requirement: Requirement): boolean {
  if (requirement.range !== null && !rangeIncludes(requirement.range, capability.version)) return false;
  if (requirement.filter !== null && !matchesFilter(requirement.filter, capability.attributes)) return false;
  return capability.mandatory.length === 0 || unmentionedAttributes(capability, requirement).length === 0;
}

export function satisfies(capability: Capability, requirement: Requirement): boolean {
  return offersName(capability, requirement) && fits(capability, requirement);
}

/** The capability's mandatory attributes that the requirement does not mention. */
export function unmentionedAttributes(capability: Capability, requirement: Requirement): string[] {
  const { namespace, range, filter } = requirement;
  const rangeAttribute = range && (namespace === Namespace.package ? 'version' : 'bundle-version');
  return capability.mandatory.filter(
    (name) => name !== namespace && name !== rangeAttribute && !(filter && mentions(filter, name)),
  );
}

function mentions(filter: Filter, attribute: string): boolean {
  if ('operands' in filter) return filter.operands.some((operand) => mentions(operand, attribute));
  return filter.kind === 'not' ? mentions(filter.operand, attribute) : filter.attribute === attribute;
}
