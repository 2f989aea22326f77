import { context, propagation, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { z } from 'zod';
import { pause } from '../async.js';
import { readSettings } from '../settings.js';
import { idsOnlyProvider, traceparentPropagator } from './trace-ids.js';

/** A collector that is away must not hold up a shutdown. */
const FLUSH_PATIENCE_MS = 3000;

const endpointSchema = z.url({ protocol: /^https?$/ }).optional();
const protocolSchema = z.enum(['http/protobuf', 'http/json']);

export const tracingSettingsSchema = z.object({
  OTEL_EXPORTER_OTLP_ENDPOINT: endpointSchema.describe(
    'An OpenTelemetry collector, such as http://localhost:4318. Setting it turns on the export of traces.',
  ),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: endpointSchema.describe('The same as a whole URL, ending in /v1/traces.'),
  OTEL_EXPORTER_OTLP_PROTOCOL: protocolSchema
    .default('http/protobuf')
    .describe('How traces are sent: http/protobuf or http/json. gRPC is not supported.'),
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocolSchema.optional().describe('The same, for traces alone.'),
  OTEL_TRACES_EXPORTER: z
    .enum(['otlp', 'none'])
    .optional()
    .describe('With otlp, traces are exported even if no endpoint is set, to localhost. With none, they never are.'),
});

export interface Tracing {
  /** Sends the spans that are still waiting. */
  stop(): Promise<void>;
}

function exportIsAskedFor(environment: NodeJS.ProcessEnv): boolean {
  if (environment.OTEL_SDK_DISABLED?.toLowerCase() === 'true') return false;
  if (environment.OTEL_TRACES_EXPORTER) return environment.OTEL_TRACES_EXPORTER !== 'none';
  return [environment.OTEL_EXPORTER_OTLP_ENDPOINT, environment.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT].some(Boolean);
}

/** Call once, before any service starts. Logs always get trace ids; the SDK loads only if traces are to be exported. */
export async function startTracing(serviceName: string): Promise<Tracing> {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(traceparentPropagator);
  if (!exportIsAskedFor(process.env)) {
    trace.setGlobalTracerProvider(idsOnlyProvider);
    return { stop: () => Promise.resolve() };
  }
  const settings = readSettings(tracingSettingsSchema);
  const protocol = settings.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ?? settings.OTEL_EXPORTER_OTLP_PROTOCOL;
  const { otlpProvider } = await import('./otlp-export.js');
  const provider = await otlpProvider(serviceName, protocol);
  trace.setGlobalTracerProvider(provider);
  return {
    stop: () => Promise.race([provider.shutdown().catch(() => undefined), pause(FLUSH_PATIENCE_MS, { ref: false })]),
  };
}
