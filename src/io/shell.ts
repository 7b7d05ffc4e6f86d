/** Commands that are printed for a user to paste. */
import { display } from '../text/display.js';

/** One argument for a POSIX shell. What a terminal could not show goes as `$'\x1b'`. */
export function shellQuote(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (display(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  const bytes = [...Buffer.from(text)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[ -~]/.test(character) && !/['\\!]/.test(character)
      ? character
      : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}

/** A flag with its value. Joined by `=` where the value could be taken for a flag. */
export function flag(name: string, value: string): string[] {
  return /^-./.test(value) ? [`--${name}=${value}`] : [`--${name}`, value];
}

/** `nfastep SOURCE WORD FLAGS`, with `--` before operands that begin like a flag. */
export function debugCommand(operands: readonly string[], flags: readonly string[]): string {
  const guarded = operands.some((operand) => /^-./.test(operand));
  const words = guarded ? [...flags, '--', ...operands] : [...operands, ...flags];
  return ['nfastep', ...words.map(shellQuote)].join(' ');
}
