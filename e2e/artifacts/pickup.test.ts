import { randomBytes } from 'node:crypto';
import { appendFileSync, chmodSync, existsSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle, par, plan, war } from '../support/java.js';
import { startStack, type Stack } from '../support/stack.js';
import { copyInto, deployed, eventually, page, writeInto } from './support.js';

let stack: Stack;
let pickup: string;

beforeAll(async () => {
  stack = await startStack();
  pickup = join(stack.home, 'pickup');
});
afterAll(() => stack?.stop());

const drop = async (fixture: Promise<string>, name?: string) => copyInto(pickup, await fixture, name);
const becomes = (prefix: string, ...expected: string[]) =>
  eventually(async () => expect(await deployed(stack, prefix)).toEqual(expected));

/** How each finished deployment of an artifact ended, oldest first. */
async function outcomes(name: string | null) {
  const { deployments } = await stack.client.deployments({ limit: 1000 });
  const finished = deployments.filter((each) => each.name === name && each.status !== 'pending').reverse();
  return finished.map(({ action, error }) => error?.code ?? action);
}

describe.concurrent('the pickup folder', () => {
  it('deploys half a WAR once, when the rest comes ten seconds later, with no failure', async () => {
    const whole = readFileSync(
      await war({ fileName: 'slow.war', files: { 'index.html': 'whole', pad: randomBytes(2000) } }),
    );
    writeInto(pickup, { 'slow.war': whole.subarray(0, whole.length / 2) });
    await sleep(10_000);
    appendFileSync(join(pickup, 'slow.war'), whole.subarray(whole.length / 2));
    await eventually(async () => expect(await outcomes('slow')).toEqual(['deploy']));
    expect(await page(stack, '/slow/')).toBe('whole');
    expect(JSON.stringify((await stack.client.deployments({ limit: 1000 })).deployments)).not.toContain('cut short');
  });

  it('follows a file that is added, changed, overwritten by another application and removed', async () => {
    await drop(bundle({ name: 'life' }), 'life.JAR');
    await becomes('life', 'life 1.0.0 ACTIVE');
    await drop(bundle({ name: 'life', version: '2.0.0' }), 'life.JAR');
    await becomes('life', 'life 2.0.0 ACTIVE');
    const path = await drop(bundle({ name: 'life.other' }), 'life.JAR');
    await becomes('life', 'life.other 1.0.0 ACTIVE');
    rmSync(path);
    await becomes('life');
  });

  it('follows a change deep inside an exploded folder', async () => {
    const folder = writeInto(join(pickup, 'site.war'), { 'a/b/index.html': 'one' });
    await eventually(async () => expect(await page(stack, '/site/a/b/')).toBe('one'));
    writeInto(folder, { 'a/b/index.html': 'two' });
    await eventually(async () => expect(await page(stack, '/site/a/b/')).toBe('two'));
    rmSync(folder, { recursive: true });
    await becomes('site');
  });

  it('runs files that come in the worst order, and reports each refusal once', async () => {
    await drop(plan({ name: 'order.plan', artifacts: [{ name: 'order.user' }] }));
    await eventually(async () => expect(await outcomes('order.plan')).toEqual(['PLAN_MEMBER_MISSING']));
    await drop(bundle({ name: 'order.user', imports: ['order.api'] }));
    await eventually(async () => expect(await outcomes('order.user')).toEqual(['PACKAGE_MISSING']));
    copyInto(join(stack.home, 'repository'), await bundle({ name: 'order.api', exports: ['order.api'] }));
    await becomes('order', 'order.api 1.0.0 ACTIVE', 'order.plan 1.0.0 ACTIVE', 'order.user 1.0.0 ACTIVE');
    await eventually(async () => expect(await outcomes('order.plan')).toEqual(['PLAN_MEMBER_MISSING', 'deploy']));
  });

  it('runs two bundles that need each other, and removes each with its last user', async () => {
    const first = await drop(bundle({ name: 'ring.a', exports: ['ring.a'], imports: ['ring.b'] }));
    await eventually(async () => expect(await outcomes('ring.a')).toEqual(['PACKAGE_MISSING']));
    const second = await drop(bundle({ name: 'ring.b', exports: ['ring.b'], imports: ['ring.a'] }));
    await eventually(async () => expect(await outcomes('ring.a')).toEqual(['PACKAGE_MISSING', 'deploy']));
    rmSync(first);
    await eventually(async () => expect(await outcomes('ring.a')).toContain('undeploy'));
    expect(await deployed(stack, 'ring')).toEqual(['ring.a 1.0.0 ACTIVE', 'ring.b 1.0.0 ACTIVE']);
    rmSync(second);
    await becomes('ring');
  });

  it('keeps the old version through a broken file, and reports why', async () => {
    await drop(bundle({ name: 'kept' }), 'kept.jar');
    await becomes('kept', 'kept 1.0.0 ACTIVE');
    writeInto(pickup, { 'kept.jar': '<html>404</html>', '.hidden.jar': 'x', 'kept.jar.part': 'x' });
    await eventually(async () => expect(await outcomes(null)).toEqual(['ARCHIVE_INVALID']));
    expect(await deployed(stack, 'kept')).toEqual(['kept 1.0.0 ACTIVE']);
    rmSync(join(pickup, 'kept.jar'));
    await becomes('kept');
  });

  it('does not undeploy what is renamed, or what a second file also holds', async () => {
    const path = await drop(bundle({ name: 'twin' }), 'twin-a.jar');
    await becomes('twin', 'twin 1.0.0 ACTIVE');
    renameSync(path, join(pickup, 'twin-b.jar'));
    await eventually(async () => expect(await outcomes('twin')).toHaveLength(2));
    const copy = await drop(bundle({ name: 'twin' }), 'twin-c.jar');
    await eventually(async () => expect(await outcomes('twin')).toHaveLength(3));
    rmSync(copy);
    await eventually(async () => expect(await outcomes('twin')).toEqual(['deploy', 'deploy', 'deploy', 'deploy']));
    expect(await deployed(stack, 'twin')).toEqual(['twin 1.0.0 ACTIVE']);
  });
});

it('tries a failed start again only after something else is deployed', async () => {
  const activator = `package needy; import org.osgi.framework.*;
    public class Start implements BundleActivator {
      public void start(BundleContext context) {
        for (Bundle other : context.getBundles()) if ("needy.helper".equals(other.getSymbolicName())) return;
        throw new IllegalStateException("no helper");
      }
      public void stop(BundleContext context) {}
    }`;
  await drop(bundle({ name: 'needy', sources: [activator] }));
  await eventually(async () => expect(await outcomes('needy')).toEqual(['START_FAILED']));
  await drop(bundle({ name: 'needy.helper' }));
  await eventually(async () => expect(await outcomes('needy')).toEqual(['START_FAILED', 'deploy']));
});

it('catches up with what happened while it was down, and remembers what the API undeployed or stopped', async () => {
  const undeployedFile = await drop(bundle({ name: 'down.undeployed' }));
  const removedFile = await drop(par({ name: 'down.removed', members: [await bundle({ name: 'member' })] }));
  await drop(bundle({ name: 'down.stopped' }));
  await drop(bundle({ name: 'down.waiting', imports: ['down.api'] }));
  await becomes('down', 'down.removed 1.0.0 ACTIVE', 'down.stopped 1.0.0 ACTIVE', 'down.undeployed 1.0.0 ACTIVE');
  await stack.client.undeploy('down.undeployed');
  await stack.client.stop('down.stopped');
  expect(existsSync(undeployedFile)).toBe(true);

  const added = await bundle({ name: 'down.added', exports: ['down.api'] });
  await stack.restart({
    env: { SYRMA_PICKUP_PATIENCE_SECONDS: '1' },
    whileDown: () => {
      writeInto(pickup, { 'abandoned.plan': '<plan' });
      rmSync(removedFile);
      copyInto(pickup, added);
      chmodSync(undeployedFile, 0o640);
    },
  });
  const expected = ['down.added 1.0.0 ACTIVE', 'down.stopped 1.0.0 RESOLVED', 'down.waiting 1.0.0 ACTIVE'];
  await becomes('down', ...expected);
  await eventually(async () => expect(await outcomes(null)).toContain('PLAN_INVALID'));
  expect(await deployed(stack, 'down')).toEqual(expected);

  utimesSync(undeployedFile, new Date(), new Date());
  await becomes('down.undeployed', 'down.undeployed 1.0.0 ACTIVE');
});
