import { Controller } from '@nestjs/common';
import { lifecycleMessages as lifecycle, type ReplyOf, type Selector } from '@syrma/contracts';
import { Bus } from '@syrma/platform';
import { invalidRequest } from '../http/check.js';
import { Serves, type Call } from '../http/serves.js';

function targetIn({ name, version, type, scope }: Partial<Selector>): Selector | undefined {
  if (name !== undefined) return { name, version, type, scope };
  if (version ?? type ?? scope)
    throw invalidRequest('A version, type or scope was given without a name.', 'Add the name.');
  return undefined;
}

@Controller()
export class ViewsController {
  constructor(private readonly bus: Bus) {}

  @Serves('GET /api/v1/deployments')
  deployments({ parameters }: Call<'GET /api/v1/deployments'>): Promise<ReplyOf<typeof lifecycle.deployments>> {
    return this.bus.request(lifecycle.deployments, parameters);
  }

  @Serves('GET /api/v1/deployments/:id')
  deployment({ parameters }: Call<'GET /api/v1/deployments/:id'>): Promise<ReplyOf<typeof lifecycle.deployment>> {
    return this.bus.request(lifecycle.deployment, parameters);
  }

  @Serves('GET /api/v1/artifacts')
  artifacts(): Promise<ReplyOf<typeof lifecycle.artifacts>> {
    return this.bus.request(lifecycle.artifacts, {});
  }

  @Serves('GET /api/v1/artifacts/:name')
  artifact({ parameters }: Call<'GET /api/v1/artifacts/:name'>): Promise<ReplyOf<typeof lifecycle.select>> {
    return this.bus.request(lifecycle.select, parameters);
  }

  @Serves('GET /api/v1/artifacts/:name/why')
  why({ parameters }: Call<'GET /api/v1/artifacts/:name/why'>): Promise<ReplyOf<typeof lifecycle.why>> {
    return this.bus.request(lifecycle.why, parameters);
  }

  @Serves('GET /api/v1/wiring')
  wiring({ parameters }: Call<'GET /api/v1/wiring'>): Promise<ReplyOf<typeof lifecycle.wiring>> {
    return this.bus.request(lifecycle.wiring, { node: parameters.node, target: targetIn(parameters) });
  }

  @Serves('GET /api/v1/services')
  services({ parameters }: Call<'GET /api/v1/services'>): Promise<ReplyOf<typeof lifecycle.services>> {
    return this.bus.request(lifecycle.services, parameters);
  }

  @Serves('GET /api/v1/logs')
  logs({ parameters }: Call<'GET /api/v1/logs'>): Promise<ReplyOf<typeof lifecycle.logs>> {
    return this.bus.request(lifecycle.logs, {
      limit: parameters.limit,
      cursor: parameters.cursor,
      target: targetIn(parameters),
    });
  }

  @Serves('GET /api/v1/nodes')
  nodes(): Promise<ReplyOf<typeof lifecycle.nodes>> {
    return this.bus.request(lifecycle.nodes, {});
  }

  @Serves('GET /api/v1/revisions')
  history({ parameters }: Call<'GET /api/v1/revisions'>): Promise<ReplyOf<typeof lifecycle.history>> {
    return this.bus.request(lifecycle.history, parameters);
  }

  @Serves('GET /api/v1/revisions/difference')
  difference({ parameters }: Call<'GET /api/v1/revisions/difference'>): Promise<ReplyOf<typeof lifecycle.difference>> {
    return this.bus.request(lifecycle.difference, parameters);
  }
}
