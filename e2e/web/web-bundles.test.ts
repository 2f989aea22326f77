import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle, jar, mavenArtifacts, par, textFile, war } from '../support/java.js';
import { APIS } from './support/plain-tomcat.js';
import { startSite } from './support/site.js';
import { listener, servlet } from './support/sources.js';

let site;
beforeAll(async () => (site = await startSite()));
afterAll(() => site?.stop());

/** A library that itself needs the servlet API: a tag, and a container initialiser. */
function library(api) {
  return bundle({
    name: `library.${api}`,
    exports: [`library.${api};version=1.0.0`],
    imports: ['servlet', 'servlet.jsp', 'servlet.jsp.tagext'].map((name) => `${api}.${name}`),
    sources: [
      `package library.${api}; public class Names {
        public static String of(${api}.servlet.ServletRequest request) { return "${api} " + request.getScheme(); } }`,
      `package hidden; public class Shout extends ${api}.servlet.jsp.tagext.SimpleTagSupport {
        public void doTag() throws java.io.IOException { getJspContext().getOut().print("a ${api} tag"); } }`,
      `package hidden; import ${api}.servlet.*; public class Setup implements ServletContainerInitializer {
        public void onStartup(java.util.Set<Class<?>> types, ServletContext context) { context.setAttribute("setup", "done"); } }`,
    ],
    files: {
      [`META-INF/services/${api}.servlet.ServletContainerInitializer`]: 'hidden.Setup',
      'META-INF/shout.tld': `<taglib version="2.1"><tlib-version>1.0</tlib-version><short-name>s</short-name><uri>urn:shout</uri>
        <tag><name>shout</name><tag-class>hidden.Shout</tag-class><body-content>empty</body-content></tag></taglib>`,
    },
  });
}

describe.each(APIS)('a %s WAR with shared libraries', (api) => {
  let shared;
  beforeAll(async () => {
    shared = await library(api);
    const definition = `Library-SymbolicName: all.${api}\nLibrary-Version: 1.0\nImport-Bundle: library.${api}\n`;
    expect((await site.cli('repo', 'add', shared, await textFile(`all.${api}.libd`, definition))).status).toBe(0);
  });

  const deploy = async (name, headers, files = {}) =>
    site.deploy(
      await war({
        fileName: `${name}.war`,
        headers,
        files,
        classPath: [shared],
        sources: [
          servlet(api, '/name', `return library.${api}.Names.of(request) + " " + org.w3c.dom.Node.class.getName();`),
        ],
      }),
    );

  it.each([
    ['Import-Package', `library.${api}`],
    ['Require-Bundle', `library.${api}`],
    ['Import-Bundle', `library.${api}`],
    ['Import-Library', `all.${api}`],
  ])('gets them through %s', async (header, value) => {
    await deploy(`${header}-${api}`, { [header]: value });
    expect(await site.text(`/${header}-${api}/name`)).toBe(`${api} http org.w3c.dom.Node`);
  });

  it('uses their tag libraries and initialisers', async () => {
    const page = '<%@ taglib prefix="s" uri="urn:shout" %><s:shout/>, ${applicationScope.setup}';
    await deploy(`tags-${api}`, { 'Import-Package': `library.${api}` }, { 'index.jsp': page });
    expect(await site.text(`/tags-${api}/`)).toBe(`a ${api} tag, done`);
  });

  it('takes their generation when it names none itself', async () => {
    const files = { 'index.jsp': `<%= library.${api}.Names.of(request) %>` };
    await site.deploy(
      await war({ fileName: `quiet-${api}.war`, headers: { 'Import-Bundle': `library.${api}` }, files }),
    );
    expect(await site.text(`/quiet-${api}/`)).toBe(`${api} http`);
  });
});

describe('a Web Application Bundle', () => {
  const recorder = () =>
    bundle({
      name: 'recorder',
      imports: ['org.osgi.service.event'],
      sources: [
        `package recorder; import org.osgi.framework.*; import org.osgi.service.event.*;
        public class Activator implements BundleActivator {
          public void start(BundleContext context) {
            context.registerService(EventHandler.class, event -> System.out.println(
                event.getTopic() + " " + event.getProperty("context.path") + " " + event.getProperty("bundle.symbolicName")),
              new java.util.Hashtable<>(java.util.Map.of("event.topics", "org/osgi/service/web/*")));
          }
          public void stop(BundleContext context) {}
        }`,
      ],
    });

  beforeAll(async () => {
    const [eventAdmin] = await mavenArtifacts(['org.apache.felix:org.apache.felix.eventadmin:1.6.4']);
    await site.deploy(eventAdmin);
    await site.deploy(await recorder());
    await site.deploy(
      await bundle({
        name: 'wab',
        version: '1.2.0',
        imports: ['javax.servlet;javax.servlet.http;version="[2.5,3)"'],
        headers: { 'Web-ContextPath': '/store' },
        sources: [
          `package app; import org.osgi.framework.*; public class Activator implements BundleActivator {
            static BundleContext own;
            public void start(BundleContext context) { own = context; }
            public void stop(BundleContext context) {} }`,
          servlet('javax', '/same', 'return Activator.own == getServletContext().getAttribute("osgi-bundlecontext");'),
          servlet('javax', '/url', 'return Thread.currentThread().getContextClassLoader().getResource("app/");'),
        ],
        files: { 'index.html': 'store', 'OSGI-INF/secret.txt': 'secret', 'OSGI-OPT/secret.txt': 'secret' },
      }),
    );
  });

  it('is served at its Web-ContextPath', async () => {
    expect(await site.text('/store/')).toBe('store');
  });

  it("shares its activator's classes and bundle context", async () => {
    expect(await site.text('/store/same')).toBe('true');
  });

  it('gives class path scanners file URLs', async () => {
    expect(await site.text('/store/url')).toMatch(/^file:.*\/app\/$/);
  });

  it.each(['OSGI-INF/secret.txt', 'OSGI-OPT/secret.txt', 'META-INF/MANIFEST.MF', 'app/Activator.class'])(
    'does not serve %s',
    async (path) => expect((await site.get(`/store/${path}`)).status).toBe(404),
  );

  it('publishes its ServletContext', async () => {
    expect((await site.client.services()).services).toContainEqual(
      expect.objectContaining({
        interfaces: ['javax.servlet.ServletContext'],
        properties: expect.objectContaining({
          'osgi.web.contextpath': '/store',
          'osgi.web.symbolicname': 'wab',
          'osgi.web.version': '1.2.0',
        }),
      }),
    );
  });

  it('is gone after an undeploy, and Event Admin has heard of each step', async () => {
    await site.client.undeploy('wab');
    expect((await site.get('/store/')).status).toBe(404);
    expect(JSON.stringify(await site.client.services())).not.toContain('/store');
    const sources = [listener('jakarta', 'throw new IllegalStateException();')];
    await site.tryDeploy(await bundle({ name: 'bad', headers: { 'Web-ContextPath': '/bad' }, sources }));
    const events = ['DEPLOYING', 'DEPLOYED', 'UNDEPLOYING', 'UNDEPLOYED'].map((type) => `${type} /store wab`);
    await expect
      .poll(async () => (await site.logOf('recorder')).replaceAll('org/osgi/service/web/', '').split('\n'))
      .toEqual([...events, 'DEPLOYING /bad bad', 'FAILED /bad bad']);
  });

  it("serves its fragments' files, and servlets from anywhere on its class path", async () => {
    const nested = await jar({ fileName: 'nested.jar', sources: [servlet('jakarta', '/nested', 'return "nested";')] });
    const headers = { 'Web-ContextPath': '/themed', 'Bundle-ClassPath': 'nested.jar' };
    const files = { 'nested.jar': await readFile(nested) };
    const members = [
      await bundle({ name: 'themed', imports: ['jakarta.servlet'], headers, files }),
      await bundle({ name: 'theme', headers: { 'Fragment-Host': 'themed' }, files: { 'theme.css': 'teal' } }),
    ];
    await site.deploy(await par({ name: 'themes', members }));
    expect([await site.text('/themed/theme.css'), await site.text('/themed/nested')]).toEqual(['teal', 'nested']);
  });
});

it("a standard WAR in a PAR sees the scope's exports", async () => {
  const prices = await bundle({
    name: 'prices',
    exports: ['prices'],
    sources: ['package prices; public class Prices { public static int lowest() { return 7; } }'],
  });
  const sources = [servlet('jakarta', '/lowest', 'return prices.Prices.lowest();')];
  const members = [prices, await war({ fileName: 'scoped.war', classPath: [prices], sources })];
  await site.deploy(await par({ name: 'market', members }));
  expect(await site.text('/scoped/lowest')).toBe('7');
});

it.each([
  { name: 'woven', headers: {} },
  { name: 'woven-wired', headers: { 'Import-Package': 'org.osgi.framework' } },
])('addTransformer weaves the classes in $name', async ({ name, headers }) => {
  const weave = `try {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    loader.getClass().getMethod("addTransformer", java.lang.instrument.ClassFileTransformer.class).invoke(loader,
      new java.lang.instrument.ClassFileTransformer() {
        public byte[] transform(ClassLoader l, String name, Class<?> c, java.security.ProtectionDomain d, byte[] bytes) {
          var latin1 = java.nio.charset.StandardCharsets.ISO_8859_1;
          return name.equals("app/Cloth") ? new String(bytes, latin1).replace("plain", "woven").getBytes(latin1) : null;
        }
      });
  } catch (ReflectiveOperationException error) { throw new IllegalStateException(error); }`;
  const sources = [
    listener('jakarta', weave),
    'package app; public class Cloth { static String kind() { return "plain"; } }',
    servlet('jakarta', '/kind', 'return Cloth.kind();'),
  ];
  await site.deploy(await war({ fileName: `${name}.war`, headers, sources }));
  expect(await site.text(`/${name}/kind`)).toBe('woven');
});
