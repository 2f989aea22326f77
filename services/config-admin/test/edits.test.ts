import { MASK } from '@syrma/contracts';
import { describe, expect, it } from 'vitest';
import { checkEdit } from '../src/edits.js';
import { describeVersion } from '../src/versions.js';

const current = { 'db.password': 'hunter2', url: 'postgres://shop:hunter2@db/shop', size: '5' };

describe('an edit', () => {
  it('keeps secrets that come back masked', () => {
    const set = { 'db.password': MASK, url: `postgres://shop:${MASK}@db/shop`, size: '6' };
    expect(checkEdit({ set, unset: [] }, current)).toEqual({ set: { size: '6' }, unset: [] });
  });

  it('may hold asterisks where no secret is', () => {
    expect(checkEdit({ set: { rule: MASK }, unset: [] }, current).set).toEqual({ rule: MASK });
  });

  it('may change the letter case of a key', () => {
    expect(checkEdit({ set: { Size: '5' }, unset: ['size'] }, current).set).toEqual({ Size: '5' });
  });

  it.each([
    { rule: 'a mask in a changed URL', set: { url: `postgres://shop:${MASK}@other/shop` }, code: 'SECRET_MASKED' },
    { rule: 'a mask for a new secret', set: { 'api.token': MASK }, code: 'SECRET_MASKED' },
    { rule: 'a blank key', set: { ' ': 'x' }, code: 'REQUEST_INVALID' },
    { rule: 'a key that differs only in case', set: { SIZE: '1' }, code: 'REQUEST_INVALID' },
    { rule: 'a key both set and unset', set: { size: '1' }, unset: ['size'], code: 'REQUEST_INVALID' },
  ])('is refused for $rule', ({ set, unset = [], code }) => {
    expect(() => checkEdit({ set, unset }, current)).toThrow(expect.objectContaining({ code }));
  });
});

describe('a version', () => {
  const state = (properties, started = true) => ({ revision: 1, actor: 'admin', time: '', started, properties });

  it('lists a changed secret without showing it', () => {
    const version = describeVersion(state(current), state({ 'db.password': 'hunter3', url: current.url, new: '1' }));
    expect(version.changes).toEqual([
      { key: 'db.password', before: MASK, after: MASK },
      { key: 'new', before: null, after: '1' },
      { key: 'size', before: '5', after: null },
    ]);
    expect(JSON.stringify(version)).not.toContain('hunter');
  });

  it.each([
    { effect: 'created', before: undefined, after: state({}) },
    { effect: 'created', before: state(null), after: state({}) },
    { effect: 'updated', before: state({}), after: state({ a: '1' }) },
    { effect: 'stopped', before: state({}), after: state({}, false) },
    { effect: 'started', before: state({}, false), after: state({}) },
    { effect: 'removed', before: state({}), after: state(null) },
  ])('says $effect', ({ effect, before, after }) => {
    expect(describeVersion(before, after).effect).toBe(effect);
  });
});
