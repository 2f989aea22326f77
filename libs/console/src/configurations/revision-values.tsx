import type { Change, RevisionSummary } from '@syrma/contracts';
import type { ReactNode } from 'react';
import { useView } from '../live/queries.js';
import { Section } from '../ui/page.js';
import { PropertyChanges } from './version-list.js';

/** Each one costs a request. */
const MOST_SHOWN = 10;

function Values({ change: { name, scope }, revision }: { change: Change; revision: number }): ReactNode {
  const { data } = useView(['configuration history', name, scope], (client) =>
    client.configurationHistory(name, scope ?? undefined),
  );
  const changes = data?.versions.find((version) => version.revision === revision)?.changes ?? [];
  return (
    changes.length > 0 && (
      <Section title={`Values of ${name}`}>
        <PropertyChanges changes={changes} />
      </Section>
    )
  );
}

/** The configuration values that one revision changed. */
export function RevisionValues({ revision: { number, changes } }: { revision: RevisionSummary }): ReactNode {
  return changes
    .filter(({ type, effect }) => type === 'configuration' && (effect === 'update' || effect === 'install'))
    .slice(0, MOST_SHOWN)
    .map((change, index) => <Values key={index} change={change} revision={number} />);
}
