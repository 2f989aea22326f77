import { cloudEventSchema, EVENT_DATA } from '@syrma/contracts';
import { z } from 'zod';
import { jsonSchemaOf, type JsonSchema } from '../operations/json-schema.js';

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';

/** The JSON Schema of the whole CloudEvent, by event type. */
export function eventSchemas(): Record<string, JsonSchema> {
  return Object.fromEntries(
    Object.entries(EVENT_DATA).map(([type, data]) => [
      type,
      { $schema: DIALECT, title: type, ...jsonSchemaOf(cloudEventSchema.extend({ type: z.literal(type), data })) },
    ]),
  );
}
