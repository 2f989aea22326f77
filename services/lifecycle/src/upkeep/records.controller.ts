import { Controller } from '@nestjs/common';
import { lifecycleMessages, type Dump, type DumpSummary, type ReplyOf, type RequestOf } from '@syrma/contracts';
import { Handles } from '@syrma/platform';
import { EventLog } from '../events/event-log.js';
import { Dumps } from './dumps.js';

const { events, recordEvents, createDump, dumps, dump } = lifecycleMessages;

@Controller()
export class RecordsController {
  constructor(
    private readonly log: EventLog,
    private readonly store: Dumps,
  ) {}

  @Handles(events)
  events({ after, limit }: RequestOf<typeof events>): Promise<ReplyOf<typeof events>> {
    return this.log.read(after, limit);
  }

  @Handles(recordEvents)
  async recordEvents(request: RequestOf<typeof recordEvents>): Promise<ReplyOf<typeof recordEvents>> {
    await this.log.append(request.events);
    return {};
  }

  @Handles(createDump)
  createDump({ error, ...occasion }: RequestOf<typeof createDump>): Promise<DumpSummary> {
    return this.store.capture({ ...occasion, error: error ?? null, deployment: null, replay: null });
  }

  @Handles(dumps)
  async dumps(): Promise<ReplyOf<typeof dumps>> {
    return { dumps: await this.store.list() };
  }

  @Handles(dump)
  dump({ id }: RequestOf<typeof dump>): Promise<Dump> {
    return this.store.get(id);
  }
}
