import type { ExplainedBundle, ExplainedRequirement } from '@syrma/contracts';
import { formatRange, formatVersion, Namespace, type Filter, type Requirement, type VersionRange } from '@syrma/osgi';
import type { Module } from '../problem.js';

const NEGATED = { '=': 'is not', '~=': 'is not', '>=': '<', '<=': '>' };

export function explainedBundle({ key, bundle }: Module): ExplainedBundle {
  return { key, name: bundle.name || key, version: formatVersion(bundle.version) };
}

export function nameOf(bundle: ExplainedBundle | Module): string {
  const { name, version } = 'bundle' in bundle ? explainedBundle(bundle) : bundle;
  return `${name} ${version}`;
}

export function explainedRequirement(requirement: Requirement): ExplainedRequirement {
  const { namespace, header, name } = requirement;
  return { namespace, header, name, text: requirementText(requirement) };
}

/** In words; never as an LDAP filter. */
export function requirementText({ namespace, header, name, range, filter }: Requirement): string {
  const conditions = filter && filterText(filter, namespace);
  if (namespace === Namespace.executionEnvironment || namespace === Namespace.native) return conditions ?? 'any';
  if (header === 'Require-Capability' || name === null) return conditions ? `${namespace} ${conditions}` : namespace;
  return [name, range && rangeText(range), conditions && `with ${conditions}`].filter(Boolean).join(' ');
}

function rangeText(range: VersionRange): string {
  return range.ceiling === null ? `${formatRange(range)} or higher` : formatRange(range);
}

function filterText(filter: Filter, namespace: string): string {
  const nested = (operand: Filter): string =>
    operand.kind === 'or' ? `(${filterText(operand, namespace)})` : filterText(operand, namespace);
  const shortName = (attribute: string): string => attribute.replace(`${namespace}.`, '');
  switch (filter.kind) {
    case 'or':
      return filter.operands.map(nested).join(', or ');
    case 'and': {
      const named = filter.operands.find((operand) => isEquality(operand, namespace));
      const others = filter.operands.filter((operand) => operand !== named);
      const [only] = others.length === 1 ? others : [];
      if (named && only?.kind === 'compare' && isEquality(only, 'version')) return `${nested(named)} ${only.value}`;
      return [named && nested(named), others.map(nested).join(' and ')].filter(Boolean).join(' with ');
    }
    case 'not':
      return filter.operand.kind === 'compare'
        ? `${shortName(filter.operand.attribute)} ${NEGATED[filter.operand.operator]} ${filter.operand.value}`
        : `not (${filterText(filter.operand, namespace)})`;
    case 'present':
      return `any ${shortName(filter.attribute)}`;
    case 'substring':
      return `${shortName(filter.attribute)} like ${filter.parts.join('*')}`;
    case 'compare':
      if (isEquality(filter, namespace)) return filter.value;
      return `${shortName(filter.attribute)} ${filter.operator.replace('~', '')} ${filter.value}`;
  }
}

function isEquality(filter: Filter, attribute: string): boolean {
  return filter.kind === 'compare' && filter.attribute === attribute && filter.operator === '=';
}

export function listed(items: readonly string[], most = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`;
}
