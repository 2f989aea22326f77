import { randomBytes } from 'node:crypto';
import {
  context,
  isSpanContextValid,
  trace,
  TraceFlags,
  type Context,
  type Span,
  type SpanOptions,
  type TextMapPropagator,
  type TracerProvider,
} from '@opentelemetry/api';

const TRACEPARENT = /^(?!ff)[\da-f]{2}-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(?:-.*)?$/;

/** W3C Trace Context. The SDK has one too, but loading it would slow every start. */
export const traceparentPropagator: TextMapPropagator<unknown> = {
  fields: () => ['traceparent'],
  inject(from, carrier, setter) {
    const span = trace.getSpanContext(from);
    if (!span || !isSpanContextValid(span)) return;
    setter.set(carrier, 'traceparent', `00-${span.traceId}-${span.spanId}-0${span.traceFlags & TraceFlags.SAMPLED}`);
  },
  extract(into, carrier, getter) {
    const [, traceId = '', spanId = '', flags = ''] =
      TRACEPARENT.exec(String(getter.get(carrier, 'traceparent'))) ?? [];
    const span = { traceId, spanId, traceFlags: parseInt(flags, 16), isRemote: true };
    return isSpanContextValid(span) ? trace.setSpanContext(into, span) : into;
  },
};

/** A new trace is marked as sampled, so that a process further on which does export records its part. */
function startSpan(_name: string, options?: SpanOptions, parentContext: Context = context.active()): Span {
  const parent = options?.root ? undefined : trace.getSpanContext(parentContext);
  return trace.wrapSpanContext({
    traceId: parent?.traceId ?? randomBytes(16).toString('hex'),
    spanId: randomBytes(8).toString('hex'),
    traceFlags: parent?.traceFlags ?? TraceFlags.SAMPLED,
  });
}

function startActiveSpan(name: string, ...rest: unknown[]): unknown {
  const work = rest.pop() as (span: Span) => unknown;
  const [options, parent = context.active()] = rest as [SpanOptions?, Context?];
  const span = startSpan(name, options, parent);
  return context.with(trace.setSpan(parent, span), work, undefined, span);
}

/** Its spans have ids, for logs and messages to carry, and record nothing. */
export const idsOnlyProvider: TracerProvider = { getTracer: () => ({ startSpan, startActiveSpan }) };
