import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatProperties, parseProperties } from '../src/index.js';
import { examine, folderWith, refusal } from './support.js';

/** Reads one text a line and answers with its keys and values, all as hexadecimal UTF-16. */
const ORACLE = `
import java.io.*;
import java.util.*;

public class Oracle {
  public static void main(String[] args) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in));
    var output = new StringBuilder();
    for (String line; (line = input.readLine()) != null; output.append('\\n')) {
      var text = new StringBuilder();
      for (int at = 0; at < line.length(); at += 4) text.append((char) Integer.parseInt(line, at, at + 4, 16));
      var properties = new Properties();
      try {
        properties.load(new StringReader(text.toString()));
        properties.forEach((key, value) -> output.append(hex(key)).append('=').append(hex(value)).append(' '));
      } catch (IllegalArgumentException malformed) {
        output.append("refused");
      }
    }
    System.out.print(output);
  }

  static String hex(Object text) {
    var result = new StringBuilder();
    for (char c : ((String) text).toCharArray()) result.append(HexFormat.of().toHexDigits(c));
    return result.toString();
  }
}`;

const toHex = (text: string) => Buffer.from(text, 'utf16le').swap16().toString('hex');
const fromHex = (hex: string) => Buffer.from(hex, 'hex').swap16().toString('utf16le');

function readByJava(texts: string[]) {
  const source = join(folderWith({ 'Oracle.java': ORACLE }), 'Oracle.java');
  const input = texts.map((text) => `${toHex(text)}\n`).join('');
  const lines = execFileSync('java', ['-XX:TieredStopAtLevel=1', source], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const pairsOf = (line: string) =>
    line
      .split(' ')
      .slice(0, -1)
      .map((pair) => pair.split('=').map(fromHex));
  return lines
    .split('\n')
    .slice(0, -1)
    .map((line) => (line === 'refused' ? line : Object.fromEntries(pairsOf(line))));
}

function readByUs(text: string) {
  try {
    return parseProperties(text);
  } catch {
    return 'refused';
  }
}

describe('properties', () => {
  it('agrees with java.util.Properties on random text, and on what we write', () => {
    const pieces = [...'ab=: \t\f#!\\\\\\\n\n\ruftnä€\u0085\u2028', '\r\n', '\\u00e4', '\\u00', '\\\n', '\\\r\n', '😀'];
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 24, size: 'max' }), {
      seed: 3,
      numRuns: Number(process.env.PROPERTIES_RUNS ?? 3000),
    });
    const anyText = fc.string({
      unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })),
    });
    const dictionaries = fc.sample(fc.dictionary(anyText, anyText, { noNullPrototype: true }), {
      seed: 4,
      numRuns: 500,
    });
    const answers = readByJava([...texts, ...dictionaries.map(formatProperties)]);
    texts.forEach((text, index) => expect(readByUs(text), JSON.stringify(text)).toEqual(answers[index]));
    expect(answers.slice(texts.length)).toEqual(dictionaries);
  });

  it.each([
    ['the file', 'a=1', 'mail', null],
    ['service.pid', 'service.pid = com.acme.mail ', 'com.acme.mail', null],
    ['the file, if service.pid is blank', 'service.pid=', 'mail', null],
    ['the file, for a factory', 'service.factoryPid=com.acme.pool\nservice.pid=ignored', 'mail', 'com.acme.pool'],
    ['the file, if it is empty', '', 'mail', null],
  ])('takes its name from %s', async (_, text, name, factoryPid) => {
    expect(await examine('mail.properties', text)).toMatchObject({
      type: 'configuration',
      name,
      version: '0.0.0',
      factoryPid,
    });
  });

  it.each([
    ['Line 2 has \\u without four', 'a=1\npassword=C:\\users'],
    ['differs only in case', 'port=1\nPort=2'],
    ['binary data', 'PK\x03\x04\0\0'],
    ['markup', '<?xml version="1.0"?><properties/>'],
  ])('refuses with "%s"', async (message, text) => {
    const error = await refusal(examine('mail.properties', text));
    expect(error).toMatchObject({ code: 'PROPERTIES_INVALID', message: expect.stringContaining(message) });
  });

  it('refuses a name that cannot be printed', async () => {
    expect((await refusal(examine('a.properties', 'service.pid=a\\ud800'))).code).toBe('ARTIFACT_NAME_INVALID');
  });
});
