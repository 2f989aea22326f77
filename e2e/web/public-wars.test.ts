import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { APIS, SIGNED_IN, startPlainTomcat, USERS_XML } from './support/plain-tomcat.js';
import { examplesWar, publishedWar, springBootWar } from './support/public-wars.js';
import { RawConnection } from './support/raw-connection.js';
import { sessionOf, startSite } from './support/site.js';

const COMPARED_HEADERS = ['content-type', 'location', 'www-authenticate', 'etag', 'x-frame-options'];
const RUNTIME = 'read/java.lang:type=Runtime/SpecName';

let site;
const plain = {};

beforeAll(async () => {
  const wars = {};
  for (const api of APIS) {
    wars[api] = [await examplesWar(api), await publishedWar('jolokia', api), await publishedWar('hawtio', api)];
  }
  wars.jakarta.push(await springBootWar());
  await Promise.all([
    ...APIS.map(async (api) => (plain[api] = await startPlainTomcat(api, wars[api], ['-XX:TieredStopAtLevel=1']))),
    (async () => {
      site = await startSite({ tomcatFiles: { 'conf/tomcat-users.xml': USERS_XML } });
      for (const path of Object.values(wars).flat()) await site.deploy(path);
    })(),
  ]);
});

afterAll(() => Promise.all([site, ...Object.values(plain)].map((server) => server?.stop())));

/** What a browser would get, less what differs between any two runs. */
async function pageAt(server, path, init) {
  const response = await fetch(server.web + path, { redirect: 'manual', ...init });
  const steady = (text) =>
    text
      ?.replaceAll(new URL(server.web).port, 'PORT')
      .replace(/\b[0-9A-F]{32}\b/g, 'SESSION')
      .replace(/(Tomcat\/\d+)[.\d]+/g, '$1')
      .replace(/"timestamp":("[^"]+"|\d+)/g, '"timestamp":0');
  return {
    status: response.status,
    headers: COMPARED_HEADERS.map((name) => [name, steady(response.headers.get(name))]),
    body: steady(await response.text()),
  };
}

async function expectSameAsPlain(api, path, status, text, init = {}) {
  const [ours, theirs] = await Promise.all([site, plain[api]].map((server) => pageAt(server, path, init)));
  expect(ours).toEqual(theirs);
  expect(ours.status).toBe(status);
  expect(ours.body).toContain(text);
}

describe.each(APIS)("Tomcat's examples for %s answer as in plain Tomcat", (api) => {
  const examples = `/examples-${api}`;

  it.each([
    ['', 302, ''],
    ['/', 200, 'Apache Tomcat Examples'],
    ['/missing', 404, 'Not Found'],
    ['/WEB-INF/web.xml', 404, 'Not Found'],
    ['/servlets/images/code.gif', 200, 'GIF'],
    ['/servlets/servlet/HelloWorldExample', 200, 'Hello World!'],
    ['/servlets/servlet/RequestInfoExample/more', 200, '/more'],
    ['/servlets/servlet/RequestParamExample?firstname=Ger%C3%A4t&lastname=B', 200, 'Gerät'],
    ['/servlets/nonblocking/numberwriter', 200, '10000'],
    ['/servletToJsp', 200, 'servletToJsp'],
    ['/jsp/jsp2/el/basic-arithmetic.jsp', 200, 'Infinity'],
    ['/jsp/jsp2/el/functions.jsp?foo=abc', 200, 'cba'],
    ['/jsp/jsp2/simpletag/book.jsp', 200, 'Lord of the Rings'],
    ['/jsp/jsp2/tagfiles/panel.jsp', 200, 'Second panel'],
    ['/jsp/jsp2/misc/config.jsp', 200, 'include-prelude'],
    ['/jsp/jsp2/jspx/textRotate.jspx?name=Syrma', 200, 'Syrma'],
    ['/jsp/tagplugin/foreach.jsp', 200, 'forEach'],
    ['/jsp/error/err.jsp?name=audi', 500, 'wrong choice'],
    ['/jsp/security/protected/index.jsp', 200, 'j_security_check'],
  ])('at "%s"', (path, status, text) => expectSameAsPlain(api, examples + path, status, text));

  it('to a non-blocking upload', () =>
    expectSameAsPlain(api, `${examples}/servlets/nonblocking/bytecounter`, 200, '300000', {
      method: 'POST',
      body: Buffer.alloc(300_000),
    }));

  it('with a session', async () => {
    const page = `${examples}/servlets/servlet/SessionExample`;
    const session = sessionOf(await site.get(`${page}?dataname=colour&datavalue=teal`));
    expect(await site.text(page, session)).toContain('teal');
    expect(await site.text(page)).not.toContain('teal');
  });

  it('over WebSocket', async () => {
    const connection = new RawConnection(site.web);
    expect(await connection.openWebSocket(`${examples}/websocket/echoAnnotation`)).toBe(101);
    expect(await connection.exchangeFrame('ping')).toBe('ping');
    connection.close();
  });
});

describe.each(APIS)('for %s, as in plain Tomcat', (api) => {
  it('Jolokia reads an MBean', () =>
    expectSameAsPlain(api, `/jolokia-${api}/${RUNTIME}`, 200, 'Java Virtual Machine', { headers: SIGNED_IN }));

  it.each([
    ['/', 302, ''],
    [api === 'javax' ? '/auth/login' : '/login', 200, '<html'],
    [`/jolokia/${RUNTIME}`, 403, ''],
  ])('Hawtio answers at "%s"', (path, status, text) => expectSameAsPlain(api, `/hawtio-${api}${path}`, status, text));
});

it('the secured Jolokia asks for a password, as in plain Tomcat', () =>
  expectSameAsPlain('jakarta', `/jolokia-jakarta/${RUNTIME}`, 401, 'Unauthorized'));

describe('a Spring Boot WAR', () => {
  it.each([
    ['/', 200, '<h1>Boot</h1>'],
    ['/greet/Ger%C3%A4t', 200, '{"hello":"Gerät"}'],
    ['/missing', 404, '"error":"Not Found"'],
  ])('answers at "%s" as in plain Tomcat', (path, status, text) =>
    expectSameAsPlain('jakarta', `/boot${path}`, status, text),
  );

  it('has its own log', async () => {
    expect(await site.logOf('boot')).toContain('Started Application');
  });
});
