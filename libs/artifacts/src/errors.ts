import { SyrmaError } from '@syrma/contracts/errors';

/** Runs work on one part of something larger, and says in any refusal which part it was. */
export function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw placed(place, error);
  }
}

export function placed(place: string, error: unknown): unknown {
  if (!(error instanceof SyrmaError)) return error;
  return new SyrmaError(error.code, `${place}: ${error.message}`, error.hint, { details: error.details, cause: error });
}

/** Users' text for a message: in quotes, on one line and short. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
