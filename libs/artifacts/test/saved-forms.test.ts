import { describe, expect, it } from 'vitest';
import { examine, PLAN_NAMESPACE, zip } from './support.js';

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

const FORMS: Record<string, (text: string) => Buffer> = {
  'a byte order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'no last line break': (text) => Buffer.from(text.trimEnd()),
  'blank lines at the end': (text) => Buffer.from(`${text}\n\n`),
};

const asIs = async (bytes: Buffer) => bytes;
const asManifest = (bytes: Buffer) => zip({ 'META-INF/MANIFEST.MF': bytes, 'a.properties': '' });

const SAMPLES = [
  { suffix: 'properties', pack: asIs, text: '# ä\nname=Gerät\nlong=a \\\n  b\n' },
  { suffix: 'libd', pack: asIs, text: 'Library-SymbolicName: lib\nLibrary-Name: Gerät\nImport-Bundle: a,\n b\n' },
  { suffix: 'jar', pack: asManifest, text: 'Bundle-SymbolicName: a\nBundle-Name: Gerät\nImport-Package: a,\n b\n' },
  { suffix: 'war', pack: asManifest, text: 'Web-ContextPath: /Gerät\n' },
  { suffix: 'par', pack: asManifest, text: 'Application-SymbolicName: a\nApplication-Name: Gerät\n' },
  {
    suffix: 'plan',
    pack: asIs,
    text: `<?xml version="1.0" encoding="UTF-8"?>
<plan xmlns="${PLAN_NAMESPACE}" name="Gerät" version="1" scoped="true" atomic="true">
  <artifact type="bundle" name="a"/>
</plan>\n`,
  },
];

describe.each(SAMPLES)('a .$suffix file', ({ suffix, pack, text }) => {
  const read = async (bytes: Buffer, fileName = `shop.${suffix}`) => ({
    ...(await examine(fileName, await pack(bytes))),
    file: null,
  });

  it.each(Object.keys(FORMS))('reads the same with %s', async (form) => {
    const saved = await read(FORMS[form](text));
    expect(saved).toEqual(await read(Buffer.from(text)));
    expect(JSON.stringify(saved)).toContain('Gerät');
  });

  it('reads the same with its suffix in upper case', async () => {
    expect(await read(Buffer.from(text), `shop.${suffix.toUpperCase()}`)).toEqual(await read(Buffer.from(text)));
  });
});

it('reads a plan in the code page that it declares', async () => {
  const text = SAMPLES.at(-1).text.replace('UTF-8', 'windows-1250').replace('Gerät', '\xe8aj');
  expect((await examine('a.plan', Buffer.from(text, 'latin1'))).name).toBe('čaj');
});
