import type { Headers } from '@syrma/contracts';
import { SyrmaError } from '@syrma/contracts/errors';
import { ANY_VERSION, header, parseClauses, parseRange, type VersionRange } from '@syrma/osgi';

/** One clause of Import-Bundle or Import-Library. */
export interface NamedImport {
  readonly name: string;
  readonly range: VersionRange;
  readonly optional: boolean;
  /** `import-scope:=application`. */
  readonly promoted: boolean;
}

export function namedImports(headers: Headers, headerName: 'Import-Bundle' | 'Import-Library'): NamedImport[] {
  // Virgo's own library definitions end in a comma.
  const text = header(headers, headerName)?.trim().replace(/,$/, '');
  return parseClauses(text, headerName).map(({ paths: [name = '', ...others], attributes, directives }) => {
    if (others.length > 0) {
      const message = `${headerName} has more than one name in a clause: ${[name, ...others].join(';')}.`;
      throw new SyrmaError('MANIFEST_INVALID', message, 'Separate the names with ",", not ";".');
    }
    return {
      name,
      range: rangeOf(attributes.version, `${headerName} ${name}`),
      optional: directives.resolution === 'optional',
      promoted: directives['import-scope'] === 'application',
    };
  });
}

export function rangeOf(text: string | undefined, place: string): VersionRange {
  try {
    return text?.trim() ? parseRange(text) : ANY_VERSION;
  } catch (error) {
    if (!(error instanceof SyrmaError)) throw error;
    throw new SyrmaError('MANIFEST_INVALID', `${place}: ${error.message}`, error.hint);
  }
}
