import { execFileSync } from 'node:child_process';
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { jar, mavenArtifact, war } from '../support/java.js';
import { APIS } from './support/plain-tomcat.js';
import { RawConnection } from './support/raw-connection.js';
import { startSite } from './support/site.js';
import { listener, servlet, webSocketEcho } from './support/sources.js';

let site;

beforeAll(async () => {
  site = await startSite({
    tomcatFiles: {
      'lib/h2.jar': await readFile(await mavenArtifact('com.h2database:h2:2.3.232')),
      'conf/context.xml': '<Context><Environment name="stage" type="java.lang.String" value="test"/></Context>',
      'conf/connector.properties': '\uFEFFmaxHttpHeaderSize = 32768\r\n',
    },
  });
});
afterAll(() => site?.stop());

const page = (fileName, text, headers = {}) => war({ fileName, headers, files: { 'index.html': text } });

async function featureWar(api) {
  const plugin = await jar({
    fileName: 'plugin.jar',
    sources: [
      servlet(api, '/plugin', 'return "from a library";', { packageName: 'plugin' }),
      `package plugin; import ${api}.servlet.*;
      @${api}.servlet.annotation.HandlesTypes(Runnable.class) public class Setup implements ServletContainerInitializer {
        public void onStartup(java.util.Set<Class<?>> types, ServletContext context) { context.setAttribute("found", types); }
      }`,
    ],
    files: {
      [`META-INF/services/${api}.servlet.ServletContainerInitializer`]: 'plugin.Setup',
      'META-INF/resources/plugin.txt': 'a resource',
      'META-INF/web-fragment.xml': `<web-fragment><context-param>
        <param-name>fragment</param-name><param-value>merged</param-value></context-param></web-fragment>`,
    },
  });
  const other = api === 'javax' ? 'jakarta' : 'javax';
  return war({
    fileName: `${api}.war`,
    libraries: [plugin],
    sources: [
      'package app; public class Job implements Runnable { public void run() {} }',
      listener(
        api,
        'context.log("logged at the start"); java.util.logging.Logger.getLogger("app").info("through JUL");',
      ),
      webSocketEcho(api, `${api} `),
      servlet(api, '/server', 'return getServletContext().getServerInfo();'),
      servlet(api, '/found', 'return getServletContext().getAttribute("found");'),
      servlet(api, '/fragment', 'return getServletContext().getInitParameter("fragment");'),
      servlet(api, '/length', `return "${api} " + request.getInputStream().readAllBytes().length;`),
      servlet(api, '/header', 'return request.getHeader("x-text") + " " + request.getQueryString();'),
      servlet(api, '/real', 'return new java.io.File(getServletContext().getRealPath("/page.jsp")).isFile();'),
      servlet(api, '/stage', 'return new javax.naming.InitialContext().lookup("java:comp/env/stage");'),
      servlet(
        api,
        '/database',
        `try (var connection = source.getConnection(); var rows = connection.createStatement().executeQuery("select 6 * 7")) {
          rows.next(); return rows.getInt(1); }`,
        { members: `@${api}.annotation.Resource(name = "jdbc/main") javax.sql.DataSource source;` },
      ),
      servlet(
        api,
        '/visible',
        `var seen = new java.util.ArrayList<String>();
        for (String name : new String[] {"${other}.servlet.Servlet", "org.osgi.framework.Bundle", "dev.syrma.agent.Main",
            "com.grack.nanojson.JsonObject", "org.apache.catalina.Context"}) {
          try { seen.add(Class.forName(name).getName()); } catch (ClassNotFoundException hidden) {}
        }
        return seen;`,
      ),
    ],
    files: {
      'page.jsp': '<%= 1 + 1 %> ${param.word}',
      'META-INF/context.xml': `<Context><Resource name="jdbc/main" type="javax.sql.DataSource"
        driverClassName="org.h2.Driver" url="jdbc:h2:mem:${api}"/></Context>`,
    },
  });
}

it('a node without applications says so', async () => {
  const response = await site.get('/');
  expect([response.status, await response.text()]).toEqual([404, expect.stringContaining('No web application')]);
});

describe('javax and jakarta on one port', () => {
  beforeAll(async () => {
    for (const api of APIS) await site.deploy(await featureWar(api));
  });

  describe.each(APIS)('%s', (api) => {
    it.each([
      { has: 'its own Tomcat', path: 'server', text: api === 'javax' ? /Tomcat\/9\./ : /Tomcat\/11\./ },
      { has: "a library's annotated servlet", path: 'plugin', text: /^from a library$/ },
      { has: "a library's resources", path: 'plugin.txt', text: /^a resource$/ },
      { has: 'a web fragment', path: 'fragment', text: /^merged$/ },
      { has: 'a container initialiser', path: 'found', text: /^\[class app.Job]$/ },
      { has: 'JSP', path: 'page.jsp?word=words', text: /^2 words$/ },
      { has: 'real files', path: 'real', text: /^true$/ },
      { has: 'a data source from its context.xml', path: 'database', text: /^42$/ },
      { has: "an entry from the node's context.xml", path: 'stage', text: /^test$/ },
      { has: 'nothing else of the agent in sight', path: 'visible', text: /^\[org.apache.catalina.Context]$/ },
    ])('has $has', async ({ path, text }) => {
      expect(await site.text(`/${api}/${path}`)).toMatch(text);
    });

    it('has its own log', async () => {
      await expect.poll(() => site.logOf(api)).toMatch(/logged at the start[^]*through JUL/);
    });
  });

  it('one connection alternates between them, also when pipelined', async () => {
    const connection = new RawConnection(site.web);
    const order = Array.from({ length: 60 }, (_, index) => APIS[index % 2]);
    for (const api of order.slice(0, 30)) {
      connection.send(`/${api}/length`);
      expect((await connection.reply()).body).toBe(`${api} 0`);
    }
    connection.write(
      order.map((api) => `POST /${api}/length HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\nhi`).join(''),
    );
    for (const api of order) expect((await connection.reply()).body).toBe(`${api} 2`);
    connection.close();
  });

  describe.each([APIS, APIS.toReversed()])('a connection that goes from %s to %s', (first, second) => {
    const arrive = async () => {
      const connection = new RawConnection(site.web);
      connection.send(`/${first}/length`);
      await connection.reply();
      return connection;
    };
    const post = (headers) => `POST /${second}/length HTTP/1.1\r\nHost: a\r\n${headers}\r\n\r\n`;
    const long = 'x'.repeat(20_000);

    it.each([
      ['a large body', post('Content-Length: 500000') + 'x'.repeat(500_000), `${second} 500000`],
      ['a chunked body', `${post('Transfer-Encoding: chunked')}3\r\nabc\r\n0\r\n\r\n`, `${second} 3`],
      [
        'a long header',
        `GET /${second}/header?a=%20b HTTP/1.1\r\nHost: a\r\nX-Text: ${long}\r\n\r\n`,
        `${long} a=%20b`,
      ],
      ['a header beyond ASCII', Buffer.from(`GET /${second}/header HTTP/1.0\r\nX-Text: é\r\n\r\n`, 'latin1'), 'é null'],
      ['a roundabout path', `GET //${first}/../%6A${second.slice(1)};a=b/length HTTP/1.0\r\n\r\n`, `${second} 0`],
      ['an absolute URL', `GET http://a/${second}/length HTTP/1.1\r\nHost: a\r\n\r\n`, `${second} 0`],
    ])('keeps %s', async (_, request, body) => {
      const connection = await arrive();
      connection.write(request);
      expect(await connection.reply()).toEqual({ status: 200, body });
      connection.close();
    });

    it('gets one 100 Continue, and is closed on request', async () => {
      const connection = await arrive();
      connection.write(post('Content-Length: 1\r\nExpect: 100-continue\r\nConnection: close'));
      expect((await connection.reply()).status).toBe(100);
      connection.write('x');
      expect(await connection.reply()).toEqual({ status: 200, body: `${second} 1` });
      await connection.closed;
    });

    it('can become a WebSocket', async () => {
      const connection = await arrive();
      expect(await connection.openWebSocket(`/${second}/socket`)).toBe(101);
      expect(await connection.exchangeFrame('ping')).toBe(`${second} ping`);
      connection.close();
    });
  });

  it('the longest context path wins, whichever Tomcat has it', async () => {
    await site.deploy(await page('ROOT.war', 'root'));
    await site.deploy(await page('javax#inner.war', 'inner'));
    expect(await site.text('/javax/length')).toBe('javax 0');
    expect(await site.text('/javax/inner/')).toBe('inner');
    expect(await site.text('/')).toBe('root');
  });
});

describe('the context path', () => {
  it.each([
    ['SHOP.WAR', '/SHOP/'],
    ['Gerät shop.war', '/Ger%C3%A4t%20shop/'],
  ])('of %s is %s', async (fileName, path) => {
    await site.deploy(await page(fileName, 'here'));
    expect(await site.text(path)).toBe('here');
  });

  it('is refused to a second application, and the first is untouched', async () => {
    await site.deploy(await page('first.war', 'first', { 'Web-ContextPath': '/wanted' }));
    const second = await site.tryDeploy(await page('second.war', 'second', { 'Web-ContextPath': 'wanted/' }));
    expect(second.error?.code).toBe('CONTEXT_PATH_TAKEN');
    expect(await site.text('/wanted/')).toBe('first');
  });
});

it('an exploded WAR runs, stops and starts again', async () => {
  const folder = join(site.home, 'exploded');
  await mkdir(folder);
  const packed = await war({ fileName: 'exploded.war', sources: [servlet('javax', '/hello', 'return "unpacked";')] });
  execFileSync('jar', ['xf', packed], { cwd: folder });
  expect((await site.cli('deploy', folder)).status).toBe(0);
  expect(await site.text('/exploded/hello')).toBe('unpacked');
  await site.client.stop('exploded');
  expect((await site.get('/exploded/hello')).status).toBe(404);
  await site.client.start('exploded');
  expect(await site.text('/exploded/hello')).toBe('unpacked');
});

it.each([
  { name: 'signed', headers: {} },
  { name: 'signed-wired', headers: { 'Import-Package': 'org.osgi.framework' } },
])('the WAR $name runs with default headers, and its classes keep their signers', async ({ name, headers }) => {
  const path = join(site.home, `${name}.war`);
  const signer = 'return ((java.security.cert.X509Certificate) getClass().getSigners()[0]).getSubjectX500Principal();';
  await copyFile(await war({ fileName: 'a.war', headers, sources: [servlet('jakarta', '/signer', signer)] }), path);
  const store = ['-J-XX:TieredStopAtLevel=1', '-keystore', `${path}.p12`, '-storepass', 'password'];
  const run = (tool, ...args) => execFileSync(tool, [...store, ...args], { stdio: 'pipe' });
  run('keytool', '-genkeypair', '-alias', 'test', '-keyalg', 'EC', '-dname', 'CN=Test Signer');
  run('jarsigner', path, 'test');
  await site.deploy(path);
  expect(await site.text(`/${name}/signer`)).toBe('CN=Test Signer');
});

describe.each(APIS)('a %s start that fails names its cause and leaves nothing', (api) => {
  const throwing = 'if (true) throw new IllegalStateException("no licence file");';
  const hello = servlet(api, '/hello', 'return "hello";');

  it.each([
    { what: 'a listener throws', sources: [listener(api, throwing)], cause: /no licence file/ },
    {
      what: 'a servlet throws as it loads',
      sources: [servlet(api, '/a', 'return 1;', { members: `public void init() { ${throwing} }` })],
      cause: /no licence file/,
    },
    {
      what: 'a listener class is missing',
      files: { 'WEB-INF/web.xml': '<web-app><listener><listener-class>app.Gone</listener-class></listener></web-app>' },
      cause: /app\.Gone/,
    },
    { what: 'web.xml is malformed', files: { 'WEB-INF/web.xml': '<web-app>\n<oops>' }, cause: /web\.xml.*2/ },
    { what: 'context.xml is malformed', files: { 'META-INF/context.xml': '<Context>' }, cause: /context\.xml/ },
  ])('when $what', async ({ sources = [], files = {}, cause }) => {
    const { error } = await site.tryDeploy(await war({ fileName: 'broken.war', sources: [hello, ...sources], files }));
    expect(error).toMatchObject({ code: 'START_FAILED', message: expect.stringMatching(cause) });
    expect((await site.get('/broken/hello')).status).toBe(404);
  });
});

it('a thread that outlives its application is named', async () => {
  const start = `Thread thread = new Thread(() -> { while (true) java.util.concurrent.locks.LockSupport.park(); }, "price-poller");
    thread.setDaemon(true); thread.start();`;
  await site.deploy(await war({ fileName: 'leaky.war', sources: [listener('jakarta', start)] }));
  const { warnings } = await site.client.undeploy('leaky');
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/(?=.*price-poller)(?=.*leaky)/));
});
