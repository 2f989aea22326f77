import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeText, formatManifest, header, parseManifest, withHeaders, withReleaseHeaders } from '../src/index.js';

const TEXT = 'Bundle-Name: Gerät\nImport-Package: a,\n b\n';
const HEADERS = { 'Bundle-Name': 'Gerät', 'Import-Package': 'a,b' };
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

describe('reading a manifest', () => {
  it.each([
    ['as UTF-8', Buffer.from(TEXT)],
    ['with no last line break', Buffer.from(TEXT.trimEnd())],
    ['with a byte order mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['as Latin-1', Buffer.from(TEXT, 'latin1')],
    ['as UTF-16LE', utf16(TEXT)],
    ['as UTF-16BE', utf16(TEXT).swap16()],
    ['with CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['with sections for entries', Buffer.from(`${TEXT}\nName: a/\nBundle-Name: other\n\n`)],
  ])('gets every header when it is saved %s', (_, bytes) => expect(parseManifest(bytes)).toEqual(HEADERS));

  it('reads a 600-byte line whole', () => {
    expect(parseManifest(Buffer.from(`Export-Package: ${'p'.repeat(600)}\n`))['Export-Package']).toHaveLength(600);
  });

  it('joins a character whose bytes lie either side of a continuation', () => {
    const bytes = Buffer.from('Bundle-Name: caf\xc3\r\n \xa9\r\n', 'latin1');
    expect(parseManifest(bytes)).toEqual({ 'Bundle-Name': 'café' });
  });

  it.each([
    ['Manifest-Version: 1.0\n\nBundle-SymbolicName: a\n', 2],
    ['A: 1\r\nB: 2\r\n\r\n\r\nC: 3\r\nimport-package: p\r\n', 3],
    ['\nBundle-SymbolicName: a\n', 1],
  ])('names the blank line that strands OSGi headers in %j', (text, line) => {
    expect(() => parseManifest(text)).toThrow(`The blank line ${line} ends`);
  });

  it('names a line that is no header', () => {
    expect(() => parseManifest('Import-Package: a,\nb\n')).toThrow('Line 2 of the manifest is not a header: "b".');
  });

  it('reads what it writes, in lines of at most 72 bytes', () => {
    const value = fc.string({ unit: 'grapheme', maxLength: 200, size: 'max' }).map((text) => text.trim());
    const holds = (headers) => {
      const text = formatManifest(headers);
      expect(parseManifest(Buffer.from(text))).toEqual(headers);
      expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(72);
    };
    fc.assert(fc.property(fc.dictionary(fc.stringMatching(/^[a-z][a-z0-9-]{0,20}$/), value), holds), { seed: 1 });
  });
});

describe('headers', () => {
  it('are found, replaced and removed whatever their letter case', () => {
    expect(header(HEADERS, 'IMPORT-PACKAGE')).toBe('a,b');
    expect(header(HEADERS, 'constructor')).toBeUndefined();
    expect(withHeaders(HEADERS, { 'bundle-name': undefined, 'import-package': 'c' })).toEqual({
      'import-package': 'c',
    });
  });

  it.each([
    [8, 'base'],
    [9, 'nine'],
    [17, 'eleven'],
    [21, 'base'],
  ])('of a multi-release jar on Java %i import %s', (java, imports) => {
    const releases = {
      9: { 'Import-Package': 'nine' },
      11: { 'import-package': 'eleven', 'Export-Package': 'no' },
      21: {},
    };
    const base = { 'Import-Package': 'base' };
    const marked = { ...base, 'Multi-Release': 'true' };
    expect(withReleaseHeaders(marked, releases, java)).toEqual({ ...marked, 'Import-Package': imports });
    expect(withReleaseHeaders(base, releases, java)).toEqual(base);
  });
});

it('decodes text that is not UTF-8 as Latin-1, not as windows-1252', () => {
  expect(decodeText(Buffer.from([0x80, 0xe4]))).toBe('\u0080ä');
});
