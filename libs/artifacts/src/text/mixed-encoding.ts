import { isUtf8 } from 'node:buffer';
import type { Warning } from '@syrma/contracts';

/** How UTF-8 writes accented letters and punctuation. Text in Latin-1 hardly ever has these bytes side by side. */
const UTF8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\xbf]{2}/;
const UTF16_MARK = /^(\xff\xfe|\xfe\xff)/;

/** One byte that is not UTF-8 makes a whole file Latin-1, which garbles whatever else in it was UTF-8. */
export function mixedEncodingWarnings(bytes: Buffer, fileName: string): Warning[] {
  if (isUtf8(bytes)) return [];
  const text = bytes.toString('latin1');
  if (UTF16_MARK.test(text) || !UTF8_SEQUENCE.test(text)) return [];
  const line = text.split(/\r\n|\r|\n/).findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
  const message = `${fileName} looks like UTF-8, but line ${line} is not, so its accented letters are read as Latin-1. Save it as UTF-8.`;
  return [{ code: 'ENCODING_MIXED', message }];
}
