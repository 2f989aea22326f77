import { connect } from 'node:net';

/** Asks for one URL over kept-alive connections, each with one request at a time. Gives the number of replies. */
export async function requestFor(url: string, ms: number, connections = 16): Promise<number> {
  const { hostname, port, pathname } = new URL(url);
  const request = Buffer.from(`GET ${pathname} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
  const end = performance.now() + ms;
  let replies = 0;

  // The replies are small enough for each to arrive in one piece, and reading no more keeps the client cheap.
  const converse = () =>
    new Promise<void>((resolve, reject) => {
      const buffer = Buffer.alloc(4096);
      const callback = (length: number): boolean => {
        const reply = buffer.toString('latin1', 0, length);
        if (!reply.startsWith('HTTP/1.1 200')) socket.destroy(new Error(`${url} answered ${reply}`));
        replies++;
        if (reply.includes('Connection: close') || performance.now() > end) socket.destroy();
        else socket.write(request);
        return true;
      };
      const socket = connect({ host: hostname, port: Number(port), noDelay: true, onread: { buffer, callback } });
      socket.on('error', reject).on('close', () => resolve());
      socket.write(request);
    });

  await Promise.all(
    Array.from({ length: connections }, async () => {
      while (performance.now() < end) await converse();
    }),
  );
  return replies;
}
