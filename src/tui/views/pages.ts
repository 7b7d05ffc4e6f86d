/** What is shown in place of a view: the help, the picker, an answer, or a wait. */
import { progressText } from '../../algorithms/task.js';
import { LINE_COMMANDS } from '../../debugger/command-line.js';
import type { Deferred } from '../../debugger/deferred.js';
import { BINDINGS, keysText } from '../../debugger/keys.js';
import type { Page, State } from '../../debugger/state.js';
import { titleOf, VIEWS } from '../../debugger/views.js';
import { fit, line, lineWidth, span, wrap } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { range, stacked } from '../panel.js';
import type { Panel, Rect, Tile } from '../panel.js';

const LEGEND = [
  ['thread', 'one path through the automaton; many can share a state'],
  ['state set', 'the states that hold a thread: one state of the DFA'],
  ['→q  *q', 'a start state, an accepting state'],
  ['[A]', 'the closure of A: all that ε-edges reach from it'],
  ['Q′  Q″', 'the subsets found, and those whose row of δ′ is done (✓)'],
  ['worklist', 'Q′∖Q″: the subsets that wait for their row'],
];

export function waitingPanel(
  title: string,
  state: State,
  work: Deferred<unknown>,
  failure = '',
): Panel {
  const progress = work.progress ? `: ${progressText(work.progress)}` : '';
  const going = state.halted ? 'Stopped. Open this view again to go on.' : 'Esc stops.';
  const text = work.done ? (work.limit?.message ?? failure) : `${work.label}${progress}. ${going}`;
  return { title, lines: (view) => wrap(text, view.width) };
}

function section(title: string, rows: string[][], width: number): Line[] {
  const indent = 1 + Math.max(...rows.map(([keys]) => lineWidth(line(keys))));
  const entry = ([keys, text]: string[]): Line[] =>
    wrap(text, width - indent - 1).map((part, i) =>
      line(fit(span(i > 0 ? '' : keys, 'live'), indent), ' ', part),
    );
  return [line(span(title, 'strong')), ...rows.flatMap(entry), []];
}

export function helpLines(width: number): Line[] {
  const keys = (group: string, room: number): Line[] => {
    const rows = BINDINGS.filter((binding) => binding.group === group).map((binding) => {
      const where = binding.views ? `${titleOf(VIEWS[binding.views[0]].tab)}: ` : '';
      return [keysText(binding), where + binding.help];
    });
    return section(group, rows, room);
  };
  const half = width >> 1;
  const pair = (one: string, other: string): Line[] => {
    if (width < 74) return [...keys(one, width), ...keys(other, width)];
    const [left, right] = [keys(one, half + 1), keys(other, half - 3)];
    return range(0, Math.max(left.length, right.length)).map((i) =>
      line(fit(left[i] ?? [], half + 3), right[i] ?? []),
    );
  };
  const commands = LINE_COMMANDS.map(({ names, operand, help }) => [
    `:${names[0]} ${operand}`,
    help,
  ]);
  return [
    ...pair('Stepping', 'Debugging'),
    ...pair('Views', 'Screen'),
    ...section('Words and marks', LEGEND, width),
    ...section('Commands (Tab completes, ↑ recalls)', commands, width).slice(0, -1),
  ];
}

function pickerTiles({ examples }: State, index: number, body: Rect): Tile[] {
  const width = Math.max(...examples.map(({ example }) => example.name.length));
  const { example, model } = examples[index];
  const list: Panel = {
    title: 'Examples',
    note: span('or open your own: nfastep FILE WORD', 'dim'),
    lines: (view) =>
      view.list(
        examples.map(({ example: { name, summary } }, i) =>
          line(
            i === index ? '▸' : ' ',
            fit(span(name, i === index ? 'selected' : 'strong'), width),
            ' ',
            span(summary, 'dim'),
          ),
        ),
        index,
      ),
  };
  const source = model.source().filter((text) => text && !/^(#|should|states:)/.test(text));
  const preview: Panel = {
    title: example.name,
    note: `word: ${example.word}`,
    lines: (view) =>
      [
        ...wrap(span(example.summary, 'strong'), view.width),
        ...source.map((text) => line(text)),
      ].map((text, row, all) =>
        row === view.height - 1 && row < all.length - 1 ? line('…') : text,
      ),
  };
  const [top, bottom] = stacked(body, Math.min(examples.length + 2, body.height - 4));
  return [
    { ...top, panel: list },
    { ...bottom, panel: preview },
  ];
}

export function pageView(state: State, page: Page, body: Rect): Tile[] {
  if (page.kind === 'picker') return pickerTiles(state, page.index, body);
  const panel: Panel =
    page.kind === 'help'
      ? { title: 'Help', lines: (view) => view.list(helpLines(view.width)) }
      : {
          title: page.title,
          lines: (view) => view.list(page.lines.flatMap((text) => wrap(text, view.width))),
        };
  return [{ ...body, panel }];
}
