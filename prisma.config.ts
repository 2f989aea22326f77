import { defineConfig } from 'prisma/config';

// Generating the client never runs the schema engine, but Prisma would download it first.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE ??= '1';

export default defineConfig({ schema: 'libs/platform/prisma/schema' });
