import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { lifecycleMessages as lifecycle, type DumpSummary, type ReplyOf } from '@syrma/contracts';
import { Bus } from '@syrma/platform';
import { Serves, type Call } from '../http/serves.js';

@Controller()
export class DumpsController {
  constructor(private readonly bus: Bus) {}

  @Serves('GET /api/v1/dumps')
  list(): Promise<ReplyOf<typeof lifecycle.dumps>> {
    return this.bus.request(lifecycle.dumps, {});
  }

  @Serves('GET /api/v1/dumps/:id')
  get({ parameters }: Call<'GET /api/v1/dumps/:id'>): Promise<ReplyOf<typeof lifecycle.dump>> {
    return this.bus.request(lifecycle.dump, parameters);
  }

  @Serves('POST /api/v1/dumps')
  create({ body, caller }: Call<'POST /api/v1/dumps'>): Promise<DumpSummary> {
    const summary = `Requested by ${caller.name}${body.summary ? `: ${body.summary}` : ''}`;
    return this.bus.request(lifecycle.createDump, { id: randomUUID(), cause: 'requested', summary });
  }
}
