import { Injectable } from '@nestjs/common';
import { lifecycleMessages, resolverMessages } from '@syrma/contracts';
import { Bus, unavailable, withDeadline } from '@syrma/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const SOURCE_TIMEOUT_MS = 2000;

/** A figure whose source does not answer is left out, since a zero would be a lie. */
async function fill<Label extends string>(gauge: Gauge<Label>, read: () => Promise<void>): Promise<void> {
  gauge.reset();
  gauge.remove({});
  await withDeadline(read(), SOURCE_TIMEOUT_MS, () => unavailable('A service', 'it is slow')).catch(() => undefined);
}

@Injectable()
export class Metrics {
  readonly registry = new Registry();
  private readonly registers = [this.registry];

  readonly uploadedBytes = new Counter({
    name: 'syrma_uploaded_bytes_total',
    help: 'Bytes of the files that this gateway stored.',
    registers: this.registers,
  });
  readonly events = new Counter({
    name: 'syrma_events_total',
    help: 'Events of the whole cluster that this gateway has heard, by type.',
    labelNames: ['type'],
    registers: this.registers,
  });
  readonly eventStreams = new Gauge({
    name: 'syrma_event_streams',
    help: 'Open streams of server-sent events.',
    registers: this.registers,
  });
  private readonly requests = new Histogram({
    name: 'syrma_http_request_duration_seconds',
    help: 'Time to answer a request, by route and status.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10, 60],
    registers: this.registers,
  });

  constructor(bus: Bus) {
    collectDefaultMetrics({ register: this.registry, eventLoopMonitoringPrecision: 100 });
    const patience = { timeoutMs: SOURCE_TIMEOUT_MS };
    this.polled('syrma_resolver_queue_depth', 'Resolver jobs that wait or are being worked on.', [], async (gauge) =>
      gauge.set(await bus.queueDepth(resolverMessages.resolve)),
    );
    this.polled('syrma_revision', 'The number of the current revision.', [], async (gauge) =>
      gauge.set((await bus.request(lifecycleMessages.nodes, {}, patience)).revision),
    );
    this.polled('syrma_nodes', 'Nodes that are known, live, healthy and in sync.', ['condition'], async (gauge) => {
      const { nodes } = await bus.request(lifecycleMessages.nodes, {}, patience);
      const live = nodes.filter((node) => node.live);
      gauge.set({ condition: 'known' }, nodes.length);
      gauge.set({ condition: 'live' }, live.length);
      gauge.set({ condition: 'healthy' }, live.filter((node) => node.healthy).length);
      gauge.set({ condition: 'in_sync' }, live.filter((node) => node.inSync).length);
    });
    this.polled('syrma_artifacts', 'Deployed artifacts, by type and state.', ['type', 'state'], async (gauge) => {
      const { artifacts } = await bus.request(lifecycleMessages.artifacts, {}, patience);
      for (const { type, state } of artifacts) gauge.inc({ type, state });
    });
  }

  observe({ method, routeOptions }: FastifyRequest, reply: FastifyReply): void {
    const stop = this.requests.startTimer();
    reply.raw.once('finish', () => stop({ method, route: routeOptions.url ?? 'none', status: reply.statusCode }));
  }

  private polled(name: string, help: string, labelNames: string[], read: (gauge: Gauge) => Promise<void>): void {
    const collect = (): Promise<void> => fill(gauge, () => read(gauge));
    const gauge: Gauge = new Gauge({ name, help, labelNames, registers: this.registers, collect });
  }
}
