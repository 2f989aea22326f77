import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** Below the ports that systems give to outgoing connections, which could take one while its server restarts. */
const PRIVATE_PORTS = { from: 20_000, to: 32_000 };

/** The system's error code if the port cannot be listened on, such as EADDRINUSE. */
export function whyPortIsUnusable(port: number, host = LOOPBACK): Promise<string | undefined> {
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
