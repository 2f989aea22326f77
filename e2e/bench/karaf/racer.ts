import type { Application } from './application.js';

/** A server in the race. Commands go over a channel that is already open, so no client's start-up is timed. */
export interface Racer {
  /** The base address of its web container. */
  web: string;
  pid(): number;
  /** Where a server has no PARs, the form makes no difference. */
  deploy(application: Application, form: 'plan' | 'par'): Promise<void>;
  undeploy(application: Application): Promise<void>;
  replace(name: string, file: string): Promise<void>;
  /** Returns without waiting for anything to serve. */
  launch(): void;
  shutDown(): Promise<void>;
  remove(): Promise<void>;
}
