import { ERROR_CATALOGUE, type ErrorCode } from './catalogue.js';

/** An error as it travels: in replies, events and `--json` output. */
export interface ErrorBody {
  code: string;
  message: string;
  hint: string;
  /** Facts for programs, such as a resolver explanation or a Java stack trace. */
  details?: Record<string, unknown> | undefined;
}

export interface SyrmaErrorOptions extends ErrorOptions {
  details?: Record<string, unknown> | undefined;
}

/** Callers match on the code; people read the message and the hint. */
export class SyrmaError extends Error {
  override readonly name = 'SyrmaError';
  readonly details: Record<string, unknown> | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly hint: string,
    options: SyrmaErrorOptions = {},
  ) {
    super(message, options);
    this.details = options.details;
  }

  /** A newer peer may send a code that this catalogue lacks; it is kept as sent. */
  static fromBody(body: ErrorBody): SyrmaError {
    return new SyrmaError(body.code as ErrorCode, body.message, body.hint, { details: body.details });
  }

  toJSON(): ErrorBody {
    const { code, message, hint, details } = this;
    return details ? { code, message, hint, details } : { code, message, hint };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function toErrorBody(error: unknown): ErrorBody {
  if (error instanceof SyrmaError) return error.toJSON();
  return {
    code: 'INTERNAL',
    message: messageOf(error),
    hint: 'This is a fault in Syrma. The server log has the details.',
  };
}

export function hasErrorCode(error: unknown, ...codes: ErrorCode[]): error is SyrmaError {
  return error instanceof SyrmaError && codes.includes(error.code);
}

export function httpStatusOf(code: string): number {
  return Object.hasOwn(ERROR_CATALOGUE, code) ? ERROR_CATALOGUE[code as ErrorCode].status : 500;
}
