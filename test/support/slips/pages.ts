/** A paper written out in each format, with what every line stands for. */
import { joined } from './paper.js';
import type { Dice, Entry, Paper } from './paper.js';

/** `about` holds the line's entries, `start`, `accept`, and `state NAME` for a line of one state. */
export interface Line {
  readonly text: string;
  readonly about: readonly (Entry | string)[];
}

export interface Style {
  readonly extension: string;
  /** Whether a name that is no state can stand in it without an error. */
  readonly takesAnyName?: boolean;
  readonly isTable?: boolean;
  readonly arrange: (paper: Paper, dice: Dice) => Paper;
  readonly write: (paper: Paper) => Line[];
}

const line = (text: string, ...about: (Entry | string)[]): Line => ({ text, about });
const quoted = (text: string) => JSON.stringify(text);
const label = (symbol: string) =>
  symbol === '' ? 'ε' : /^\w+$/.test(symbol) ? symbol : quoted(symbol);
const escaped = (text: string) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const asItIs = (paper: Paper) => paper;

function edgeList({ start, accept, entries }: Paper) {
  return [
    line(`start: ${start.join(' ')}`, 'start'),
    line(`accept: ${accept.join(' ')}`, 'accept'),
    ...entries.map((each) =>
      line(`${each.from} ${each.symbols.map(label)} -> ${each.to.join(' ')}`, each),
    ),
  ];
}

function table({ states, alphabet, start, accept, entries }: Paper) {
  const columns = [...alphabet, ...(entries.some(({ symbols }) => symbols[0] === '') ? [''] : [])];
  const rows = states.map((state) => {
    const row = entries.filter(({ from }) => from === state);
    const cells = columns.map(
      (symbol) => `{${row.filter(({ symbols }) => symbols[0] === symbol).flatMap(({ to }) => to)}}`,
    );
    const marks = `${start.includes(state) ? '->' : '  '} ${accept.includes(state) ? '*' : ' '}`;
    return line(`${marks} ${state}  ${cells.join('  ')}`, `state ${state}`, ...row);
  });
  return [line(`δ  ${columns.map(label).join('  ')}`), ...rows];
}

function dot({ states, start, accept, entries }: Paper) {
  const edge = (each: Entry) => {
    const text = each.symbols.map((symbol) => symbol || 'ε').join();
    return line(`  ${quoted(each.from)} -> ${quoted(each.to[0])} [label=${quoted(text)}]`, each);
  };
  const shape = (state: string) => (accept.includes(state) ? 'doublecircle' : 'circle');
  return [
    line('digraph {'),
    line('  "" [shape=point]'),
    ...states.map((state) => line(`  ${quoted(state)} [shape=${shape(state)}]`, `state ${state}`)),
    ...start.map((state) => line(`  "" -> ${quoted(state)}`, 'start')),
    ...entries.map(edge),
    line('}'),
  ];
}

function json({ start, accept, entries }: Paper) {
  return [
    line('{'),
    line(`  "start": ${JSON.stringify(start)},`, 'start'),
    line(`  "accept": ${JSON.stringify(accept)},`, 'accept'),
    line('  "transitions": ['),
    ...entries.map((each) =>
      line(`    ${JSON.stringify([each.from, each.symbols[0], each.to[0]])},`, each),
    ),
    line(']}'),
  ];
}

/** An element has several lines, and any of them leads a reader to it. */
function jflap({ states, start, accept, entries }: Paper) {
  const element = (about: Entry | string, ...texts: string[]) =>
    texts.filter(Boolean).map((text) => line(text, about));
  return [
    line('<structure><type>fa</type><automaton>'),
    ...states.flatMap((state, id) =>
      element(
        `state ${state}`,
        `<state id="${id}" name="${state}">`,
        start.includes(state) ? '<initial/>' : '',
        accept.includes(state) ? '<final/>' : '',
        '</state>',
      ),
    ),
    ...entries.flatMap((each) =>
      element(
        each,
        '<transition>',
        `<from>${states.indexOf(each.from)}</from>`,
        `<to>${states.indexOf(each.to[0])}</to>`,
        `<read>${escaped(each.symbols[0])}</read>`,
        '</transition>',
      ),
    ),
    line('</automaton></structure>'),
  ];
}

export const STYLES: Record<string, Style> = {
  'an edge a line': { extension: 'fa', takesAnyName: true, arrange: asItIs, write: edgeList },
  'lists of symbols or targets': {
    extension: 'fa',
    takesAnyName: true,
    arrange: (paper, dice) => joined(paper, dice.pick(['symbols', 'to'] as const)),
    write: edgeList,
  },
  table: { extension: 'txt', isTable: true, arrange: asItIs, write: table },
  DOT: {
    extension: 'dot',
    takesAnyName: true,
    arrange: (paper) => joined(paper, 'symbols'),
    write: dot,
  },
  JSON: { extension: 'json', takesAnyName: true, arrange: asItIs, write: json },
  // JFLAP saves its transitions in no order.
  JFLAP: {
    extension: 'jff',
    arrange: (paper, dice) => ({ ...paper, entries: dice.shuffled(paper.entries) }),
    write: jflap,
  },
};

export function textOf(lines: readonly Line[]) {
  return `${lines.map(({ text }) => text).join('\n')}\n`;
}
