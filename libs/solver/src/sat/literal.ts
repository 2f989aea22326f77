/** Twice a variable's number, plus one if it is negated. */
export type Literal = number;

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

export function not(literal: Literal): Literal {
  return literal ^ 1;
}

export function variableOf(literal: Literal): number {
  return literal >> 1;
}

/** At least one of its literals holds. The first two are the watched ones. */
export class Clause<Origin> {
  /** For a learnt clause, how many decision levels it spans. The fewer, the more it is worth keeping. */
  glue = 0;
  dropped = false;

  constructor(
    readonly literals: Literal[],
    /** The rule that it states; null if it was learnt or needs no explaining. */
    readonly origin: Origin | null,
    /** What it was learnt from: clauses, and variables that were settled for good. */
    readonly premises: (Clause<Origin> | number)[] | null = null,
  ) {}
}
