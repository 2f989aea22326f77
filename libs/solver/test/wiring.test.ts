import { describe, expect, it } from 'vitest';
import { resolveAll } from '../src/index.js';
import { bundle, resolve } from './support/bundles.js';
import { generations, GENERATIONS } from './support/generations.js';
import { SYSTEM } from './support/worlds.js';

const p1 = bundle('p@1', { exports: 'p;version=1' });
const p2 = bundle('p@2', { exports: 'p;version=2' });
const failing = (code) => expect.objectContaining({ code });

describe('what app is wired to', () => {
  it.each([
    { rule: 'the highest version', app: { imports: 'p' }, others: [p1, p2], gets: ['p <- p@2'] },
    {
      rule: 'within its range',
      app: { imports: 'p;specification-version="[1,2)"' },
      others: [p1, p2],
      gets: ['p <- p@1'],
    },
    {
      rule: 'by bundle version',
      app: { imports: 'p;bundle-symbolic-name=p;bundle-version="[1,1]"' },
      others: [p1, p2],
      gets: ['p <- p@1'],
    },
    {
      rule: 'not an export whose mandatory attribute it leaves out',
      app: { imports: 'p,q;v=x' },
      others: [p1, bundle('m', { exports: 'p;q;version=9;v=x;mandatory:=v' })],
      gets: ['p <- p@1', 'q <- m'],
    },
    { rule: 'its own export', app: { imports: 'p', exports: 'p;version=3' }, others: [p2], gets: ['p <- app'] },
    { rule: 'a substitute for its own export', app: { imports: 'p', exports: 'p' }, others: [p2], gets: ['p <- p@2'] },
    { rule: 'the JVM for java.*', app: { imports: 'java.io' }, others: [], gets: ['java.io <- system'] },
    { rule: 'nothing for a dynamic import', app: { 'DynamicImport-Package': 'p,q.*' }, others: [p1], gets: [] },
    {
      rule: 'only the optional imports that exist',
      app: { imports: 'p;q;resolution:=optional' },
      others: [p1],
      gets: ['p <- p@1'],
    },
    {
      rule: 'an older provider if the newer one cannot resolve',
      app: { imports: 'p' },
      others: [p1, bundle('broken', { exports: 'p;version=2', imports: 'absent' })],
      gets: ['p <- p@1'],
    },
    {
      rule: 'a cycle',
      app: { imports: 'q', exports: 'p;uses:=q' },
      others: [bundle('q', { imports: 'p', exports: 'q;uses:=p' })],
      gets: ['q <- q'],
    },
    {
      rule: 'the copy that a chain of uses exposes',
      app: { imports: 'p,a' },
      others: [
        p1,
        p2,
        bundle('a', { exports: 'a;uses:=b', imports: 'b' }),
        bundle('b', { exports: 'b;uses:=p', imports: 'p;version="[1,2)"' }),
      ],
      gets: ['p <- p@1', 'a <- a'],
    },
    {
      rule: 'the copy that a capability exposes',
      app: { imports: 'p', needs: 'x' },
      others: [p1, p2, bundle('x', { provides: 'x;x=y;uses:=p', imports: 'p;version="[1,2)"' })],
      gets: ['p <- p@1', 'y <- x'],
    },
    {
      rule: 'the copy that a re-exported bundle exposes',
      app: { imports: 'p', requires: 'facade' },
      others: [
        p1,
        p2,
        bundle('facade', { requires: 'b;visibility:=reexport' }),
        bundle('b', { exports: 'b;uses:=p', imports: 'p;version="[1,2)"' }),
      ],
      gets: ['p <- p@1', 'facade <- facade'],
    },
    {
      rule: 'a split package, of which a user sees one part',
      app: { requires: 'p,half', imports: 'u' },
      others: [p1, bundle('half', { exports: 'p' }), bundle('u', { exports: 'u;uses:=p', imports: 'p' })],
      gets: ['u <- u', 'p <- p@1', 'half <- half'],
    },
    {
      rule: 'every provider under cardinality multiple, by typed attributes',
      app: { needs: 'x;filter:="(size>=10)";cardinality:=multiple' },
      others: [9, 10, 100].map((size) => bundle(`x${size}`, { provides: `x;x=n;size:Long=${size}` })),
      gets: ['n <- x10', 'n <- x100'],
    },
    { rule: 'nothing for what is effective later', app: { needs: 'x;effective:=active' }, others: [], gets: [] },
    {
      rule: 'the JVM by the old header',
      app: { 'Bundle-RequiredExecutionEnvironment': 'J2SE-1.4,JavaSE-11' },
      others: [],
      gets: ['JavaSE <- system'],
    },
    {
      rule: 'the framework by its alias',
      app: { requires: 'system.bundle' },
      others: [],
      gets: ['system.bundle <- system'],
    },
    {
      rule: 'a fragment for its export',
      app: { imports: 'f' },
      others: [p1, bundle('f', { host: 'p', exports: 'f' })],
      gets: ['f <- f'],
    },
    {
      rule: 'no host that takes no fragments',
      app: { host: 'h' },
      others: [bundle('h', { 'Bundle-SymbolicName': 'h;fragment-attachment:=never' })],
      gets: failing('HOST_MISSING'),
    },
    { rule: 'every host of a fragment', app: { host: 'p' }, others: [p1, p2], gets: ['p <- p@2', 'p <- p@1'] },
    {
      rule: 'no capability that is effective later',
      app: { needs: 'x' },
      others: [bundle('x', { provides: 'x;effective:=active' })],
      gets: failing('CAPABILITY_MISSING'),
    },
    {
      rule: 'no bundle outside the range',
      app: { requires: 'p;bundle-version=2' },
      others: [p1],
      gets: failing('REQUIRED_BUNDLE_MISSING'),
    },
  ])('$rule', ({ app, others, gets }) => expect(resolve([bundle('app', app), ...others]).app).toEqual(gets));

  it.each([
    ['a.so;osname=Linux;processor=amd64;osversion=5', [' <- system']],
    ['a.dll;osname=Win32;osname=linux', [' <- system']],
    ['a.dll;osname=Win32,*', []],
    ['a.so;osname=Linux;processor=arm', failing('NATIVE_CODE_MISSING')],
    ['a.so;osname=Linux;selection-filter="(ws=cocoa)"', failing('NATIVE_CODE_MISSING')],
  ])('with the native code %s', (code, gets) => {
    const machine =
      'osgi.native.osname=Linux;osgi.native.processor:List="x86-64,amd64";osgi.native.osversion:Version=6.1;ws=gtk';
    const system = { ...SYSTEM, 'Provide-Capability': `osgi.native;${machine}` };
    expect(resolve([bundle('app', { 'Bundle-NativeCode': code })], { system }).app).toEqual(gets);
  });
});

describe('which bundles resolve', () => {
  const singletons = ['s@1', 's@2'].map((key) => bundle(key, { singleton: true }));

  it('takes the highest singleton, unless a bundle needs another', () => {
    expect(resolve(singletons)).toEqual({ 's@1': failing('SINGLETON_CONFLICT'), 's@2': [] });
    const app = bundle('app', { requires: 's;bundle-version="[1,2)"' });
    expect(resolve([...singletons, app])).toEqual({
      's@1': [],
      's@2': failing('SINGLETON_CONFLICT'),
      app: ['s <- s@1'],
    });
  });

  it('lets no fragment sink its host', () => {
    const fragment = bundle('f', { host: 'h', imports: 'p;version=2' });
    const answer = resolve([fragment, bundle('h', { imports: 'p;version="[1,2)"' }), p1, p2]);
    expect(answer).toMatchObject({ h: ['p <- p@1'], f: failing('USES_CONFLICT') });
  });

  it('sets aside a bad manifest and a repeated identity', () => {
    const answer = resolve([bundle('bad', { imports: 'p,p' }), p1, { ...p1, key: 'again' }]);
    expect(answer).toEqual({ bad: failing('MANIFEST_INVALID'), 'p@1': [], again: failing('BUNDLE_DUPLICATE') });
  });

  it('follows a chain of 5,000 bundles', () => {
    const link = (at) =>
      bundle(`c${at}`, {
        exports: `c${at};uses:="c${at + 1},p"`,
        imports: at < 4999 ? `c${at + 1}` : 'p;version="[1,2)"',
      });
    const chain = Array.from({ length: 5000 }, (_, at) => link(at));
    expect(resolve([bundle('app', { imports: 'c0,p' }), ...chain, p1, p2]).app).toEqual(['c0 <- c0', 'p <- p@1']);
  });

  const hard = generations({ ...GENERATIONS, libraries: 100, applications: 40, accepts: 'any' });

  it('wires libraries in three generations whole, and the same way each time', () => {
    const answer = resolveAll(hard);
    expect(answer.bundles.filter(({ resolved }) => !resolved)).toEqual([]);
    expect(JSON.stringify(resolveAll(hard))).toBe(JSON.stringify(answer));
  });

  it('wires 1,000 such bundles with little work, even if their version numbers do not line up', () => {
    const { bundles } = resolveAll({
      ...generations({ ...GENERATIONS, accepts: 'any', shuffled: true }),
      budget: 20_000_000,
    });
    expect(bundles.filter(({ resolved }) => resolved)).toHaveLength(1000);
  });

  it('reports a spent budget as an error of its own', () => {
    expect(() => resolveAll({ ...hard, budget: 50_000 })).toThrow(failing('RESOLVE_BUDGET_SPENT'));
  });
});
