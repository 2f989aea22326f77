import type { Headers } from '@syrma/contracts';
import { header, parseClauses } from '@syrma/osgi';
import { within } from './errors.js';

interface Exporter {
  readonly name: string;
  readonly headers: Headers;
}

/** Each pair of bundles that export one package, with the first such package. A host and its fragments count as one. */
export function exportClashes<Bundle extends Exporter>(
  bundles: readonly Bundle[],
): { name: string; first: Bundle; second: Bundle }[] {
  const exporters = new Map<string, Bundle>();
  return bundles.flatMap((second) => {
    const clauses = within(second.name, () => parseClauses(header(second.headers, 'Export-Package'), 'Export-Package'));
    const clashes = new Map<Bundle, string>();
    for (const name of clauses.flatMap(({ paths }) => paths)) {
      const first = exporters.get(name) ?? second;
      exporters.set(name, first);
      if (!shareClassLoader(first, second) && !clashes.has(first)) clashes.set(first, name);
    }
    return [...clashes].map(([first, name]) => ({ name, first, second }));
  });
}

function shareClassLoader(a: Exporter, b: Exporter): boolean {
  if (a === b) return true;
  const [hostOfA, hostOfB] = [a, b].map(({ headers }) => header(headers, 'Fragment-Host')?.split(';')[0]?.trim());
  if (hostOfA === undefined && hostOfB === undefined) return false;
  return (hostOfA ?? a.name) === (hostOfB ?? b.name);
}
