/** A server in the race. Commands go over a channel that is already open, so no client's start-up is timed. */
export interface Racer {
  /** The base address of its web container. */
  web: string;
  pid(): number;
  deploy(): Promise<void>;
  replace(bundle: string): Promise<void>;
  /** Returns without waiting for anything to serve. */
  launch(): void;
  shutDown(): Promise<void>;
  remove(): Promise<void>;
}
