import type { Automaton } from '../../automaton/automaton.js';
import { delimitedRows } from './native.js';

function line(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

export function* write(automaton: Automaton): Generator<string> {
  let first = true;
  for (const cells of delimitedRows(automaton)) {
    yield line(cells.map((cell) => cell.replace(/[\\`*_[\]<>|&~$!@]|:(?=\S)/g, '\\$&')));
    if (first) yield line(cells.map(() => '---'));
    first = false;
  }
}
