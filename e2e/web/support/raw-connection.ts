import { once } from 'node:events';
import { connect, type Socket } from 'node:net';

/** One TCP connection, for what `fetch` hides: which connection a request takes, pipelining and WebSocket. */
export class RawConnection {
  private received = Buffer.alloc(0);
  private wake = () => {};
  private readonly socket: Socket;
  readonly closed: Promise<unknown>;

  constructor(url: string) {
    const { hostname, port } = new URL(url);
    this.socket = connect({ host: hostname, port: Number(port), noDelay: true });
    this.closed = once(this.socket, 'close').catch(() => {});
    this.socket.on('close', () => this.wake());
    this.socket.on('data', (chunk) => {
      this.received = Buffer.concat([this.received, chunk]);
      this.wake();
    });
  }

  write(data: string | Buffer): void {
    this.socket.write(data);
  }

  send(path: string, headers = ''): void {
    this.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n`);
  }

  /** The next reply, which has a Content-Length or no body. */
  async reply(): Promise<{ status: number; body: string }> {
    await this.until(() => this.received.includes('\r\n\r\n'));
    const head = (await this.take(this.received.indexOf('\r\n\r\n') + 4)).toString();
    const body = await this.take(Number(/^content-length: (\d+)/im.exec(head)?.[1] ?? 0));
    return { status: Number(head.split(' ')[1]), body: body.toString() };
  }

  async openWebSocket(path: string): Promise<number> {
    const key = Buffer.alloc(16).toString('base64');
    this.send(
      path,
      `Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${key}\r\n`,
    );
    return (await this.reply()).status;
  }

  /** Sends one short text frame, under a mask of zeros, and reads one. */
  async exchangeFrame(text: string): Promise<string> {
    this.write(Buffer.concat([Buffer.of(0x81, 0x80 | Buffer.byteLength(text), 0, 0, 0, 0), Buffer.from(text)]));
    const [, length = 0] = await this.take(2);
    return (await this.take(length)).toString();
  }

  close(): void {
    this.socket.destroy();
  }

  private async take(count: number): Promise<Buffer> {
    await this.until(() => this.received.length >= count);
    const taken = this.received.subarray(0, count);
    this.received = this.received.subarray(count);
    return taken;
  }

  private async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      if (this.socket.closed) throw new Error(`The connection closed after: ${this.received.toString()}`);
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }
}
