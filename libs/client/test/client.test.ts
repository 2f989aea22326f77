import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { afterEach, expect, it } from 'vitest';
import { followEvents } from '../src/event-stream.js';
import { selectorOf, SyrmaClient } from '../src/index.js';

let server;
afterEach(() => server?.close().closeAllConnections());

/** Stands for whatever may be between a client and the gateway, or at a wrong address. */
async function serve(listener: RequestListener): Promise<string> {
  await once((server = createServer(listener).listen(0, '127.0.0.1')), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

it.each([
  ['shop', { name: 'shop' }],
  ['shop@1.2.0.RC-1', { name: 'shop', version: '1.2.0.RC-1' }],
  ['mail@acme', { name: 'mail@acme' }],
  ['mail@acme@2', { name: 'mail@acme', version: '2' }],
])('reads %s as a target', (text, selector) => {
  expect(selectorOf(text)).toEqual(selector);
});

it('keeps a path prefix, and keeps names as text', async () => {
  const url = await serve((request, response) => response.end(JSON.stringify({ asked: request.url })));
  const client = new SyrmaClient({ url: `${url}/syrma` });
  expect(await client.why({ name: 'a/b?c#d', scope: 'x&y' })).toEqual({
    asked: '/syrma/api/v1/artifacts/a%2Fb%3Fc%23d/why?scope=x%26y',
  });
  await expect(client.undeploy('..')).rejects.toMatchObject({ code: 'USAGE_INVALID' });
});

it.each([200, 302, 404, 502])('says that a page with status %i is not the API', async (status) => {
  const url = await serve((_, response) => response.writeHead(status, { location: '/elsewhere' }).end('<html>'));
  await expect(new SyrmaClient({ url }).artifacts()).rejects.toMatchObject({
    code: 'SERVER_UNREACHABLE',
    message: expect.stringContaining(`answered ${status}`),
  });
});

it('waits for an outcome through a lost connection and a proxy error', async () => {
  const answers = [
    (response) => response.end('{"status":"pending","stage":"resolving"}'),
    (response) => response.destroy(),
    (response) => response.writeHead(502).end(),
    (response) => response.end('{"status":"active","stage":"done"}'),
  ];
  const client = new SyrmaClient({ url: await serve((_, response) => answers.shift()(response)) });
  const stages = [];
  expect(await client.waitFor('id', { onStage: ({ stage }) => stages.push(stage) })).toMatchObject({
    status: 'active',
  });
  expect(stages).toEqual(['resolving', 'done']);
});

it('resumes events from the last whole one, wherever the stream is cut', async () => {
  const streamAfter = (after) =>
    [1, 2, 3]
      .filter((n) => n > after)
      .map((n) => `: hi\n\nid: ${n}\ndata: {"sequence":${n}}\n\n`)
      .join('');
  const cuts = Array.from(streamAfter(0), async (_, cut) => {
    let opened = 0;
    const open = async (after) => ({ text: Array.from(streamAfter(after).slice(0, opened++ ? undefined : cut)) });
    const seen = [];
    for await (const { sequence } of followEvents(open, { after: 0 })) if (seen.push(sequence) === 3) break;
    expect(seen).toEqual([1, 2, 3]);
  });
  await Promise.all(cuts);
});

it('ends a subscription on a refusal that will not pass', async () => {
  const url = await serve((_, response) => response.writeHead(401).end('{"error":{"code":"UNAUTHENTICATED"}}'));
  await expect(new SyrmaClient({ url }).subscribe().next()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
});
