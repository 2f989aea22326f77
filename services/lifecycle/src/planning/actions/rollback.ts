import { SyrmaError } from '@syrma/contracts';
import type { PlanningContext } from '../context.js';
import { deltaBetween } from '../draft.js';
import { isApplication } from '../relations.js';

/** Brings back a revision with the wires that it had. What is the same in both is not touched. */
export async function rollback({ draft, lookups }: PlanningContext, number: number): Promise<void> {
  if (number < 0) {
    throw new SyrmaError('REVISION_NOT_FOUND', 'There is no earlier revision.', 'Nothing has been deployed yet.');
  }
  const cause = `rollback to revision ${number}`;
  const { put, remove } = deltaBetween(draft.base, await lookups.revision(number));
  for (const key of remove) draft.remove(key, cause);
  for (const artifact of put) {
    const current = draft.base.get(artifact.key);
    const isLoaded =
      isApplication(artifact) || (current && 'instance' in current && current.instance === artifact.instance);
    // An instance is never used twice: a node may still be draining the earlier one.
    draft.put(isLoaded ? artifact : { ...artifact, instance: draft.instance }, cause);
  }
}
