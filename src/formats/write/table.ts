import type { Automaton, State } from '../../automaton/automaton.js';
import { display } from '../../text/display.js';
import { grouped } from '../../text/phrases.js';
import { padEnd, textWidth } from '../../text/width.js';
import { cellsOf } from './native.js';

/** Columns are as wide as their first rows need, so that a huge table streams in one pass. */
const ROWS_MEASURED = 5000;

export function* write(automaton: Automaton): Generator<string> {
  const { stateCount, accepting, powerset } = automaton;
  const { headings, name, targets, remark } = cellsOf(automaton);
  const starts = new Set(automaton.start);
  const row = (state: State): string[] => [
    `${starts.has(state) ? '->' : '  '}${accepting[state] ? '*' : ' '} ${name(state)}`,
    ...targets(state),
    ...(remark ? [display(`# ${remark(state)}`)] : []),
  ];
  const top = [`    ${display('δ').replace('d', 'delta')}`, ...headings];
  const widths = top.map(textWidth);
  for (let state = 0; state < Math.min(stateCount, ROWS_MEASURED); state++) {
    row(state).forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, textWidth(cell))));
  }
  const line = (cells: string[]): string =>
    `${cells
      .map((cell, i) => padEnd(cell, widths[i]))
      .join('  ')
      .trimEnd()}\n`;
  yield line(top);
  for (let state = 0; state < stateCount; state++) yield line(row(state));
  if (powerset) {
    const reached = powerset.reachable.reduce((sum, flag) => sum + flag, 0);
    yield `# ${grouped(reached)} of ${grouped(stateCount)} reachable\n`;
  }
}
