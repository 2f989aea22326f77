import type { VersionRange } from '../range.js';
import { formatVersion } from '../version.js';
import { comparison, type Filter } from './syntax.js';

/** Null when there is nothing to test. */
export function combine(kind: 'and' | 'or', filters: readonly (Filter | null)[]): Filter | null {
  const operands = filters.filter((filter) => filter !== null);
  return operands.length > 1 ? { kind, operands } : (operands[0] ?? null);
}

export function rangeFilter(attribute: string, range: VersionRange): Filter {
  const { floor, floorInclusive, ceiling, ceilingInclusive } = range;
  const bound = (operator: '>=' | '<=', inclusive: boolean, version: string): Filter =>
    inclusive
      ? comparison(attribute, operator, version)
      : { kind: 'not', operand: comparison(attribute, operator === '>=' ? '<=' : '>=', version) };
  const lower = bound('>=', floorInclusive, formatVersion(floor));
  if (ceiling === null) return lower;
  const present: Filter[] = floorInclusive || ceilingInclusive ? [] : [{ kind: 'present', attribute }];
  return { kind: 'and', operands: [...present, lower, bound('<=', ceilingInclusive, formatVersion(ceiling))] };
}

/** The one value that an attribute must have for the filter to match, if that is plain to see. */
export function requiredValue(filter: Filter, attribute: string): string | null {
  if (filter.kind === 'compare') {
    // A number may be meant for a typed attribute, which is equal to many spellings.
    const isName = filter.attribute === attribute && filter.operator === '=' && /^[^\s\d.+-]/.test(filter.value);
    return isName ? filter.value : null;
  }
  if (filter.kind !== 'and') return null;
  return filter.operands.map((operand) => requiredValue(operand, attribute)).find((value) => value !== null) ?? null;
}
