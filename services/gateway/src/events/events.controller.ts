import { Controller } from '@nestjs/common';
import { countSchema, lifecycleMessages, type RouteReply } from '@syrma/contracts';
import { Bus } from '@syrma/platform';
import { check } from '../http/check.js';
import { Serves, type Call } from '../http/serves.js';
import { eventSchemas } from './event-schemas.js';
import { EventStreams } from './event-streams.js';

const lastEventIdSchema = countSchema().optional();

@Controller()
export class EventsController {
  constructor(
    private readonly bus: Bus,
    private readonly streams: EventStreams,
  ) {}

  @Serves('GET /api/v1/events')
  async stream({ request, reply, parameters, caller }: Call<'GET /api/v1/events'>): Promise<undefined> {
    // A reconnecting EventSource repeats its first URL, so the header wins.
    const lastEventId = check('Last-Event-ID', lastEventIdSchema, request.headers['last-event-id'] || undefined);
    await this.streams.serve(reply, caller.secret, lastEventId ?? parameters.after);
  }

  @Serves('GET /api/v1/events/log')
  page({ parameters }: Call<'GET /api/v1/events/log'>): Promise<RouteReply<'GET /api/v1/events/log'>> {
    return this.bus.request(lifecycleMessages.events, parameters);
  }

  @Serves('GET /api/v1/events/schemas')
  schemas(): RouteReply<'GET /api/v1/events/schemas'> {
    return eventSchemas();
  }
}
