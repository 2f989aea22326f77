import {
  context,
  propagation,
  ROOT_CONTEXT,
  SpanStatusCode,
  trace,
  type Attributes,
  type SpanKind,
} from '@opentelemetry/api';
import { messageOf } from '@syrma/contracts';

export interface SpanOptions {
  service: string;
  kind?: SpanKind;
  attributes?: Attributes;
  /** Continues a trace from another process or an earlier time; null starts a new one. */
  traceparent?: string | null;
}

export function currentTraceparent(): string | null {
  const carrier: Record<string, string> = {};
  propagation.inject(context.active(), carrier);
  return carrier.traceparent ?? null;
}

export function withSpan<Result>(name: string, options: SpanOptions, work: () => Promise<Result>): Promise<Result> {
  const { service, kind, attributes, traceparent } = options;
  const parent =
    traceparent === undefined
      ? context.active()
      : propagation.extract(ROOT_CONTEXT, traceparent ? { traceparent } : {});
  const spanOptions = { kind, attributes: { 'syrma.service': service, ...attributes } };
  return trace.getTracer(`syrma.${service}`).startActiveSpan(name, spanOptions, parent, async (span) => {
    try {
      return await work();
    } catch (error) {
      span.setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) });
      throw error;
    } finally {
      span.end();
    }
  });
}
