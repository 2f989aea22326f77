import { SyrmaError } from '@syrma/contracts/errors';

export const DEFAULT_BUDGET = 400_000_000;

/** Counts steps of work and not time, so that one input has one outcome on every machine. */
export class Budget {
  spent = 0;

  constructor(private readonly steps = DEFAULT_BUDGET) {}

  get isSpent(): boolean {
    return this.spent > this.steps;
  }

  spend(steps: number): void {
    this.spent += steps;
    if (!this.isSpent) return;
    throw new SyrmaError(
      'RESOLVE_BUDGET_SPENT',
      `The resolver spent its budget of ${this.steps} steps before it could find a wiring or rule one out.`,
      'Narrow the version ranges of the imports, deploy fewer bundles at once, or raise SYRMA_RESOLVE_BUDGET.',
    );
  }
}
