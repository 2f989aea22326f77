// Virgo's acceptance scenarios for identity, PARs, plans and configurations, by their numbers.
// Where Syrma differs on purpose, the title says what it does instead.
import { existsSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { ZipFile } from 'yazl';
import { bundle, par, plan, properties, textFile } from '../support/java.js';
import { effectsOf, exporter, importer, probe, useServer } from './probes.js';

const server = useServer();
const SOON = { timeout: 30_000 };

async function scratchFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'syrma-scenario-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

const refusalOf = async (file) => (await server.deploy(file)).error;

it('1: a PAR with no manifest is named after its file', async () => {
  const archive = new ZipFile();
  archive.addFile(await probe('a'), 'a.jar');
  archive.end();
  const outcome = await server.run(textFile('x.par', await buffer(archive.outputStream)));
  expect(outcome).toMatchObject({ type: 'par', name: 'x', version: '0.0.0' });
  expect(await server.running()).toEqual(['a']);
});

it('2: a copy of a deployed bundle changes nothing', async () => {
  const first = await server.run(probe('a'));
  const before = await server.probes();
  const again = await server.run(textFile('copy.jar', await readFile(await probe('a'))));
  expect(again).toMatchObject({ status: 'active', changes: [], revision: first.revision });
  expect(await server.probes()).toEqual(before);
});

it('3: two bundles with one file name both run', async () => {
  await server.run(probe('a', { fileName: 'x.jar' }), probe('b', { fileName: 'x.jar' }));
  expect(await server.running()).toEqual(['a', 'b']);
});

it('4: a PAR can be overwritten with another application', async () => {
  const path = join(server.home, 'pickup', 'app.par');
  await copyFile(await par({ name: 'one', members: [await probe('a')] }), path);
  await expect.poll(server.states, SOON).toEqual({ one: 'ACTIVE', 'one-1/a': 'ACTIVE' });
  await copyFile(await par({ name: 'two', members: [await probe('b')] }), path);
  await expect.poll(server.states, SOON).toEqual({ two: 'ACTIVE', 'two-1/b': 'ACTIVE' });
  await rm(path);
  await expect.poll(server.states, SOON).toEqual({});
});

it('5: a plain folder and an http: URI are refused', async () => {
  const folder = await scratchFolder();
  await writeFile(join(folder, 'notes.txt'), 'nothing to deploy');
  for (const location of [folder, `${server.web}/a.jar`]) {
    const { status, json } = await server.cli('deploy', location, '--json');
    expect(status).not.toBe(0);
    expect(json.error.hint).not.toBe('');
  }
  expect(await server.states()).toEqual({});
});

it('6: a PAR with two exporters of one package is refused, by name', async () => {
  const members = [await exporter('left', 'a'), await exporter('right', 'b')];
  expect((await refusalOf(par({ name: 'app', members }))).message).toMatch(/(?=.*\bapi\b)(?=.*left)(?=.*right)/s);
});

it('7: a broken build fails and leaves the good one running, and a good one then deploys', async () => {
  await server.run(probe('a'));
  expect(await refusalOf(probe('a', { edition: 'broken', fails: true }))).toMatchObject({ code: 'START_FAILED' });
  expect(await server.probes()).toMatchObject({ a: { edition: 'first' } });
  await server.run(probe('a', { edition: 'second' }));
  expect(await server.probes()).toMatchObject({ a: { edition: 'second' } });
});

it('8: an importer sees the new classes of a refreshed exporter', async () => {
  await server.run(exporter('lib', 'old'), importer('user'));
  expect(effectsOf(await server.refresh('lib', exporter('lib', 'new')))).toEqual(['update lib', 'restart user']);
  expect(await server.probes()).toMatchObject({ user: { edition: 'new' } });
});

it('9: so does an importer in an exploded PAR', async () => {
  const folder = join(await scratchFolder(), 'app.par');
  await mkdir(join(folder, 'META-INF'), { recursive: true });
  await writeFile(join(folder, 'META-INF/MANIFEST.MF'), 'Application-SymbolicName: app\nApplication-Version: 1\n');
  await copyFile(await exporter('lib', 'old'), join(folder, 'lib.jar'));
  await copyFile(await importer('user'), join(folder, 'a-user.jar'));
  expect((await server.cli('deploy', folder)).status).toBe(0);
  await copyFile(await exporter('lib', 'new'), join(folder, 'lib.jar'));
  expect((await server.cli('deploy', folder)).status).toBe(0);
  expect(await server.probes()).toMatchObject({ user: { edition: 'new' } });
});

it('10: a PAR with a fragment of the system bundle is refused', async () => {
  const extension = await bundle({ name: 'extension', headers: { 'Fragment-Host': 'system.bundle' } });
  expect((await refusalOf(par({ name: 'app', members: [extension] }))).message).toContain('system bundle');
});

it('11: the members of a scoped plan come and go with it', async () => {
  await server.stock(probe('a'), probe('b'), properties('c', { size: '1' }));
  const artifacts = [{ name: 'a' }, { name: 'b' }, { type: 'configuration', name: 'c' }];
  await server.run(plan({ name: 'app', scoped: true, artifacts }));
  expect(await server.states()).toEqual({
    app: 'ACTIVE',
    'app-1/a': 'ACTIVE',
    'app-1/b': 'ACTIVE',
    'app-1/c': 'ACTIVE',
  });
  await server.client.undeploy('app');
  expect([await server.states(), await server.running()]).toEqual([{}, []]);
});

it('12: an unscoped plan may name a PAR, and a scoped one may not', async () => {
  await server.stock(par({ name: 'inner', members: [await probe('a')] }));
  const artifacts = [{ type: 'par', name: 'inner' }];
  await server.run(plan({ name: 'open', artifacts }));
  expect(await refusalOf(plan({ name: 'closed', scoped: true, artifacts }))).toMatchObject({
    code: 'SCOPE_NESTED',
    message: expect.stringMatching(/inner.*closed/),
  });
});

it('13: a header: property reaches the bundle', async () => {
  await server.stock(probe('a'));
  await server.run(
    plan({ name: 'app', artifacts: [{ name: 'a', properties: { 'header:X-Edition': 'from the plan' } }] }),
  );
  expect(await server.probes()).toMatchObject({ a: { edition: 'from the plan' } });
});

it('14: of three uri members, only the absolute file deploys, and only when the CLI brings it', async () => {
  const withUri = (uri) => plan({ name: 'app', artifacts: [{ uri }] });
  const absolute = await withUri(pathToFileURL(await probe('a')).href);
  for (const refused of [await withUri('file:a.jar'), await withUri(`${server.web}/a.jar`)]) {
    expect((await server.cli('deploy', refused)).status).toBe(1);
  }
  expect((await server.deploy(absolute)).status).toBe('failed');
  expect((await server.cli('deploy', absolute)).status).toBe(0);
  expect(await server.running()).toEqual(['a']);
});

it('15: provisioning="disabled" leaves an exporter in the repository', async () => {
  await server.stock(exporter('lib', 'stocked'), importer('user'));
  const artifacts = [{ name: 'user' }];
  expect((await refusalOf(plan({ name: 'app', provisioning: 'disabled', artifacts }))).message).toContain('api');
  await server.run(plan({ name: 'app', provisioning: 'auto', artifacts }));
  expect(await server.running()).toEqual(['lib', 'user']);
});

it('16 and 17: a child inherits "disabled", and works once its parent lists the exporter', async () => {
  await server.stock(
    exporter('lib', 'stocked'),
    importer('user'),
    plan({ name: 'child', artifacts: [{ name: 'user' }] }),
  );
  const parent = (...more) =>
    plan({ name: 'parent', provisioning: 'disabled', artifacts: [...more, { type: 'plan', name: 'child' }] });
  expect((await server.deploy(parent())).status).toBe('failed');
  await server.run(parent({ name: 'lib' }));
  expect(await server.running()).toEqual(['lib', 'user']);
});

it('18: a bundle that two plans share goes with the second', async () => {
  await server.stock(probe('shared'));
  await server.run(...['one', 'two'].map((name) => plan({ name, artifacts: [{ name: 'shared' }] })));
  const before = await server.probes();
  await server.client.undeploy('one');
  expect(await server.probes()).toEqual(before);
  await server.client.undeploy('two');
  expect(await server.running()).toEqual([]);
});

it('19 and 20: a plan shares a deployed bundle, which keeps running until the plan goes', async () => {
  await server.run(probe('shared'));
  const before = await server.probes();
  await server.run(plan({ name: 'app', artifacts: [{ name: 'shared' }] }));
  expect((await server.client.artifacts()).artifacts).toHaveLength(2);
  expect((await server.client.undeploy('shared')).warnings).toMatchObject([{ code: 'STILL_HELD' }]);
  expect(await server.probes()).toEqual(before);
  await server.client.undeploy('app');
  expect(await server.states()).toEqual({});
});

const MIXES = Array.from({ length: 16 }, (_, bits) => [1, 2, 4, 8].map((bit) => (bits & bit) > 0));

it.each(MIXES)('21: parent scoped %s, atomic %s; child scoped %s, atomic %s', async (...mix) => {
  const [scoped, atomic, childScoped, childAtomic] = mix;
  await server.stock(
    probe('a'),
    plan({ name: 'child', scoped: childScoped, atomic: childAtomic, artifacts: [{ name: 'a' }] }),
  );
  const error = await refusalOf(plan({ name: 'parent', scoped, atomic, artifacts: [{ type: 'plan', name: 'child' }] }));
  expect([error?.code, await server.running()]).toEqual(
    scoped && childScoped ? ['SCOPE_NESTED', []] : [undefined, ['a']],
  );
});

it('26: importing two bundles that export one package names the package and both', async () => {
  await server.run(exporter('left', 'a'), exporter('right', 'b'));
  const { message } = await refusalOf(probe('user', { headers: { 'Import-Bundle': 'left,right' } }));
  expect(message).toMatch(/(?=.*\bapi\b)(?=.*left)(?=.*right)/s);
});

it('27: a PAR that imports an absent library is refused', async () => {
  const members = [await probe('user', { headers: { 'Import-Library': 'absent.library' } })];
  expect((await refusalOf(par({ name: 'app', members }))).message).toContain('absent.library');
});

const LISTENER = `package listener;
import org.osgi.framework.*;
import org.osgi.service.cm.*;
public class Listener implements BundleActivator {
  public void start(BundleContext context) {
    context.registerService(ConfigurationListener.class, event -> System.out.println(
      (event.getType() == ConfigurationEvent.CM_DELETED ? "deleted " : "updated ") + event.getPid()), null);
  }
  public void stop(BundleContext context) {}
}`;

async function configurationEvents(name) {
  await server.run(bundle({ name, sources: [LISTENER] }));
  return async () => (await server.client.logs({ name })).lines.map(({ text }) => text);
}

it('28: a configuration that is deployed twice and undeployed gives two updates and a delete', async () => {
  const heard = await configurationEvents('listener');
  for (const size of ['1', '2']) await server.run(properties('t', { size }));
  await server.client.undeploy('t');
  await expect.poll(heard, SOON).toEqual(['updated t', 'updated t', 'deleted t']);
});

it('29: a factory configuration is one instance, named after its file, however often it is deployed', async () => {
  const heard = await configurationEvents('factory.listener');
  for (const size of ['1', '2']) await server.run(properties('first', { 'service.factoryPid': 'pool', size }));
  await server.client.undeploy('first');
  await expect.poll(heard, SOON).toEqual(['updated pool~first', 'updated pool~first', 'deleted pool~first']);
});

it('30: undeploying a pickup artifact leaves its file alone', async () => {
  const path = join(server.home, 'pickup', 'a.jar');
  await copyFile(await probe('a'), path);
  await expect.poll(server.states, SOON).toEqual({ a: 'ACTIVE' });
  await server.client.undeploy('a');
  expect([existsSync(path), await server.states()]).toEqual([true, {}]);
  await rm(path);
});

it('31: a repository: version is exact', async () => {
  await server.stock(properties('c', { size: '1' }));
  expect((await server.cli('deploy', 'repository:configuration/c/0', '--json')).json.status).toBe('active');
  expect((await server.cli('deploy', 'repository:configuration/c/1', '--json')).json.error.code).toBe(
    'NOT_IN_REPOSITORY',
  );
});
