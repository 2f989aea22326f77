import { join } from 'node:path';
import { expect, it } from 'vitest';
import { effectsOf, exporter, probe, useServer } from '../applications/probes.js';
import { bundle, plan } from '../support/java.js';

// Threads end between the tests, so new ones have to catch up with what runs.
const server = useServer({ env: { SYRMA_RESOLVER_IDLE_SECONDS: '0.5' } });

const editions = async () => Object.entries(await server.probes()).map(([name, { edition }]) => `${name} ${edition}`);
const reads = { 'X-Reads': 'api.Edition' };

it('runs A on B 1.0 and C 2.0 while B uses C 1.0', async () => {
  const [c1, c2] = await Promise.all(
    ['1', '2'].map((major) => exporter('c', `C${major}`, { version: `${major}.0.0` })),
  );
  const source = (name, body) =>
    `package ${name}; public class Report { public static String get() { return ${body}; } }`;
  const b = await bundle({
    name: 'b',
    sources: [source('b', '"B on " + api.Edition.get()')],
    exports: ['b;version=1'],
    imports: ['api;version="[1,2)"'],
    classPath: [c1],
  });
  const a = probe('a', {
    sources: [source('a', '"on " + api.Edition.get() + " and " + b.Report.get()')],
    imports: ['b;version="[1,2)"', 'api;version="[2,3)"'],
    headers: { 'X-Reads': 'a.Report' },
    classPath: [b, c2],
  });
  await server.stock(b, c1, c2);
  await server.run(a);
  expect(await editions()).toContain('a on C2 and B on C1');
});

it('restarts nothing for a newer provider, an unrelated bundle or an optional import', async () => {
  const optional = probe('a', { imports: ['api', 'extra;resolution:=optional'], headers: reads });
  await server.run(exporter('p', 'old'), optional);
  const { a } = await server.probes();
  expect(effectsOf(await server.run(exporter('newer', 'new', { version: '1.1.0' })))).toEqual(['install newer']);
  expect(effectsOf(await server.run(probe('unrelated')))).toEqual(['install unrelated']);
  const { warnings } = await server.run(bundle({ name: 'extra', exports: ['extra'] }));
  expect(warnings).toEqual([
    { code: 'REFRESH_WOULD_WIRE', message: expect.stringContaining('Refreshing a would wire it.') },
  ]);
  expect((await server.probes()).a).toEqual(a);

  expect((await server.cli('refresh', 'a')).status).toBe(0);
  expect((await server.cli('wiring', 'a')).stdout).toContain('extra');
});

it('wires around a package that the framework exports too', async () => {
  const framework = { 'Require-Bundle': 'system.bundle' };
  await server.stock(
    bundle({ name: 'x', exports: ['javax.xml.parsers;version=9'] }),
    bundle({ name: 'l', exports: ['q;uses:=javax.xml.parsers'], imports: ['javax.xml.parsers'] }),
  );
  await server.run(probe('app', { imports: ['q'], headers: framework }));
  expect(await server.states()).toEqual({ app: 'ACTIVE', l: 'ACTIVE' });
});

it('refuses a split package by both jars, and replays the dump offline', async () => {
  await server.run(...['c', 's'].map((name) => bundle({ name, exports: ['p', `${name};uses:=p`] })));
  const { error } = await server.deploy(probe('app', { imports: ['c', 's', 'p'] }));
  expect(error).toMatchObject({
    code: 'USES_CONFLICT',
    message: expect.stringMatching(/p from both [cs] 1.0.0 and [cs] 1.0.0/),
  });
  expect(await server.states()).toEqual({ c: 'ACTIVE', s: 'ACTIVE' });

  const file = join(server.home, 'dump.json');
  await expect
    .poll(async () => (await server.cli('dumps', 'get', error.details.dump, '-o', file)).status, { timeout: 30_000 })
    .toBe(0);
  const { status, json } = await server.cli('resolve', '--json', '--replay', file);
  expect(status).toBe(1);
  expect(json.error.details.explanation).toEqual(error.details.explanation);
});

it("names the missing package first, then the plan's bundle that needs it", async () => {
  await server.stock(
    bundle({ name: 'web', imports: ['billing'] }),
    bundle({ name: 'billing', exports: ['billing'], imports: ['absent'] }),
  );
  const { error } = await server.deploy(plan({ name: 'shop', artifacts: [{ name: 'web' }] }));
  expect(error.message).toMatch(/^No bundle exports absent, so web 1.0.0 .*1\. billing 1.0.0 imports absent.*2\. web/s);
  expect(error.message).not.toContain('osgi.wiring');
});

it("counts a multi-release jar's import for the node's Java, and resolves java.io", async () => {
  const supplement = (imports) => `Manifest-Version: 1.0\nImport-Package: org.osgi.framework,java.io,${imports}\n`;
  const files = {
    'META-INF/versions/9/OSGI-INF/MANIFEST.MF': supplement('api'),
    'META-INF/versions/99/OSGI-INF/MANIFEST.MF': supplement('future'),
  };
  const app = await probe('app', { headers: { ...reads, 'Multi-Release': 'true' }, files });
  expect((await server.deploy(app)).error.message).toContain('No bundle exports api');
  await server.run(exporter('p', 'nine'), app);
  expect(await editions()).toContain('app nine');
});

it.each(['(osgi.ee=UNKNOWN)', '(&(osgi.ee=JavaSE)(version=7))'])(
  'refuses %s with an override that works',
  async (filter) => {
    const app = await probe('app', { headers: { 'Require-Capability': `osgi.ee;filter:="${filter}"` } });
    const { error } = await server.deploy(app);
    expect(error.message).toMatch(/The JVM offers JavaSE with version .*1\.7, 1\.8, 9/);
    const [, name, escaped] = /<property name="(.+)" value="(.+)"\/>/.exec(error.hint);
    const properties = { [name]: escaped.replaceAll('&quot;', '"').replaceAll('&amp;', '&') };
    await server.stock(app);
    await server.run(plan({ name: 'overridden', artifacts: [{ name: 'app', properties }] }));
    expect(await server.running()).toEqual(['app']);
  },
);

const fragment = () =>
  bundle({
    name: 'f',
    sources: ['package api; public class Edition { public static String get() { return "from the fragment"; } }'],
    exports: ['api'],
    headers: { 'Fragment-Host': 'h' },
  });

it('attaches the fragment of a plan and never starts it', async () => {
  await server.stock(probe('h', { headers: reads }), fragment());
  await server.run(plan({ name: 'pair', artifacts: [{ name: 'h' }, { name: 'f' }] }));
  expect(await server.states()).toEqual({ pair: 'ACTIVE', h: 'ACTIVE', f: 'RESOLVED' });
  expect(await editions()).toEqual(['h from the fragment']);
});

it.each([false, true])('provisions a fragment for its export; its host runs already: %s', async (hostRuns) => {
  await server.stock(probe('h'), fragment());
  if (hostRuns) await server.run(probe('h'));
  await server.run(probe('app', { imports: ['api'], headers: reads }));
  expect(await server.states()).toEqual({ app: 'ACTIVE', h: 'ACTIVE', f: 'RESOLVED' });
  expect(await editions()).toContain('app from the fragment');
});
