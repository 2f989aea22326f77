import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { bundle, properties } from '../support/java.js';
import { startStack } from '../support/stack.js';
import { runCli } from '../support/syrma-process.js';
import { FIXTURES, unpackFixture } from './format-fixture.js';
import { deployOrFail, deploySample, expectSampleAt, statesOf } from './sample-application.js';

const AWKWARD_TEXT = 'line\u2028separator, "quotes", \\ and 🙂';
const folder = mkdtempSync(join(tmpdir(), 'syrma-backup-'));
const backup = join(folder, 'monday');
const cliIn = (home, ...args) => runCli([...args, '--json'], { env: { SYRMA_HOME: join(folder, home) } });
let stack;
let before;

async function stateOf({ client, token }) {
  return {
    token,
    states: await statesOf(client),
    history: await client.history(),
    repository: (await client.repository()).artifacts,
    configuration: await client.configurationHistory('backup.settings'),
  };
}

beforeAll(async () => {
  stack = await startStack({ home: join(folder, 'first') });
  await deploySample(stack.client);
  cpSync(await bundle({ name: 'backup.dropped' }), join(stack.home, 'pickup', 'dropped.jar'));
  await vi.waitUntil(async () => (await statesOf(stack.client))['backup.dropped'] === 'ACTIVE', 60_000);
  await deployOrFail(stack.client, await properties('backup.settings', { text: 'plain' }));
  await stack.client.configure('backup.settings', { set: { text: AWKWARD_TEXT } });
  before = { ...(await stateOf(stack)), events: (await stack.client.events({ limit: 1000 })).events };
  expect((await stack.cli('backup', backup, '--json')).json).toMatchObject({ folder: backup });
});
afterAll(async () => {
  await stack?.stop();
  rmSync(folder, { recursive: true, maxRetries: 10 });
});

it('overwrites neither a backup nor a home that is in use or holds data', async () => {
  expect((await cliIn('first', 'backup', backup)).json.error.code).toBe('BACKUP_FAILED');
  expect((await cliIn('first', 'restore', backup)).json.error.code).toBe('HOME_IN_USE');
  await stack.stop();
  expect((await cliIn('first', 'restore', backup)).json.error.code).toBe('RESTORE_REFUSED');
});

it('backs up a stopped server too', async () => {
  const later = join(folder, 'tuesday');
  expect((await cliIn('first', 'backup', later)).status).toBe(0);
  expect(readdirSync(join(later, 'content'))).toEqual(readdirSync(join(backup, 'content')));
});

const editManifest = (copy, edit) => {
  const file = join(copy, 'backup.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(file, JSON.stringify({ ...manifest, ...edit }));
};

it.each([
  ['tables/event.jsonl is damaged', (copy) => appendFileSync(join(copy, 'tables', 'event.jsonl'), '{}\n')],
  ['is missing', (copy) => rmSync(join(copy, 'content'), { recursive: true })],
  ['it has format 2', (copy) => editManifest(copy, { format: 2 })],
  ['does not know', (copy) => editManifest(copy, { migrations: ['29990101000000_later'] })],
  ['it leaves the backup', (copy) => editManifest(copy, { files: [{ path: 'home/../../x', sha256: '' }] })],
])('refuses a backup, before it changes anything, saying "%s"', async (says, spoil) => {
  const copy = mkdtempSync(join(folder, 'copy-'));
  cpSync(backup, copy, { recursive: true });
  spoil(copy);
  const { status, json } = await cliIn('untouched', 'restore', copy);
  expect([status, json.error]).toMatchObject([1, { code: 'BACKUP_INVALID', message: expect.stringContaining(says) }]);
  expect(existsSync(join(folder, 'untouched'))).toBe(false);
});

it('restores into a new home, where everything runs and history goes on', async () => {
  expect((await cliIn('second', 'restore', backup)).json).toMatchObject({ folder: backup });
  stack = await startStack({ home: join(folder, 'second') });
  await expectSampleAt(stack.web);
  const { events, ...state } = before;
  expect(await stateOf(stack)).toEqual(state);
  expect(JSON.stringify(state.configuration)).toContain(JSON.stringify(AWKWARD_TEXT));

  expect((await stack.client.rollback()).error).toBeFalsy();
  expect((await stack.client.configuration('backup.settings')).properties).toEqual({ text: 'plain' });
  const after = (await stack.client.events({ limit: 1000 })).events;
  expect(after.slice(0, events.length)).toEqual(events);
  expect(after.length).toBeGreaterThan(events.length);
});

it.each(readdirSync(FIXTURES))('opens the stored backup %s', async (name) => {
  await stack.stop();
  unpackFixture(name, join(folder, `${name}-backup`));
  expect((await cliIn(name, 'restore', join(folder, `${name}-backup`))).json.error).toBeUndefined();
  stack = await startStack({ home: join(folder, name) });
  expect(await (await fetch(`${stack.web}/kept/`)).text()).toBe('Kept since this format.');
  expect(await statesOf(stack.client)).toEqual({
    kept: 'ACTIVE',
    'kept.api': 'ACTIVE',
    'kept.plan': 'ACTIVE',
    'kept.settings': 'ACTIVE',
    'kept.stopped': 'RESOLVED',
    'kept.user': 'ACTIVE',
  });
  expect((await stack.client.configurations()).configurations).toMatchObject([{ properties: { greeting: 'Grüße' } }]);
  await stack.client.rollback();
  expect(await statesOf(stack.client)).toMatchObject({ 'kept.stopped': 'ACTIVE' });
});
