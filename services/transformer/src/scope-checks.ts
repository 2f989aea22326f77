import { SyrmaError, type Warning } from '@syrma/contracts';
import { header, parseClauses } from '@syrma/osgi';
import { within } from '@syrma/artifacts';
import { labelOf, type Draft } from './draft.js';

/** Refuses what a scope cannot hold. Gives the warnings for what it merely should not. */
export function checkScope(scope: string, drafts: readonly Draft[]): Warning[] {
  for (const { input } of drafts) {
    const problem = input.descriptor.warnings.find(({ code }) => code === 'CONTEXT_XML_INVALID');
    if (problem) {
      const hint = 'Correct the XML. A scope must know the services that its bundles declare.';
      throw new SyrmaError('CONTEXT_XML_INVALID', problem.message, hint);
    }
  }
  return checkExports(scope, drafts);
}

function checkExports(scope: string, drafts: readonly Draft[]): Warning[] {
  const exporters = new Map<string, Draft>();
  const warnings = new Map<string, Warning>();
  for (const draft of drafts) {
    const clauses = within(labelOf(draft.input), () =>
      parseClauses(header(draft.headers, 'Export-Package'), 'Export-Package'),
    );
    for (const name of clauses.flatMap(({ paths }) => paths)) {
      const first = exporters.get(name) ?? draft;
      exporters.set(name, first);
      if (shareClassLoader(first, draft)) continue;
      const bundles = [first, draft].map(({ input }) => labelOf(input));
      const message = `${bundles.join(' and ')} both export the package ${name} in the scope ${scope}.`;
      // Nobody wrote the exports of a plain jar, and Virgo would have deployed it.
      if (first.input.descriptor.derivedHeaders || draft.input.descriptor.derivedHeaders) {
        warnings.set(bundles.join(), { code: 'SCOPE_EXPORT_CLASH', message });
        continue;
      }
      const hint =
        'A scope has one exporter of each package. Take it out of one Export-Package, or leave one bundle out.';
      throw new SyrmaError('SCOPE_EXPORT_CLASH', message, hint, { details: { package: name, scope, bundles } });
    }
  }
  return [...warnings.values()];
}

function shareClassLoader(a: Draft, b: Draft): boolean {
  if (a === b) return true;
  const [hostOfA, hostOfB] = [a, b].map(({ headers }) => header(headers, 'Fragment-Host')?.split(';')[0]?.trim());
  if (hostOfA === undefined && hostOfB === undefined) return false;
  return (hostOfA ?? a.input.descriptor.name) === (hostOfB ?? b.input.descriptor.name);
}
