import { expect, it } from 'vitest';
import { looksSecret, MASK, maskSecrets } from '../src/index.js';

it.each(['password', 'db.PASSWORD', 'dbPass', 'jdbc.pwd', 'client_secret', 'apiKey', 'auth.token', 'private-key'])(
  '%s looks secret',
  (key) => expect(looksSecret(key)).toBe(true),
);

it.each(['passenger', 'compass', 'user', 'keyboard', 'bypass.cache'])('%s does not look secret', (key) =>
  expect(looksSecret(key)).toBe(false),
);

it('masks a password inside a URL and keeps the rest', () => {
  expect(maskSecrets({ a: 'postgres://app:hunter2@db/shop', b: 'jdbc:h2:x;user=sa;password=hunter2;x=1' })).toEqual({
    a: `postgres://app:${MASK}@db/shop`,
    b: `jdbc:h2:x;user=sa;password=${MASK};x=1`,
  });
});
