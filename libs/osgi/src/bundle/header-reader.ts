import { SyrmaError } from '@syrma/contracts/errors';
import { parseClauses, type Clause } from '../clauses.js';
import { header, type Headers } from '../headers.js';

export function invalid(message: string, hint: string): SyrmaError {
  return new SyrmaError('MANIFEST_INVALID', message, hint);
}

/** Reads headers so that any fault names the header and clause it lies in. */
export class HeaderReader {
  /** Bundle-ManifestVersion 2 brought most of the rules; older manifests are exempt. */
  readonly strict: boolean;

  constructor(private readonly headers: Headers) {
    const version = this.text('Bundle-ManifestVersion') ?? '1';
    if (!/^\d{1,9}$/.test(version)) {
      throw invalid('Bundle-ManifestVersion is not a whole number.', 'Write Bundle-ManifestVersion: 2.');
    }
    this.strict = Number(version) >= 2;
  }

  text(name: string): string | undefined {
    return header(this.headers, name)?.trim();
  }

  value<Value>(name: string, read: (text: string) => Value): Value | undefined {
    const text = this.text(name);
    return text === undefined ? undefined : within(name, () => read(text));
  }

  clauses<Item>(name: string, read: (clause: Clause) => Item[]): Item[] {
    return parseClauses(this.text(name), name).flatMap((clause) =>
      within(`${name} ${clause.paths.join(';')}`, () => read(clause)),
    );
  }

  /** For the headers in which an attribute or directive may stand only once. */
  wiringClauses<Item>(name: string, read: (clause: Clause) => Item[]): Item[] {
    return this.clauses(name, (clause) => {
      const [repeated] = clause.repeated ?? [];
      if (this.strict && repeated) throw invalid(`${repeated.name} is given twice.`, 'Keep one of them.');
      return read(clause);
    });
  }
}

function within<Value>(place: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SyrmaError)) throw error;
    throw new SyrmaError('MANIFEST_INVALID', `${place}: ${error.message}`, error.hint, { cause: error });
  }
}
