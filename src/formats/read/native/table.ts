/** A transition table: a row for each state, a column for each symbol. */
import { LIMITS, tooMany } from '../../../automaton/limits.js';
import { plural } from '../../../text/phrases.js';
import type { Label } from '../../draft-labels.js';
import type { Draft } from '../../draft.js';
import { spellsEpsilon } from '../../labels.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { gridOf, isRule, records } from './grid.js';
import type { Grid } from './grid.js';
import { edgesInRows } from './runs.js';
import { NO_TARGET, SetNames } from './set-names.js';
import { attempt, isMark, labelsIn, namesIn, QUOTING, Slip, tokenize } from './tokens.js';
import type { Token } from './tokens.js';

const MARKED_ROW = /^[\s|│,;"`$]*(\\?\*|@|-{1,2}>|=>|[→⟶⇒>]|&rarr;|\\rightarrow)/;

/** Whether an arrow stands after a name, as in an edge, and not before one, as a mark. */
function arrowed({ text }: Located): boolean {
  const bare = text.replace(/"(?:[^"\\]|\\.)*"/g, 'x').replace(/#.*/, '');
  return /->|=>|→|\w>\w/.test(bare.replace(/^[\s|│,;*@\\`$=>→-]*/, ''));
}

/** An arrow in one of the first lines settles that they are no table. */
export const LINES_LOOKED_AT = 50;

/** Rows carry marks; a table that has none is known by its corner or its indented heading. */
export function looksLikeTable(lines: readonly Located[]): boolean {
  if (lines.length < 2) return false;
  if (/^[\s|]*(δ|Δ|delta)([\s,;|]+[^\s(=]|[\s,;|]*$)/.test(lines[0].text) && !arrowed(lines[0]))
    return true;
  if (lines.slice(1, LINES_LOOKED_AT).some(arrowed)) return false;
  if (lines.slice(1).some(({ text }) => MARKED_ROW.test(text) && !/^\s*"[*@]"/.test(text)))
    return true;
  const indent = ({ text }: Located): number => text.search(/\S/);
  const cornered = ({ text }: Located): boolean =>
    /^\s*([|│,;]|(δ|Δ|delta)[\s,;|]+[^\s(=])/i.test(text);
  return (
    lines.slice(0, 2).some(cornered) ||
    (!arrowed(lines[0]) && indent(lines[0]) > indent(lines[1]) + 1)
  );
}

interface Marked {
  readonly tokens: Token[];
  readonly start: boolean;
  readonly accepting: boolean;
}

/** A cell's tokens, and the marks that were on them. */
function marked(cell: Located, source: Source): Marked {
  const tokens: Token[] = [];
  let [start, accepting] = [false, false];
  for (const token of tokenize(cell, source)) {
    if (tokens.length === 0 && (token.kind === 'arrow' || isMark(token, '>'))) {
      start = true;
    } else if (token.kind === 'word') {
      const bare = token.text.replace(/^[*@]+/, '');
      const text = bare.replace(/\*$/, '');
      accepting ||= text !== token.text;
      if (text) tokens.push({ ...token, text, at: token.at + token.text.length - bare.length });
    } else {
      tokens.push(token);
    }
  }
  return { tokens, start, accepting };
}

/** Several words in a cell of its own, such as `even zeros`, as one name. */
function phrase(tokens: readonly Token[], grid: Grid): Token | undefined {
  if (tokens.length < 2 || grid.delimiter === ' ') return undefined;
  if (tokens.some(({ kind }) => kind !== 'word')) return undefined;
  return { ...tokens[0], kind: 'quoted', text: tokens.map(({ text }) => text).join(' ') };
}

/** In a subset construction, `q0,q1` and `[q0 q1]` are one name each, as `q0q1` is. */
function subsetName(tokens: readonly Token[]): Token | undefined {
  const members = namesIn(tokens);
  if (members.length < 2) return NO_TARGET.test(members[0]?.text) ? undefined : members[0];
  return { ...members[0], kind: 'quoted', text: members.map(({ text }) => text).join(',') };
}

interface Row {
  readonly state: Located;
  readonly start: boolean;
  readonly accepting: boolean;
  readonly cells: readonly Located[];
}

interface Table {
  readonly grid: Grid;
  readonly columns: Label[][];
  readonly rows: Map<string, Row>;
  readonly sets: SetNames;
  readonly slips: Slip[];
  readonly ofSubsets: boolean;
}

function rowOf([first, ...cells]: readonly Located[], table: Table, source: Source): Row {
  const { tokens, start, accepting } = marked(first, source);
  const name = (table.ofSubsets ? subsetName(tokens) : phrase(tokens, table.grid)) ?? tokens[0];
  if (!name || name.kind === 'mark' || (tokens.length > 1 && name === tokens[0])) {
    throw new Slip(first.at, 'this row does not begin with one state', QUOTING);
  }
  const state = table.sets.define(name);
  if (table.rows.has(state.text)) {
    throw new Slip(state.at, `${cited(state.text)} has a row already`, 'Merge the two rows.');
  }
  const extra = cells.slice(table.columns.length).find(({ text }) => !/^(#|$)/.test(text));
  if (extra) {
    const message = `this row has more cells than the ${plural(table.columns.length, 'symbol')} in the heading`;
    throw new Slip(extra.at, message, `Several targets go in braces: {q0,q1}. ${QUOTING}`);
  }
  return { state, start, accepting, cells: cells.slice(0, table.columns.length) };
}

async function tableOf(
  lines: readonly Located[],
  { source, options }: Draft,
  markdown: boolean,
): Promise<Table | Slip> {
  let grid: Grid;
  try {
    grid = await gridOf(lines, source, markdown);
  } catch (error) {
    if (error instanceof Slip) return error;
    throw error;
  }
  const [sets, ofSubsets] = [new SetNames(), options.subsetTable ?? false];
  const table: Table = { grid, columns: [], rows: new Map(), sets, slips: [], ofSubsets };
  for (const heading of grid.headings) {
    const lone =
      [...heading.text].length === 1 &&
      !/[\w&$@]/.test(heading.text) &&
      !spellsEpsilon(heading.text);
    const labels = lone
      ? [{ ...heading, kind: 'typed' as const }]
      : attempt(() => labelsIn(tokenize(heading, source)));
    if (labels instanceof Slip) return labels;
    table.columns.push(labels);
  }
  for (const cells of grid.rows) {
    const row = attempt(() => rowOf(cells, table, source));
    if (row instanceof Slip) table.slips.push(row);
    else table.rows.set(row.state.text, row);
  }
  return table;
}

function targetsOf(
  cell: Located,
  table: Table,
  source: Source,
): { states: Located[]; accepting: boolean } {
  if (!table.ofSubsets && /^\w+$/.test(cell.text)) return { states: [cell], accepting: false };
  // Where bars do not separate the columns, `p|q` is two targets.
  const isChoice = /^\w+(\|\w+)+$/.test(cell.text) && !table.rows.has(cell.text);
  const text = isChoice ? cell.text.replaceAll('|', ',') : cell.text;
  const { tokens, accepting } = marked({ ...cell, text }, source);
  const subset = table.ofSubsets && subsetName(tokens);
  if (subset) return { states: [table.sets.define(subset)], accepting };
  const name = phrase(tokens, table.grid);
  const states = name && table.rows.has(name.text) ? [name] : table.sets.resolve(tokens);
  return { states, accepting };
}

/** Whether the first row is a row: what stands in it are states. Else it is the real heading. */
function holdsTogether(table: Table | Slip, source: Source): boolean {
  if (table instanceof Slip || table.slips.length > 0) return false;
  const [first] = table.rows.values();
  return first.cells.every((cell) => {
    const targets = attempt(() => targetsOf(cell, table, source));
    return !(targets instanceof Slip) && targets.states.every(({ text }) => table.rows.has(text));
  });
}

function enter(table: Table, draft: Draft): void {
  const { source, findings } = draft;
  for (const slip of table.slips) findings.error(slip.at, slip.message, slip.hint);
  findings.settle();
  if (!table.ofSubsets) draft.states.closedHint ??= 'Every state needs a row of its own.';
  const isOfSets = !table.ofSubsets && [...table.rows.keys()].every((name) => /^[{∅Ø]/.test(name));
  for (const label of table.columns.flat()) draft.labels.addColumn(label);
  for (const { state, start, accepting, cells } of table.rows.values()) {
    draft.states.declare(state);
    if (start) draft.start(state);
    if (accepting) draft.accept(state);
    cells.forEach((cell, column) => {
      const targets = attempt(() => targetsOf(cell, table, source));
      if (targets instanceof Slip) return findings.error(targets.at, targets.message, targets.hint);
      if (
        isOfSets &&
        cell.text.startsWith('{') &&
        targets.states.some(({ text }) => !table.rows.has(text))
      ) {
        return findings.error(
          cell.at,
          `the state ${cited(cell.text)} has no row`,
          'Add a row for it.',
        );
      }
      for (const to of targets.states) {
        const text = table.rows.has(to.text) ? to.text : to.text.replace(/^\*/, '');
        if (!table.rows.has(text)) draft.states.annotate({ text, at: to.at }, { lacksRow: true });
        for (const label of table.columns[column]) draft.edge(state, label, { text, at: to.at });
        if (
          targets.accepting &&
          targets.states.length === 1 &&
          table.rows.get(text)?.accepting === false
        ) {
          findings.error(
            to.at,
            `${cited(text)} is marked accepting here, but not on its row`,
            'Mark the row too, or drop this mark.',
          );
        }
      }
    });
  }
}

/** `titled` says that the first of `lines` is the file's first, and so may be a title. */
export async function readTable(
  all: readonly Located[],
  titled: boolean,
  draft: Draft,
): Promise<SetNames> {
  const { source } = draft;
  const lines = records(all, source).filter(
    (line) => !isRule(line) && !/^[\s,;|│]*((#|\/\/) .*)?$/.test(line.text),
  );
  if (lines.length > LIMITS.states + 2) throw tooMany('states', LIMITS.states);
  draft.expectEdges(edgesInRows(lines.slice(2)));
  draft.startHint = 'Put -> before the name on its row.';
  if (lines.length < 2 || /^\s*(-+>|→)\s*\w/.test(lines[0].text)) {
    throw source.error(
      all[0]?.at ?? 0,
      'a table needs a heading and at least one row',
      'Put the symbols on its first line.',
    );
  }
  const markdown = all.some(
    (line) => isRule(line) && /^[\s|:-]+$/.test(line.text) && line.text.includes('|'),
  );
  let table = await tableOf(lines, draft, markdown);
  if (
    titled &&
    lines.length > 2 &&
    !MARKED_ROW.test(lines[1].text) &&
    !holdsTogether(table, source)
  ) {
    const below = await tableOf(lines.slice(1), draft, markdown);
    const faults = (candidate: Table | Slip): number =>
      candidate instanceof Slip ? Infinity : candidate.slips.length;
    if (holdsTogether(below, source) || faults(below) < faults(table)) table = below;
  }
  if (table instanceof Slip) throw source.error(table.at, table.message, table.hint);
  // The convention of tables that mark with > and @.
  if (table.grid.delimiter !== ' ' && lines.some(({ text }) => /^[\s"]*[>@]/.test(text))) {
    draft.labels.declareEpsilon('&');
  }
  enter(table, draft);
  return table.sets;
}
