/** Postgres class 08 and shutdowns, socket errors, and Prisma's codes for a lost or exhausted connection. */
const OUTAGE_CODE = /^(08...|57P0[123]|53300|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|P100[128]|P1017|P202[48]|P2037)$/;
const OUTAGE_MESSAGE =
  /Connection terminated|terminating connection|not queryable|database system is|timeout exceeded when trying to connect|reach database server|closed the connection|ECONN(REFUSED|RESET)/;

/** Whether an error from Prisma or `pg` means that Postgres is away, so that trying later may work. */
export function isDatabaseOutage(error: unknown): boolean {
  if (!(error instanceof Error) || error.name === 'SyrmaError') return false;
  const code = 'code' in error ? String(error.code) : '';
  return OUTAGE_CODE.test(code) || OUTAGE_MESSAGE.test(error.message) || isDatabaseOutage(error.cause);
}
