import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../automaton/errors.js';

// Windows-1252 is Latin-1 but for 0x80 to 0x9f. Some releases of Node 20 decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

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
  return buffer
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** UTF-8, UTF-16 or Windows-1252 as text in normal form C, with `\n` line ends and no mark. */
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
