import type { ReactElement } from 'react';
import type { Split, Stretch } from '../../algorithms/pumping.js';
import type { Automaton } from '../../automaton/automaton.js';
import { symbolText } from '../../automaton/notation.js';
import { separatorFor } from '../../automaton/word.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import { REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_WIDTH, Panel, WaitingPanel } from '../../components/Panel.js';
import { WithSource } from '../../components/SourcePanel.js';
import { itemsInSight, itemsLine } from '../../components/items-line.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import type { ArrowLook, Look } from '../../diagram/draw.js';
import { arrowOf, drawnState } from '../../diagram/figure.js';
import { SMALL_SCREEN } from '../../diagram/layout.js';
import { centring } from '../../diagram/picture.js';
import { clip, fit, joined, line, lineWidth, spaces, span, spread } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp, range } from '../../text/numbers.js';
import { plural } from '../../text/phrases.js';
import { pictureAround } from '../graph/atlases.js';
import { MIN_DIAGRAM_HEIGHT, PANEL_HEIGHT, pumpAtlas } from './layout.js';
import { formula, partTexts, wholeText } from './sentences.js';
import { partAt, PARTS, pumpingOf, pumpMoment, pumpTimeline } from './timeline.js';
import type { Part, PumpMoment } from './timeline.js';

const WIDEST_SYMBOL = 14;
/** Edges of the path that the diagram lights, back from where it is. */
const MAX_LIT = 2000;

interface Props {
  moment: PumpMoment;
  /** Nothing where no state comes again. */
  split: Split | undefined;
}

/** The loop's edges, from the step at which it is found. */
function loopShown({ phase, walked }: PumpMoment, split: Split | undefined): Stretch | undefined {
  return phase !== 'search' || walked === split?.loop.to ? split?.loop : undefined;
}

function WordPanel({ moment, split }: Props): ReactElement {
  const { input, model } = useSession();
  const { nfa } = model;
  const { phase, times, word, accepted } = moment;
  const lines = ({ width }: Viewport): Line[] => {
    if (phase === 'search' || !split) {
      const sizes = `${plural(word.symbols.length, 'symbol')}, and the automaton has ${plural(nfa.stateCount, 'state')}`;
      return [line(span(wholeText(nfa, word, width - 4), 'strong')), line(span(sizes, 'dim'))];
    }
    const { y } = split;
    const parts = partTexts(input, split, Math.floor(width / 5));
    const named = joined(
      PARTS.map((part) =>
        line(span(`${part} = ${parts[part]}`, part === 'y' ? 'fresh' : 'strong')),
      ),
      '   ',
    );
    const bounds = line(
      span(
        `|y| = ${y.to - y.from} ≥ 1   |xy| = ${y.to} ≤ ${plural(nfa.stateCount, 'state')}`,
        'dim',
      ),
    );
    const first =
      lineWidth(named) + lineWidth(bounds) < width ? spread(named, bounds, width) : named;
    if (phase === 'split')
      return [first, line(span('Next, y is left out, and then repeated.', 'dim'))];
    const label = line(span(`i = ${times}`, 'strong'), `   ${formula(times)} = `);
    const verdict =
      accepted === undefined
        ? []
        : line(' ', span(accepted ? ' ACCEPTED ' : ' REJECTED ', accepted ? 'pass' : 'fail'));
    const room = width - lineWidth(label) - lineWidth(verdict);
    return [first, spread(line(label, pumpedLine(nfa, moment, split, room)), verdict, width)];
  };
  return (
    <Panel id="word" title="Word">
      {lines}
    </Panel>
  );
}

/** The pumped word, with a gap between x, each y and z. */
function pumpedLine(
  nfa: Automaton,
  { word, times }: PumpMoment,
  { y }: Split,
  width: number,
): Line {
  const { length } = word.symbols;
  if (length === 0) return line(nfa.epsilon);
  const between = separatorFor(nfa.alphabet);
  const afterLoops = y.from + times * (y.to - y.from);
  return itemsLine(length, afterLoops, width, (at) => {
    const endsPart =
      at + 1 >= y.from && at + 1 <= afterLoops && (at + 1 - y.from) % (y.to - y.from) === 0;
    const text = span(
      symbolText(nfa, word.symbols[at]),
      partAt(at, y, times) === 'y' ? 'fresh' : 'plain',
    );
    return line(clip(text, WIDEST_SYMBOL), between, endsPart ? ' ' : '');
  });
}

/** `└─ y ─┘`, or as much of that as `width` holds. */
function brace(part: Part, width: number): Line {
  const style = part === 'y' ? 'fresh' : 'dim';
  if (width < 3) return fit(span(part, style), width);
  const before = centring(1, width - 2);
  return line(span(`└${'─'.repeat(before)}${part}${'─'.repeat(width - 3 - before)}┘`, style));
}

/** The states and edges that are walked, and under them the parts that they belong to. */
function PathPanel({ moment, split }: Props): ReactElement {
  const { nfa } = useSession().model;
  const { phase, times, path, walked, accepted } = moment;
  const loop = loopShown(moment, split);
  /** Which time round the loop the path is after `edges` edges: a whole number between two rounds. */
  const roundAt = (edges: number): number =>
    loop ? (edges - loop.from) / (loop.to - loop.from) : -1;
  // Item 0 is the start state, and item n the n-th edge with its target.
  const item = (n: number): Line => {
    const round = roundAt(n);
    const name = nfa.name(path.states[n]);
    const isAgain = Number.isInteger(round) && round >= 0 && round <= times;
    const state = span(
      isAgain ? `‹${name}›` : name,
      isAgain ? 'fresh' : n === walked ? 'live' : 'plain',
    );
    if (n === 0) return line(state);
    const symbol = clip(symbolText(nfa, nfa.edgeSymbol[path.edges[n - 1]]), WIDEST_SYMBOL);
    return line(span(' –', 'dim'), symbol, span('→ ', 'dim'), state);
  };
  const lines = (view: Viewport): Line[] => {
    const isWhole = phase === 'split' || accepted !== undefined;
    const wanted = loop && isWhole ? loop.from + times * (loop.to - loop.from) : walked;
    const { from, to } = itemsInSight(walked + 1, wanted, view.width, (n) => lineWidth(item(n)));
    const lead = line(span(from > 0 ? '…' : '', 'dim'));
    const states = line(lead, ...range(from, to).map(item), span(to <= walked ? ' …' : '', 'dim'));
    if (!loop || phase === 'search') return [states];
    // One brace for x, one for each round of y, and one for z.
    const widths = new Map<number, { part: Part; width: number }>();
    for (const n of range(Math.max(1, from), to)) {
      const group = clamp(Math.floor(roundAt(n - 1)), -1, times);
      const width = (widths.get(group)?.width ?? 0) + lineWidth(item(n));
      widths.set(group, { part: partAt(n - 1, loop, times), width });
    }
    const indent = spaces(lineWidth(from === 0 ? item(0) : lead));
    return [
      states,
      line(indent, ...[...widths.values()].map(({ part, width }) => brace(part, width))),
    ];
  };
  const note = loop && split ? span(`‹${nfa.name(split.state)}› comes again`, 'dim') : '';
  return (
    <Panel id="path" title="Path" note={note}>
      {lines}
    </Panel>
  );
}

function PathDiagram({ moment, split }: Partial<Props>): ReactElement {
  const session = useSession();
  const { nfa } = session.model;
  const job = pumpAtlas(session);
  if (!job.value) return <WaitingPanel title="Graph" job={job} />;
  const { walked = 0, times = 1, path } = moment ?? {};
  const loop = moment && loopShown(moment, split);
  const lit = new Map<string, ArrowLook>();
  for (const at of path ? range(Math.max(0, walked - MAX_LIT), walked) : []) {
    const key = String(arrowOf(nfa, path?.edges[at] ?? 0));
    if (lit.get(key) !== 'taken')
      lit.set(key, loop && partAt(at, loop, times) === 'y' ? 'taken' : 'followed');
  }
  const here = path && drawnState(nfa, path.states[walked]);
  const look: Look = {
    node: (q) => (q === here ? { style: 'selected', badge: 'here' } : { style: 'plain' }),
    arrow: (from, to) => lit.get(`${from},${to}`) ?? 'plain',
  };
  const focus = [here ?? nfa.start[0], ...(loop && split ? [drawnState(nfa, split.state)] : [])];
  const note = span(path ? '━ the loop  • the path' : '', 'dim');
  return (
    <DiagramPanel {...pictureAround(session.model, job.value, focus)} {...{ look, focus, note }} />
  );
}

function PumpPanels(): ReactElement {
  const session = useSession();
  const { height } = useSize();
  const job = pumpingOf(session.input);
  if (session.hasWord && !job.value) return <WaitingPanel title="Pump" job={job} />;
  const moment = pumpMoment(session);
  const split = pumpTimeline(session)?.split;
  const hasDiagram = !session.isPlain && height - 2 * PANEL_HEIGHT >= MIN_DIAGRAM_HEIGHT;
  const sizes = hasDiagram
    ? [PANEL_HEIGHT, moment ? PANEL_HEIGHT : 0, REST]
    : moment
      ? [PANEL_HEIGHT, REST]
      : [REST];
  const refusal = session.hasWord
    ? line(
        span(' REJECTED ', 'fail'),
        ` ${wholeText(session.model.nfa, session.input.word)} is not in the language, and only a word that is can be pumped.`,
      )
    : `No word yet. ${session.prompt ? 'Type an accepted one below' : 'Press i to give an accepted one'}: with ${plural(session.model.nfa.stateCount, 'symbol')} or more it is sure to pump.`;
  return (
    <Rows sizes={sizes}>
      {moment ? (
        <WordPanel moment={moment} split={split} />
      ) : (
        <Panel id="word" title="Word">
          {(view) => view.paragraphs(refusal)}
        </Panel>
      )}
      {moment && <PathPanel moment={moment} split={split} />}
      <PathDiagram moment={moment} split={split} />
    </Rows>
  );
}

export default function PumpView(): ReactElement {
  const { width } = pumpAtlas(useSession()).value?.whole ?? SMALL_SCREEN;
  return (
    <WithSource wanted={Math.max(width + FRAME_WIDTH / 2, SMALL_SCREEN.width)}>
      <PumpPanels />
    </WithSource>
  );
}
