import { spawn } from 'node:child_process';
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Platform } from '@syrma/platform';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { bundle, plan, properties, textFile, war } from '../support/java.js';
import { startStack, type Stack } from '../support/stack.js';
import { cleanEnvironment, CLI, runCli, runProgram } from '../support/syrma-process.js';

const PATIENCE = { timeout: 90_000 };
const JACKSON = 'com.fasterxml.jackson.core';

let stack: Stack;
let folder: string;

beforeAll(async () => {
  [stack, folder] = await Promise.all([startStack(), mkdtemp(join(tmpdir(), 'syrma-commands-'))]);
});
afterAll(() => Promise.all([stack.stop(), rm(folder, { recursive: true })]));

async function succeeds(...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await stack.cli(...args);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const answer = async (...args: string[]) => JSON.parse(await succeeds(...args, '--json'));
const page = async (path: string) => (await fetch(stack.web + path)).text();
const documentsIn = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const stateOf = async (name: string) =>
  (await stack.client.artifacts()).artifacts.find((found) => found.name === name)?.state;

/** Runs a command until the test ends, and gives what it has printed so far. */
function inBackground(...args: string[]): () => string {
  const child = spawn(process.execPath, [CLI, ...args], { env: cleanEnvironment({ SYRMA_HOME: stack.home }) });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (output += text));
  return () => output;
}

function greeter(words: string): Promise<string> {
  const source = `package greeter;
    import org.osgi.framework.BundleActivator;
    import org.osgi.framework.BundleContext;
    public class Activator implements BundleActivator {
      public void start(BundleContext context) {
        context.registerService(CharSequence.class, "hello", null);
        System.out.println("${words}");
      }
      public void stop(BundleContext context) {}
    }`;
  return bundle({ name: 'greeter', sources: [source] });
}

it('deploys a WAR with one curl line, and NATS and server-sent events tell the same story', async () => {
  const platform = await Platform.connect({ natsUrl: stack.nats });
  onTestFinished(() => platform.close());
  const onNats = [];
  platform.bus.events.subscribe((event) => onNats.push(event));
  const { latest } = await stack.client.events({ limit: 1 });
  const file = await war({ fileName: 'curled.war', files: { 'index.html': 'curled' } });
  const args = [
    '-sS',
    '--noproxy',
    '*',
    '-w',
    '\n%{http_code}',
    '-H',
    `Authorization: Bearer ${stack.token}`,
    '-F',
    `file=@${file}`,
  ];
  const [body, status] = (
    await runProgram('curl', [...args, `${stack.api}/api/v1/deployments?wait=true`])
  ).stdout.split('\n');
  const deployment = JSON.parse(body);
  expect([status, deployment.status, await page('/curled/')]).toEqual(['201', 'active', 'curled']);

  // A new connection for each event: no reconnect may miss or repeat one.
  const onHttp = [];
  while (onHttp.at(-1)?.type !== 'syrma.deployment.succeeded') {
    for await (const event of stack.client.subscribe({ after: onHttp.at(-1)?.sequence ?? latest }))
      if (onHttp.push(event)) break;
  }
  expect(onHttp.at(-1).subject).toBe(deployment.id);
  await expect.poll(() => onNats.filter(({ sequence }) => sequence > latest), PATIENCE).toEqual(onHttp);
  expect(documentsIn(await succeeds('events', '--from', String(latest + 1), '--json'))).toEqual(onHttp);
});

it('serves the console under a strict content policy', async () => {
  const response = await fetch(stack.api);
  expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  const [, script] = /src="\.(\/assets\/[^"]+)"/.exec(await response.text());
  expect((await fetch(stack.api + script)).headers.get('cache-control')).toContain('immutable');
});

describe("a plan's life", () => {
  it('begins with a preview, uploads its file: members, and is listed as a tree', async () => {
    const members = [
      await properties('greeting', { word: 'hi', password: 'hunter2' }),
      await greeter('first \\033[2J words'),
    ];
    const path = await plan({
      name: 'app',
      scoped: true,
      artifacts: members.map((member) => ({ uri: pathToFileURL(member).href })),
    });
    expect(await succeeds('deploy', path, '--dry-run')).toMatch(/^Dry run[^]*install +bundle +greeter +1\.0\.0 +\S/);
    expect(await stateOf('app')).toBeUndefined();
    expect(await answer('deploy', path)).toMatchObject({
      status: 'active',
      type: 'plan',
      name: 'app',
      version: '1.0.0',
    });
    expect(await succeeds('list')).toMatch(
      /^app +1\.0\.0 +plan +ACTIVE\n├─ greeting .*\n└─ greeter +1\.0\.0 +bundle +ACTIVE$/m,
    );
  });

  it('can be looked into', async () => {
    const commands = [
      'why greeter --scope app',
      'wiring app',
      'services CharSequence',
      'nodes',
      'logs app',
      'deployments',
    ];
    const [why, wiring, services, nodes, logs, deployments] = await Promise.all(
      commands.map((line) => succeeds(...line.split(' '))),
    );
    expect(why).toMatch(/is ACTIVE\.\nWhy it is here:\n.*app/);
    expect(wiring).toMatch(/package +org\.osgi\.framework +→ org\.eclipse\.osgi/);
    expect(services).toMatch(/^java\.lang\.CharSequence #\d+\n +from +greeter 1\.0\.0/);
    expect(nodes).toContain('healthy  in sync');
    expect(logs).toContain('first \\u001b[2J words');
    expect(deployments).toMatch(/admin +deploy +plan app 1\.0\.0 +done/);
  });

  it('has a member refreshed while its log and events are followed', async () => {
    const logs = inBackground('logs', 'app', '--follow', '--json');
    const events = inBackground('events', '-n', '1', '--follow');
    await expect.poll(() => logs() && events(), PATIENCE).not.toBe('');
    expect(await succeeds('refresh', 'greeter', await greeter('second words'), '--scope', 'app')).toMatch(/^Refreshed/);
    await expect
      .poll(() => documentsIn(logs()).map(({ text }) => text), PATIENCE)
      .toEqual(['first \x1b[2J words', 'second words']);
    await expect.poll(events, PATIENCE).toMatch(/artifact\.updated +bundle greeter 1\.0\.0 in /);
  });

  it('has its configuration edited, with secrets masked', async () => {
    await succeeds('config', 'set', 'greeting', 'url=a=b', '--unset', 'word', '--scope', 'app');
    const [values, history, list] = await Promise.all([
      succeeds('config', 'get', 'greeting', '--scope', 'app'),
      succeeds('config', 'history', 'greeting', '--scope', 'app'),
      succeeds('config', 'list'),
    ]);
    expect(values).toBe('password=********\nurl=a=b\n');
    expect(history).toMatch(/updated by admin.*\n {2}\+ url=a=b\n {2}- word=hi\n/);
    expect(list).toMatch(/^greeting +app\S* +delivered +2 /m);
  });

  it('is stopped, started, undeployed and rolled back', async () => {
    await succeeds('stop', 'app@1.0.0');
    expect(await stateOf('greeter')).toBe('RESOLVED');
    const { revision } = await answer('start', 'app');
    await succeeds('undeploy', 'app');
    expect(await succeeds('diff', String(revision))).toMatch(/remove +plan +app/);
    await succeeds('rollback');
    expect(await stateOf('greeter')).toBe('ACTIVE');
    expect(await succeeds('history', '-n', '2')).toMatch(/^REVISION.*\n.*admin +roll.*\n.*admin +undeploy plan app/);
  });
});

it('exits with 1 on a refusal, with the error in the result', async () => {
  const needy = await bundle({ name: 'needy', imports: ['com.acme.absent'] });
  const { status, json } = await stack.cli('deploy', needy, '--json');
  expect([status, json.status, json.error.code]).toEqual([1, 'failed', 'PACKAGE_MISSING']);
  const output = join(folder, 'dump.json');
  await succeeds('dumps', 'get', (await answer('dumps')).dumps[0].id, '-o', output);
  expect(JSON.parse(await readFile(output, 'utf8'))).toMatchObject({ cause: 'resolve-failed' });
  expect(await answer('deploy', needy, '-H', 'Import-Package: com.acme.absent;resolution:=optional')).toMatchObject({
    status: 'active',
  });
});

it('deploys a folder again whenever it changes, also after a clean build', async () => {
  const site = join(folder, 'site');
  const build = async (text: string) => {
    await rm(site, { recursive: true, force: true });
    await mkdir(join(site, 'WEB-INF'), { recursive: true });
    await writeFile(join(site, 'index.html'), text);
  };
  await build('one');
  const output = inBackground('deploy', site, '--watch', '--context-path', '/watched');
  await expect.poll(output, PATIENCE).toContain(`Serving ${stack.web}/watched/`);
  expect(await page('/watched/')).toBe('one');
  await build('two');
  await expect.poll(() => page('/watched/'), PATIENCE).toBe('two');
});

it('fills the repository from folders and from Maven, and deploys from it', async () => {
  const shelf = join(folder, 'shelf');
  await mkdir(join(shelf, 'inner'), { recursive: true });
  await copyFile(await properties('shelved', { a: '1' }), join(shelf, 'inner', 'shelved.PROPERTIES'));
  await copyFile(await textFile('README.txt', 'Not an artifact'), join(shelf, 'README.txt'));
  const { artifacts } = await answer('repo', 'add', shelf, `mvn:${JACKSON}:jackson-databind:2.17.2`, '--transitive');
  const jackson = ['annotations', 'core', 'databind'].map((name) => `${JACKSON}.jackson-${name}`);
  expect(artifacts.map(({ name }) => name).sort()).toEqual([...jackson, 'shelved']);
  expect(await answer('deploy', 'repository:configuration/shelved')).toMatchObject({
    status: 'active',
    name: 'shelved',
  });
  expect(await succeeds('deploy', `mvn:${JACKSON}:jackson-databind:2.17.2`)).toMatch(
    /jackson-core +2\.17\.2 +provisioned/,
  );
  await succeeds('repo', 'remove', 'shelved');
  expect((await answer('repo', 'list')).artifacts.map(({ name }) => name).sort()).toEqual(jackson);
});

it('uses SYRMA_URL and SYRMA_TOKEN, within the role of the token', async () => {
  const token = (await succeeds('token', 'create', 'reader', '--role', 'viewer', '--expires-in', '1h')).trim();
  const remote = (...args: string[]) =>
    runCli([...args, '--json'], { env: { SYRMA_HOME: folder, SYRMA_URL: stack.api, SYRMA_TOKEN: token } });
  expect((await remote('token', 'whoami')).json).toMatchObject({ name: 'reader', role: 'viewer' });
  const refused = await remote('stop', 'app');
  expect([refused.status, refused.json.error.code]).toEqual([1, 'FORBIDDEN']);
  await succeeds('token', 'revoke', 'reader');
  expect((await remote('list')).json.error.code).toBe('UNAUTHENTICATED');
});
