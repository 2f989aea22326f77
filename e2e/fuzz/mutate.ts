/** Gives a whole number below its argument. */
export type Random = (below: number) => number;

const TOKENS = [
  ...' \t\r\n\0\\"\',;:=*()[]<>&|!/#{}.-\xff\xc3',
  ...['${', ':=', '\r\n ', '\\u', '\\ud800', '&#xD800;', '&#0;', '<![CDATA[', '<!--', '<!DOCTYPE a [', '\xff\xfe'],
  ...['__proto__', 'constructor', '99999999999', '\xff\xff\xff\xff', '\0\0\0\0', '../', 'PK\x05\x06', 'PK\x06\x06'],
];
/** Long enough for work that grows with the square of the input to show. */
const LONG_RUN_BYTES = 60_000;

export function seededRandom(seed: number): Random {
  let state = seed || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % below;
  };
}

export function mutate(sample: Buffer, random: Random): Buffer {
  let text = sample.toString('latin1');
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const at = random(text.length + 1);
    const from = random(2) === 0 ? at : random(text.length + 1);
    const piece =
      [TOKENS[random(TOKENS.length)]!, String.fromCharCode(random(256)), text.slice(from, from + 1 + random(30))][
        random(3)
      ] || ' ';
    const kind = random(40);
    if (kind === 0) text = text.slice(0, at);
    else if (kind === 1) text = text.slice(0, at) + piece.repeat(LONG_RUN_BYTES / piece.length) + text.slice(at);
    else if (kind < 10) text = text.slice(0, at) + text.slice(at + 1 + random(12));
    else text = text.slice(0, at) + piece + text.slice(kind < 22 ? at : at + piece.length);
  }
  return Buffer.from(text, 'latin1');
}
