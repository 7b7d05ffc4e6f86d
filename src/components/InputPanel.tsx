import type { ReactElement, ReactNode } from 'react';
import { meetsAccepting } from '../automaton/automaton.js';
import { cursorOf, positionOf } from '../session/session.js';
import type { Session } from '../session/session.js';
import type { Run } from '../simulation/run.js';
import { verdictOf } from '../simulation/verdict.js';
import { clip, line, lineWidth, spaces, span, spread } from '../text/line.js';
import type { Line, Style } from '../text/line.js';
import { range } from '../text/numbers.js';
import { REST, Rows, useSize } from './Layout.js';
import { FRAME_HEIGHT, Panel } from './Panel.js';
import { useSession } from './stage.js';
import type { Viewport } from './viewport.js';

const WIDEST_SYMBOL = 14;
/** The cells of an ellipsis and a space at each end of the word, also in ASCII. */
const ELLIPSES = 8;

/** The symbols around `position`, and the column at which the next one stands. */
function tape(
  run: Run,
  position: number,
  view: Viewport,
  width: number,
  caret = '',
): { text: Line; at: number } {
  if (run.length === 0)
    return { text: line(run.nfa.epsilon, span('  (the empty word)', 'dim')), at: 0 };
  const cell = (index: number): Line => {
    const symbol = run.symbolAt(index);
    const style: Style =
      index === position
        ? 'selected'
        : run.isForeign(symbol)
          ? 'bad'
          : index < position
            ? 'live'
            : 'plain';
    return clip(span(run.symbolText(symbol), style), WIDEST_SYMBOL);
  };
  const centre = view.scroll.left ?? position;
  const near = range(
    Math.max(0, centre - (width >> 1)),
    Math.min(run.length, centre + (width >> 1)),
  );
  const widths = near.map((index) => lineWidth(cell(index)) + 1);
  const fitsWhole =
    near.length === run.length && widths.reduce((a, b) => a + b, caret.length) <= width;
  const room = fitsWhole
    ? run.length
    : Math.max(1, Math.floor((width - ELLIPSES) / Math.max(...widths)));
  // The word moves half a window at a time: it is easier to read, and fewer cells are sent.
  const stride = Math.ceil(room / 2);
  const start = Math.floor(position / stride) * stride - Math.floor(room / 4);
  const first = view.columns(run.length, room, position, start);
  let text = first > 0 ? line(span('… ', 'dim')) : [];
  let at = -1;
  for (const index of range(first, first + room)) {
    if (index === position) at = lineWidth(text);
    text = line(text, index === position ? caret : '', cell(index), ' ');
  }
  return { text: first + room < run.length ? line(text, span('…', 'dim')) : text, at };
}

export function verdictLine(run: Run): Line {
  const { accepted, word, reason } = verdictOf(run);
  return line(
    span(` ${word} `, accepted ? 'pass' : 'fail'),
    ' ',
    span(reason, accepted ? 'good' : 'bad'),
  );
}

function pointerLine(
  run: Run,
  position: number,
  at: number,
  reading: boolean,
  width: number,
): Line {
  const label = line(
    `${reading ? 'reading' : 'next'}: `,
    clip(run.symbolText(run.symbolAt(position)), WIDEST_SYMBOL),
  );
  const mark = span('▲', 'strong');
  const pointer =
    at < 0
      ? label
      : at + lineWidth(label) + 2 <= width
        ? line(spaces(at), mark, ' ', label)
        : line(spaces(at - lineWidth(label) - 1), label, ' ', mark);
  const isIn = meetsAccepting(run.nfa, run.frame(position).threads.states);
  const aside = line(span(`the word so far is ${isIn ? '' : 'not '}in the language`, 'dim'));
  if (lineWidth(pointer) + lineWidth(aside) + 2 <= width) return spread(pointer, aside, width);
  const indent = lineWidth(pointer.slice(0, 1));
  return indent > lineWidth(aside) + 1
    ? line(aside, spaces(indent - lineWidth(aside)), pointer.slice(1))
    : pointer;
}

function noWord({ prompt }: Session): Line {
  return line(span(`No word yet. ${prompt ? 'Type one below.' : 'Press i to give one.'}`, 'dim'));
}

export const INPUT_HEIGHT = 2 + FRAME_HEIGHT;

/** The word, with a pointer at the cursor. For a view whose steps are the symbols. */
export function InputPanel(): ReactElement {
  const session = useSession();
  const { run } = session.input;
  const position = positionOf(session);
  const lines = (view: Viewport): Line[] => {
    if (!session.hasWord) return [noWord(session)];
    const { text, at } = tape(run, position, view, view.width);
    if (position === run.length) return [text, verdictLine(run)];
    return [text, pointerLine(run, position, at, cursorOf(session).part > 0, view.width)];
  };
  const note = span(session.hasWord ? `${position}/${run.length}` : '', 'strong');
  return (
    <Panel id="input" title="Input" note={note}>
      {lines}
    </Panel>
  );
}

/** The Input panel in one line, for views that need the height. It leaves the verdict to them. */
export function InputLine(): ReactElement {
  const session = useSession();
  const { run } = session.input;
  const label = line(span('Input  ', 'strong'));
  const count = line('  ', span(`${positionOf(session)}/${run.length}`, 'strong'));
  const lines = (view: Viewport): Line[] => {
    if (!session.hasWord) return [noWord(session)];
    const room = view.width - lineWidth(label) - lineWidth(count);
    const { text } = tape(run, positionOf(session), view, room, '▸');
    return [spread(line(label, text), count, view.width)];
  };
  return (
    <Panel id="input" title="Input" frame="bare">
      {lines}
    </Panel>
  );
}

/**
 * One large panel under the word, which has a panel of its own only if `wanted` rows are still left.
 * Where it has not, the child gets the verdict, to show in its foot.
 */
export function UnderInput(props: {
  wanted: number;
  children: (verdict: Line | undefined) => ReactNode;
}): ReactElement {
  const session = useSession();
  const { run } = session.input;
  const isRoomy = useSize().height >= props.wanted + FRAME_HEIGHT + INPUT_HEIGHT;
  const hasVerdict = !isRoomy && session.hasWord && positionOf(session) === run.length;
  return (
    <Rows sizes={[isRoomy ? INPUT_HEIGHT : 1, REST]}>
      {isRoomy ? <InputPanel /> : <InputLine />}
      {props.children(hasVerdict ? verdictLine(run) : undefined)}
    </Rows>
  );
}
