import { setGlobalErrorHandler } from '@opentelemetry/core';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { messageOf } from '@syrma/contracts';
import { createLogger } from './logger.js';

export type OtlpProtocol = 'http/protobuf' | 'http/json';

/** The SDK reads the endpoint, headers, sampler and batch sizes from its standard variables. */
export async function otlpProvider(serviceName: string, protocol: OtlpProtocol): Promise<BasicTracerProvider> {
  const { OTLPTraceExporter } = await (protocol === 'http/json'
    ? import('@opentelemetry/exporter-trace-otlp-http')
    : import('@opentelemetry/exporter-trace-otlp-proto'));
  const log = createLogger('telemetry');
  setGlobalErrorHandler((error) => log.warn(`spans could not be exported: ${messageOf(error)}`));
  return new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ 'service.name': serviceName, 'process.pid': process.pid }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
  });
}
