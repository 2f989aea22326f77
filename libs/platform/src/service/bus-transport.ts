import { Catch, type RpcExceptionFilter } from '@nestjs/common';
import { MessagePattern, Server, type CustomTransportStrategy } from '@nestjs/microservices';
import type { Message, ReplyOf, RequestOf } from '@syrma/contracts';
import { lastValueFrom, throwError, type Observable } from 'rxjs';
import { pause } from '../async.js';
import type { AnswerOptions, Bus } from '../bus/bus.js';

const DRAIN_MS = 10_000;

/** Binds a controller method to a message. The method gets the checked request, and its type must fit the reply. */
export function Handles<M extends Message>(message: M) {
  return <Method extends (request: RequestOf<M>) => ReplyOf<M> | Promise<ReplyOf<M>>>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void => {
    MessagePattern(message.name, { message })(target, key, descriptor);
  };
}

/** Nest would turn every error into "Internal server error"; the bus keeps its code and hint. */
@Catch()
export class PassErrorsOn implements RpcExceptionFilter {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

/** Nest's transport over the bus. Its stock NATS transport has no work queues, retries or large messages. */
export class BusTransport extends Server implements CustomTransportStrategy {
  private responders: { drain(): Promise<void> }[] = [];

  constructor(
    private readonly bus: Bus,
    private readonly options: AnswerOptions = {},
  ) {
    super();
  }

  listen(listening: () => void): void {
    this.responders = [...this.getHandlers().values()].map((handler) => {
      const { message } = handler.extras as { message: Message };
      const answer = (request: unknown): Promise<unknown> =>
        lastValueFrom(this.transformToObservable(handler(request)));
      return this.bus.answer(message, answer, this.options);
    });
    listening();
  }

  async close(): Promise<void> {
    const drained = Promise.all(this.responders.map((responder) => responder.drain()));
    await Promise.race([drained, pause(DRAIN_MS, { ref: false })]);
  }

  on(): never {
    throw new Error('The bus transport has no events of its own.');
  }

  unwrap(): never {
    throw new Error('Inject Bus instead of unwrapping its transport.');
  }
}
