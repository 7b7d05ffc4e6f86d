import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';

// Windows-1252 is Latin-1 but for 0x80 to 0x9f. Some releases of Node 20 decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const GREEK_LABEL = /κατ[αά]στ[αά]σ|αλφ[αά]βητ|αρχικ[ηή]|τελικ[εέηή]|μετ[αά]β[αά]σ/i;

/** Windows-1253 has the Greek letters in Unicode's order, from 0xb8. */
function asGreek(latin: string): string {
  return latin.replace(/[\xb8-\xba\xbc\xbe-\xfe]/g, (byte) =>
    String.fromCharCode(byte.charCodeAt(0) - 0xb8 + 'Έ'.charCodeAt(0)),
  );
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark: mostly ASCII text has a zero in every other byte.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (zeros[1] > head.length / 4 && zeros[0] < head.length / 16) return 'utf-16le';
  return zeros[0] > head.length / 4 && zeros[1] < head.length / 16 ? 'utf-16be' : undefined;
}

function characters(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // The commonest case is also the quickest to decode.
  if (isAscii(buffer)) return buffer.toString('latin1');
  if (isUtf8(buffer)) return buffer.toString('utf8');
  const latin = buffer.toString('latin1');
  const text = latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
  return GREEK_LABEL.test(asGreek(text.slice(0, 10_000))) ? asGreek(text) : text;
}

/** Whether the file is in one of the old code pages, which do not say which they are. */
export function usesCodePage(bytes: Uint8Array): boolean {
  return !utf16Order(bytes) && !isUtf8(bytes);
}

/** For a symbol or a word from such a file, if the choice of code page bears on it. */
export function codePageWarning(text: string, file: string, line: number): Warning | undefined {
  const [character] = /[^\0-\x7f]/.exec(text) ?? [];
  if (!character) return undefined;
  const greek = asGreek(character);
  const rival = greek === character ? '' : `; in Windows-1253 it is "${greek}"`;
  const message = `this file is not in UTF-8, so "${character}" may be another character${rival}`;
  return { code: 'code-page', file, line, message, hint: 'Save the file as UTF-8.' };
}

/**
 * UTF-8, UTF-16 or Windows-1252 (1253, where it has Greek labels) as text in normal form C, with
 * `\n` line ends and no mark.
 */
export function decode(bytes: Uint8Array, file: string): string {
  const text = characters(bytes);
  if (text.includes('\0')) {
    throw new InputError({
      file,
      message: 'this is not text in UTF-8, UTF-16 or Windows-1252',
      hint: 'Save it as plain text; from a spreadsheet, as CSV.',
    });
  }
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const lines = text.replace(/\r+\n|[\r\x85\u2028\u2029]/g, '\n').replace(/^\ufeff+|\x1a$/g, '');
  return /[\u0300-\uffff]/.test(lines) ? lines.normalize('NFC') : lines;
}
