import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { SpanKind } from '@opentelemetry/api';
import { withSpan } from '@syrma/platform';
import type { FastifyRequest } from 'fastify';
import { from, lastValueFrom, type Observable } from 'rxjs';

/** Starts a trace for each request that changes something, or continues the caller's. */
@Injectable()
export class TracingInterceptor implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const { method, routeOptions, headers, identity } = context.switchToHttp().getRequest<FastifyRequest>();
    if (method === 'GET' || method === 'HEAD') return next.handle();
    const options = {
      service: 'gateway',
      kind: SpanKind.SERVER,
      attributes: { 'http.request.method': method, 'http.route': routeOptions.url, 'syrma.actor': identity?.name },
      traceparent: headers.traceparent?.toString() ?? null,
    };
    return from(withSpan(`${method} ${routeOptions.url ?? ''}`, options, () => lastValueFrom(next.handle())));
  }
}
