import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import { SyrmaError } from '@syrma/contracts/errors';

export const LOOPBACK = '127.0.0.1';

/** Below the ports that systems give to outgoing connections, which could take one while its server restarts. */
const PRIVATE_PORTS = { from: 20_000, to: 32_000 };

/** The system's error code if the port cannot be listened on, such as EADDRINUSE. */
function whyPortIsUnusable(port: number, host = LOOPBACK): Promise<string | undefined> {
  return new Promise((resolve) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once('error', (error: NodeJS.ErrnoException) => resolve(error.code ?? error.message));
    probe.listen(port, host, () => probe.close(() => resolve(undefined)));
  });
}

export async function freePort(preferred?: number): Promise<number> {
  for (let port = preferred; ; port = undefined) {
    port ??= randomInt(PRIVATE_PORTS.from, PRIVATE_PORTS.to);
    if ((await whyPortIsUnusable(port)) !== 'EADDRINUSE') return port;
  }
}

export interface PortUse {
  /** Such as "the API". */
  purpose: string;
  port: number;
  /** The option that chooses the port. */
  option: string;
}

/** Refuses before anything is started. Port 0 asks for any free one. */
export async function requireFreePorts(host: string, uses: PortUse[]): Promise<void> {
  for (const [index, { purpose, port, option }] of uses.entries()) {
    const refuse = (problem: string): SyrmaError =>
      new SyrmaError(
        'PORT_UNAVAILABLE',
        `Port ${port}, for ${purpose}, ${problem}.`,
        `Choose another with ${option} N.`,
      );
    const rival = uses.slice(0, index).find((other) => port !== 0 && other.port === port);
    if (rival) throw refuse(`is also given to ${rival.purpose}`);
    const code = await whyPortIsUnusable(port, host);
    if (code === 'EADDRINUSE') throw refuse('is taken by another program');
    if (code === 'EACCES') throw refuse('is not open to this user');
    if (code) {
      const hint = 'Give --host an address of this machine, or 0.0.0.0 for all of them.';
      throw new SyrmaError('PORT_UNAVAILABLE', `Cannot listen on ${host} (${code}).`, hint);
    }
  }
}
