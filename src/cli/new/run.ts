import { InputError } from '../../automaton/errors.js';
import { formatOfFile } from '../../formats/formats.js';
import { STDIN } from '../../io/files.js';
import { writeNewFile } from '../../io/new-file.js';
import { print } from '../../io/output.js';
import { debugCommand, shellQuote } from '../../io/shell.js';
import { display } from '../../text/display.js';
import type { Call } from '../call.js';

/** ASCII only, so that any editor opens it as it is. */
const STARTER = `# Words over a and b that end in ab. Change it into your own automaton.
# A line that begins with # is a comment.

start: q0
accept: q2

# One edge a line: FROM SYMBOLS -> TO. Write eps for an edge that reads nothing.
q0 a,b -> q0
q0 a -> q1
q1 b -> q2

# What you expect of it. View 6 of the debugger, and "nfastep check", try these.
should accept: ab aab bab
should reject: eps a ba abb
should match: (a|b)*ab
`;
const WORD = 'aab';

export async function run(call: Call): Promise<void> {
  const [path] = call.operands;
  if (path === STDIN) return print([STARTER]);
  if (/^(example|regex):/.test(path)) {
    const hint = `For a copy of it, write: nfastep convert ${shellQuote(path)} -o my.fa`;
    throw new InputError({
      message: `${path} is a source, and new takes the name of a file to make`,
      hint,
    });
  }
  const format = formatOfFile(path);
  // Any other reader would not understand it, and the other formats cannot hold its should lines.
  if (format && !['fa', 'table'].includes(format.name)) {
    const own = shellQuote(path.replace(/\w+$/, 'fa'));
    const hint = `Write: nfastep new ${own}. Later, nfastep convert ${own} -o ${shellQuote(path)} gives that format.`;
    throw new InputError({
      file: path,
      message: `the starter is a .fa file, and this name says ${format.name}`,
      hint,
    });
  }
  writeNewFile(path, STARTER);
  return print([
    `${display(`Wrote ${path}. Step through it with the command below. There, e opens it in an editor.`)}\n`,
    `  ${debugCommand([path, WORD], [])}\n`,
  ]);
}
