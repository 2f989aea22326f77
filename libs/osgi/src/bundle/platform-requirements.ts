import type { Clause } from '../clauses.js';
import { combine, rangeFilter } from '../filter/build.js';
import { comparison, parseFilter, type Filter } from '../filter/syntax.js';
import { parseRange } from '../range.js';
import { compareVersions, formatVersion, tryParseVersion, type Version } from '../version.js';
import type { HeaderReader } from './header-reader.js';
import { Namespace, requirement, type Requirement } from './model.js';

/** The headers that ask something of the JVM or the machine, as requirements. */
export function platformRequirements(reader: HeaderReader): Requirement[] {
  return [...executionEnvironment(reader), ...nativeCode(reader), ...eclipsePlatform(reader)];
}

function executionEnvironment(reader: HeaderReader): Requirement[] {
  const header = 'Bundle-RequiredExecutionEnvironment';
  const filter = combine(
    'or',
    reader.clauses(header, ({ paths }) => paths.map(environmentFilter)),
  );
  return filter ? [requirement({ namespace: Namespace.executionEnvironment, header, filter })] : [];
}

/** `J2SE-1.5` is JavaSE 1.5, and `CDC-1.0/Foundation-1.0` is CDC/Foundation 1.0. */
function environmentFilter(text: string): Filter {
  const slash = text.indexOf('/');
  const parts = (slash > 0 ? [text.slice(0, slash), text.slice(slash + 1)] : [text]).map(splitVersion);
  const [version, other] = parts.flatMap((part) => part.version ?? []);
  const named = (name: string): Filter => comparison(Namespace.executionEnvironment, '=', name);
  if (version && other && compareVersions(version, other) !== 0) return named(text);
  const name = named(parts.map((part) => (part.name === 'J2SE' ? 'JavaSE' : part.name)).join('/'));
  return version ? { kind: 'and', operands: [name, comparison('version', '=', formatVersion(version))] } : name;
}

function splitVersion(text: string): { name: string; version?: Version } {
  const dash = text.lastIndexOf('-');
  const version = dash > 0 && dash < text.length - 1 ? tryParseVersion(text.slice(dash + 1)) : undefined;
  return version ? { name: text.slice(0, dash), version } : { name: text };
}

function nativeCode(reader: HeaderReader): Requirement[] {
  const header = 'Bundle-NativeCode';
  const alternatives = reader.clauses(header, (clause) => [{ path: clause.paths[0], filter: nativeFilter(clause) }]);
  const optional = alternatives.at(-1)?.path === '*';
  if (optional) alternatives.pop();
  const filter = combine(
    'or',
    alternatives.map((each) => each.filter),
  );
  return filter ? [requirement({ namespace: Namespace.native, header, filter, optional })] : [];
}

function nativeFilter({ attributes, repeated = [] }: Clause): Filter {
  const anyOf = (name: string, test: (value: string) => Filter): Filter | null => {
    const last = attributes[name];
    const earlier = repeated.filter((parameter) => parameter.name === name).map(({ value }) => value);
    return last === undefined ? null : combine('or', [...earlier, last].map(test));
  };
  const like = (name: string): Filter | null =>
    anyOf(name, (value) => comparison(`${Namespace.native}.${name}`, '~=', value));
  const tests = [
    like('osname'),
    like('processor'),
    anyOf('osversion', (range) => rangeFilter(`${Namespace.native}.osversion`, parseRange(range))),
    like('language'),
    anyOf('selection-filter', parseFilter),
  ];
  return combine('and', tests) ?? { kind: 'present', attribute: `${Namespace.native}.osname` };
}

function eclipsePlatform(reader: HeaderReader): Requirement[] {
  const header = 'Eclipse-PlatformFilter';
  const filter = reader.value(header, parseFilter);
  return filter ? [requirement({ namespace: 'eclipse.platform', header, filter })] : [];
}
