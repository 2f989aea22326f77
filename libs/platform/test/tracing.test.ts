import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { context, propagation, trace } from '@opentelemetry/api';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { currentTraceparent, withSpan } from '../src/telemetry/spans.js';
import { startTracing } from '../src/telemetry/tracing.js';

const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
const PARENT = `00-${TRACE_ID}-b7ad6b7169203331-01`;

const traceparentWithin = (traceparent) =>
  withSpan('work', { service: 'test', traceparent }, async () => {
    await new Promise(setImmediate);
    return currentTraceparent();
  });

async function startCollector() {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, type: request.headers['content-type'], body: await buffer(request) });
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  vi.stubEnv('OTEL_EXPORTER_OTLP_ENDPOINT', `http://127.0.0.1:${server.address().port}`);
  return requests;
}

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith('OTEL_')) vi.stubEnv(name, undefined);
});

afterEach(() => {
  for (const api of [context, propagation, trace]) api.disable();
  vi.unstubAllEnvs();
});

it('gives work trace ids with no exporter, and continues a trace from another process', async () => {
  await startTracing('syrma');
  expect(await traceparentWithin(null)).toMatch(/^00-[\da-f]{32}-[\da-f]{16}-01$/);
  expect(await traceparentWithin(PARENT)).toMatch(new RegExp(`^00-${TRACE_ID}-(?!b7ad6b7169203331)`));
  expect(await traceparentWithin(`00-${'0'.repeat(32)}-b7ad6b7169203331-01`)).not.toContain('0'.repeat(32));
  expect(currentTraceparent()).toBeNull();
});

it('exports protobuf by default, and sends what is left when it stops', async () => {
  const requests = await startCollector();
  const tracing = await startTracing('syrma-resolver');
  await traceparentWithin(PARENT);
  await tracing.stop();
  expect(requests).toMatchObject([{ path: '/v1/traces', type: 'application/x-protobuf' }]);
  expect(requests[0].body.includes(Buffer.from(TRACE_ID, 'hex'))).toBe(true);
  expect(requests[0].body.includes('syrma-resolver')).toBe(true);
});

it.each([
  ['OTEL_SDK_DISABLED', 'TRUE'],
  ['OTEL_TRACES_EXPORTER', 'none'],
  ['OTEL_TRACES_SAMPLER', 'always_off'],
])('exports nothing with %s=%s', async (name, value) => {
  const requests = await startCollector();
  vi.stubEnv(name, value);
  const tracing = await startTracing('syrma');
  expect(await traceparentWithin(PARENT)).toContain(TRACE_ID);
  await tracing.stop();
  expect(requests).toEqual([]);
});

it('refuses a protocol that it cannot speak', async () => {
  await startCollector();
  vi.stubEnv('OTEL_EXPORTER_OTLP_PROTOCOL', 'grpc');
  await expect(startTracing('syrma')).rejects.toMatchObject({ code: 'SETTING_INVALID' });
});
