import type { ServerResponse } from 'node:http';
import { Inject, Injectable } from '@nestjs/common';
import { pause } from '@syrma/platform';
import { SETTINGS, type GatewaySettings } from '../settings.js';

/** Lets callers who still wait for an outcome be told the deployment's id. */
const LAST_REPLIES_MS = 3000;

/** A shutdown that takes no new request and lets those under way finish. */
@Injectable()
export class Drain {
  private readonly listeners: (() => void)[] = [];
  private underWay = 0;
  private deadline = Infinity;

  constructor(@Inject(SETTINGS) private readonly settings: GatewaySettings) {}

  get hasBegun(): boolean {
    return this.deadline !== Infinity;
  }

  get isOverdue(): boolean {
    return Date.now() >= this.deadline;
  }

  track(response: ServerResponse): void {
    this.underWay++;
    response.once('close', () => this.underWay--);
  }

  whenBegun(listener: () => void): void {
    this.listeners.push(listener);
  }

  async finish(): Promise<void> {
    this.deadline = Date.now() + this.settings.SYRMA_SHUTDOWN_SECONDS * 1000;
    for (const listener of this.listeners) listener();
    while (this.underWay > 0 && Date.now() < this.deadline + LAST_REPLIES_MS) await pause(10);
  }
}
