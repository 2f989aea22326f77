import type { SyrmaEvent } from '@syrma/contracts';
import { backOff, isTransient } from './retry.js';
import type { HttpResponse } from './transport.js';

/** The server sends a comment every 15 s, so a longer silence is a dead connection. */
const SILENCE_MS = 45_000;

export interface SubscribeOptions {
  /** Start after this sequence number; 0 gives all that are kept. By default, start with the next event. */
  after?: number | undefined;
  /** Ends the iteration, without an error. */
  signal?: AbortSignal | undefined;
  /** Hears when the stream opens, and when it is lost and about to be resumed. */
  onConnection?: ((connected: boolean) => void) | undefined;
}

type Open = (after: number | undefined, signal: AbortSignal) => Promise<HttpResponse>;

/** The `id` and `data` of each whole message. It ends quietly when the connection does. */
async function* messagesOf(response: HttpResponse, onSilence: () => void): AsyncGenerator<Map<string, string>> {
  let pending = '';
  let watchdog = setTimeout(onSilence, SILENCE_MS);
  try {
    for await (const piece of response.text) {
      clearTimeout(watchdog);
      const blocks = (pending + piece).split('\n\n');
      pending = blocks.pop() ?? '';
      for (const block of blocks) {
        yield new Map(
          Array.from(block.matchAll(/(?:^|\n)(id|data): ([^\n]*)/g), ([, name = '', value = '']) => [name, value]),
        );
      }
      watchdog = setTimeout(onSilence, SILENCE_MS);
    }
  } catch {
    // The caller resumes from the last id.
  } finally {
    clearTimeout(watchdog);
  }
}

export async function* followEvents(open: Open, options: SubscribeOptions): AsyncGenerator<SyrmaEvent> {
  const { signal, onConnection } = options;
  let { after } = options;
  const isEnded = (): boolean => signal?.aborted === true;
  for (let failures = 0; !isEnded(); failures++) {
    const attempt = new AbortController();
    const drop = (): void => attempt.abort();
    signal?.addEventListener('abort', drop);
    try {
      const response = await open(after, attempt.signal);
      failures = 0;
      onConnection?.(true);
      for await (const message of messagesOf(response, drop)) {
        if (isEnded()) return;
        if (message.has('id')) after = Number(message.get('id'));
        const data = message.get('data');
        if (data) yield JSON.parse(data) as SyrmaEvent;
      }
    } catch (error) {
      if (!isEnded() && !isTransient(error)) throw error;
    } finally {
      signal?.removeEventListener('abort', drop);
      drop();
    }
    if (isEnded()) return;
    onConnection?.(false);
    await backOff(failures, signal);
  }
}
