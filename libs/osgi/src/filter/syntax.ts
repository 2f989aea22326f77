import { SyrmaError } from '@syrma/contracts/errors';
import { excerpt } from '../text.js';
import { tryParseVersion, type Version } from '../version.js';

export type Operator = '=' | '~=' | '>=' | '<=';

export interface Comparison {
  readonly kind: 'compare';
  readonly attribute: string;
  readonly operator: Operator;
  readonly value: string;
  /** The value as a version, if it is one, so that matching need not parse it again. */
  readonly version: Version | undefined;
}

export type Filter =
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Filter[] }
  | { readonly kind: 'not'; readonly operand: Filter }
  | { readonly kind: 'present'; readonly attribute: string }
  /** `parts` are the texts around each `*`, so the first and the last may be empty. */
  | { readonly kind: 'substring'; readonly attribute: string; readonly parts: readonly string[] }
  | Comparison;

const DEEPEST_NESTING = 200;

export function comparison(attribute: string, operator: Operator, value: string): Comparison {
  return { kind: 'compare', attribute, operator, value, version: tryParseVersion(value) };
}

/** Reads the LDAP filter syntax of OSGi. */
export function parseFilter(text: string): Filter {
  const reader = new FilterReader(text);
  const filter = reader.filter(0);
  reader.expectEnd();
  return filter;
}

class FilterReader {
  private at = 0;

  constructor(private readonly text: string) {}

  filter(depth: number): Filter {
    if (depth > DEEPEST_NESTING) throw this.fault(`it nests more than ${DEEPEST_NESTING} deep`);
    this.expect('(');
    const filter = this.composite(depth) ?? this.item();
    this.expect(')');
    return filter;
  }

  expectEnd(): void {
    if (this.peek() !== '') throw this.fault('text follows its last ")"');
  }

  private composite(depth: number): Filter | undefined {
    const sign = this.peek();
    if (sign !== '&' && sign !== '|' && sign !== '!') return undefined;
    const start = this.at++;
    if (this.peek() !== '(') {
      // Then the sign is the first character of an attribute's name.
      this.at = start;
      return undefined;
    }
    if (sign === '!') return { kind: 'not', operand: this.filter(depth + 1) };
    const operands: Filter[] = [];
    while (this.peek() === '(') operands.push(this.filter(depth + 1));
    return { kind: sign === '&' ? 'and' : 'or', operands };
  }

  private item(): Filter {
    const start = this.at;
    while (this.at < this.text.length && !'~<>=()'.includes(this.text.charAt(this.at))) this.at++;
    const attribute = this.text.slice(start, this.at).trim();
    if (attribute === '') throw this.fault('an attribute name is missing');
    const operator = (['=', '~=', '>=', '<='] as const).find((sign) => this.text.startsWith(sign, this.at));
    if (!operator) throw this.fault('one of =, ~=, >= and <= is missing');
    this.at += operator.length;
    const parts = this.valueParts();
    if (operator !== '=' || parts.length === 1) {
      const value = parts.join('*');
      if (value === '' && operator !== '=') throw this.fault('a value is missing');
      return comparison(attribute, operator, value);
    }
    const isPresence = parts.length === 2 && parts[0] === '' && parts[1]?.trim() === '';
    return isPresence ? { kind: 'present', attribute } : { kind: 'substring', attribute, parts };
  }

  private valueParts(): string[] {
    const parts: string[] = [];
    let part = '';
    for (; this.at < this.text.length && this.text[this.at] !== ')'; this.at++) {
      const character = this.text.charAt(this.at);
      if (character === '(') throw this.fault('a "(" in a value must be written "\\("');
      if (character === '*') {
        parts.push(part);
        part = '';
      } else part += character === '\\' ? this.text.charAt(++this.at) : character;
    }
    return [...parts, part];
  }

  private peek(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text.charAt(this.at);
  }

  private expect(bracket: string): void {
    if (this.peek() !== bracket) throw this.fault(`"${bracket}" is missing`);
    this.at++;
  }

  private fault(problem: string): SyrmaError {
    return new SyrmaError(
      'FILTER_INVALID',
      `The filter ${excerpt(this.text)} cannot be read at character ${Math.min(this.at, this.text.length) + 1}: ${problem}.`,
      'A filter reads like (&(name=value)(version>=1.0)).',
    );
  }
}

export function formatFilter(filter: Filter): string {
  switch (filter.kind) {
    case 'and':
    case 'or':
      return `(${filter.kind === 'and' ? '&' : '|'}${filter.operands.map(formatFilter).join('')})`;
    case 'not':
      return `(!${formatFilter(filter.operand)})`;
    case 'present':
      return `(${filter.attribute}=*)`;
    case 'substring':
      return `(${filter.attribute}=${filter.parts.map(escapeValue).join('*')})`;
    case 'compare':
      return `(${filter.attribute}${filter.operator}${escapeValue(filter.value)})`;
  }
}

function escapeValue(value: string): string {
  return value.replace(/[\\*()]/g, '\\$&');
}
