import {
  attributeOf,
  isList,
  tryParseDouble,
  tryParseLong,
  type Attributes,
  type AttributeValue,
  type Scalar,
} from '../attributes.js';
import { compareVersions } from '../version.js';
import type { Comparison, Filter } from './syntax.js';

/** Attribute names are case-sensitive, as they are for capabilities. A list matches if any of its items does. */
export function matchesFilter(filter: Filter, attributes: Attributes): boolean {
  switch (filter.kind) {
    case 'and':
      for (const operand of filter.operands) if (!matchesFilter(operand, attributes)) return false;
      return true;
    case 'or':
      for (const operand of filter.operands) if (matchesFilter(operand, attributes)) return true;
      return false;
    case 'not':
      return !matchesFilter(filter.operand, attributes);
    default:
      return matchesValue(filter, attributeOf(attributes, filter.attribute));
  }
}

function matchesValue(filter: Extract<Filter, { attribute: string }>, value: AttributeValue | undefined): boolean {
  if (value === undefined) return false;
  if (filter.kind === 'present') return true;
  if (isList(value)) {
    for (const item of value) if (matchesValue(filter, item)) return true;
    return false;
  }
  if (filter.kind === 'substring') return typeof value === 'string' && matchesSubstring(filter.parts, value);
  if (typeof value === 'string') {
    if (filter.operator === '=') return value === filter.value;
    if (filter.operator === '~=') return approximate(value) === approximate(filter.value);
  }
  const order = compareTo(value, filter);
  return filter.operator === '>=' ? order >= 0 : filter.operator === '<=' ? order <= 0 : order === 0;
}

/** NaN, which fails every test, when the filter's text is not of the value's type. */
function compareTo(value: Scalar, { value: text, version }: Comparison): number {
  switch (typeof value) {
    case 'string':
      return order(value, text);
    case 'bigint':
      return order(value, tryParseLong(text));
    case 'number':
      return order(value, tryParseDouble(text));
    case 'boolean':
      return value === (text.trim().toLowerCase() === 'true') ? 0 : NaN;
    default:
      return version ? compareVersions(value, version) : NaN;
  }
}

function order<Value extends string | bigint | number>(a: Value, b: Value | undefined): number {
  if (b === undefined) return NaN;
  return a === b ? 0 : a < b ? -1 : 1;
}

function approximate(text: string): string {
  return text.replace(/\s+/g, '').toLowerCase();
}

function matchesSubstring(parts: readonly string[], text: string): boolean {
  const [first = '', ...middle] = parts;
  const last = middle.pop() ?? '';
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}
