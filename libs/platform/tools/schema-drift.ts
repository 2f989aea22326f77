import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as engineBindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { migrationsPath } from '../src/assets.js';
import { migrate } from '../src/database/migrate.js';

const SCHEMA_FOLDER = join(import.meta.dirname, '../prisma/schema');
const CHAR_TYPE = 18;
const TEXT_TYPE = 25;

/** The engine's API is internal to Prisma, so upgrade `@prisma/schema-engine-wasm` together with `prisma`. */
function loadEngine(): void {
  const bindings = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm/schema_engine_bg');
  const module = new WebAssembly.Module(readFileSync(join(dirname(bindings), 'schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': engineBindings });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  engineBindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
}

/** The adapter rejects Postgres's "char" type, and CHECK constraints make the engine panic. */
function poolForEngine(url: string): pg.Pool {
  const pool = new pg.Pool({ connectionString: url });
  const query = pool.query.bind(pool) as (...parts: unknown[]) => Promise<Partial<pg.QueryResult>>;
  const tolerantQuery = async (...parts: unknown[]): Promise<unknown> => {
    const result = await query(...parts);
    const fields = result.fields ?? [];
    for (const field of fields) if (field.dataTypeID === CHAR_TYPE) field.dataTypeID = TEXT_TYPE;
    return fields.some((field) => field.name === 'constraint_type') ? Object.assign(result, { rows: [] }) : result;
  };
  return Object.assign(pool, { query: tolerantQuery });
}

/** Applies the migrations to an empty database, and gives the SQL that the schema still asks for, if any. */
export async function schemaDrift(emptyDatabaseUrl: string): Promise<string | null> {
  loadEngine();
  const files = readdirSync(SCHEMA_FOLDER).map((path) => ({
    path,
    content: readFileSync(join(SCHEMA_FOLDER, path), 'utf8'),
  }));
  const pool = poolForEngine(emptyDatabaseUrl);
  try {
    const client = await pool.connect();
    await migrate(client, migrationsPath()).finally(() => client.release());
    const engine = await engineBindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : String(stdout);
  } finally {
    await pool.end();
  }
}
