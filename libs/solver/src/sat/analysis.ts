import { Clause, not, variableOf, type Literal } from './literal.js';
import type { Trail } from './trail.js';

export interface Lesson<Origin> {
  /** Its first literal is the one that it forces after the jump. */
  readonly clause: Clause<Origin>;
  readonly jumpTo: number;
  readonly involved: ReadonlySet<number>;
}

/** Resolves a conflict back to its first unique implication point: one choice that, with earlier ones, caused it. */
export function learnFrom<Origin>(conflict: Clause<Origin>, trail: Trail<Origin>, keepProof: boolean): Lesson<Origin> {
  const involved = new Set<number>();
  const premises: (Clause<Origin> | number)[] = [];
  const earlier: Literal[] = [];
  let pending = 0;
  const expand = (clause: Clause<Origin>): void => {
    if (keepProof) premises.push(clause);
    for (const literal of clause.literals) {
      const variable = variableOf(literal);
      const level = trail.levelOf(variable);
      if ((level === 0 && !keepProof) || involved.has(variable)) continue;
      involved.add(variable);
      if (level === trail.level) pending++;
      else if (level > 0) earlier.push(literal);
      else premises.push(variable);
    }
  };
  expand(conflict);
  let at = trail.literals.length;
  let cause: Literal;
  for (;;) {
    cause = trail.literals[--at] as Literal;
    if (!involved.has(variableOf(cause))) continue;
    if (--pending === 0) break;
    expand(trail.reasonFor(variableOf(cause)) as Clause<Origin>);
  }

  const isImpliedByOthers = (literal: Literal): boolean => {
    const reason = trail.reasonFor(variableOf(literal));
    const covered = (each: Literal): boolean =>
      involved.has(variableOf(each)) || (!keepProof && trail.levelOf(variableOf(each)) === 0);
    if (!reason?.literals.every(covered)) return false;
    if (keepProof) premises.push(reason);
    return true;
  };
  const levelOf = (literal: Literal): number => trail.levelOf(variableOf(literal));
  const rest = earlier.filter((literal) => !isImpliedByOthers(literal)).sort((a, b) => levelOf(b) - levelOf(a));
  const clause = new Clause<Origin>([not(cause), ...rest], null, keepProof ? premises : null);
  clause.glue = new Set(rest.map(levelOf)).size + 1;
  return { clause, jumpTo: rest[0] === undefined ? 0 : levelOf(rest[0]), involved };
}

/** The rules that, with the decisions made so far, force a literal's present value. */
export function originsOf<Origin>(literal: Literal, trail: Trail<Origin>): Origin[] {
  const origins = new Set<Origin>();
  // A set is visited as it grows, so this is a breadth-first walk of the proof.
  const steps = new Set<Clause<Origin> | number>([variableOf(literal)]);
  for (const step of steps) {
    if (typeof step === 'number') {
      const reason = trail.reasonFor(step);
      if (!reason) continue;
      steps.add(reason);
      for (const each of reason.literals) steps.add(variableOf(each));
    } else {
      if (step.origin !== null) origins.add(step.origin);
      for (const premise of step.premises ?? []) steps.add(premise);
    }
  }
  return [...origins];
}
