import { describe, expect, it } from 'vitest';
import { splitOptions } from '../src/jvm/command-line.js';
import { LogBuffer } from '../src/logs/log-buffer.js';
import { SecretMask } from '../src/logs/secret-mask.js';

describe('LogBuffer', () => {
  it('lets a follower read each line once', () => {
    const logs = new LogBuffer('node');
    const { position } = logs.read({ limit: 10 });
    logs.add('a', 'out', 'one\r\ntwo\r');
    logs.add('b', 'err', 'three');

    const first = logs.read({ after: position, limit: 2 });
    const second = logs.read({ after: first.position, limit: 2 });

    expect([first, second].map(({ lines }) => lines.map(({ text }) => text))).toEqual([['one', 'two'], ['three']]);
    expect(logs.read({ after: second.position, limit: 2 }).lines).toEqual([]);
  });

  it("keeps a quiet bundle's lines while another floods it", () => {
    const logs = new LogBuffer('node');
    logs.add('quiet', 'out', 'important');
    for (let line = 0; line < 3000; line++) logs.add('loud', 'out', 'x'.repeat(10_000));

    expect(logs.read({ keys: ['quiet'], limit: 10 }).lines).toMatchObject([{ text: 'important' }]);
    expect(logs.read({ keys: ['loud'], limit: 3000 }).lines.length).toBeLessThan(800);
  });
});

describe('SecretMask', () => {
  it('hides secret values literally, and leaves other values alone', () => {
    const mask = new SecretMask();
    mask.learn({
      password: 'a.b*(c',
      'api.key': 'a.b*(c-longer',
      user: 'admin',
      'token.enabled': 'true',
      pin_secret: '1',
    });
    expect(mask.hide('admin a.b*(c-longer a.b*(c aXb true 1')).toBe('admin ******** ******** aXb true 1');
  });
});

it('splits Java options at spaces outside quotes', () => {
  expect(splitOptions(` -Xmx1g  -Dname="a b" '-Dsay=a "b"' -Dpath=C:\\x`)).toEqual([
    '-Xmx1g',
    '-Dname=a b',
    '-Dsay=a "b"',
    '-Dpath=C:\\x',
  ]);
});
