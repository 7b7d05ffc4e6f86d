import type { ReactElement } from 'react';
import type { PairId, Product, Side } from '../../algorithms/product.js';
import { EPSILON, hasEpsilon, targets } from '../../automaton/automaton.js';
import type { Automaton, StateSet, SymbolId } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { symbolText } from '../../automaton/notation.js';
import { Columns, REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, Panel } from '../../components/Panel.js';
import { itemsLine } from '../../components/items-line.js';
import { useSession } from '../../components/stage.js';
import { marks, pointed, stateMarks, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import { sourceName } from '../../session/banner.js';
import { hints } from '../../session/hints.js';
import { derived } from '../../session/own.js';
import { openQuestion } from '../../session/predict.js';
import { cursorOf } from '../../session/session.js';
import { clip, line, lineWidth, span, spread } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { grouped } from '../../text/phrases.js';
import { operation, OPERATIONS, SIDE_NAMES, SIDES } from './pairing.js';
import { symbolOf, verdictOn } from './sentences.js';
import { NO_PAIR, stepsOf, WordSteps } from './timeline.js';
import type { PairSteps, ProductMoment } from './timeline.js';

/** Rows of a table besides its states: the border and the heading. */
const TABLE_EXTRA = FRAME_HEIGHT + 1;
/** The most of the height that the two automata take from the pairs. */
const SIDES_SHARE = 0.45;
const WIDEST_SYMBOL = 14;

interface Props {
  steps: PairSteps;
  moment: ProductMoment;
}

function WordLine({ steps }: { steps: WordSteps }): ReactElement {
  const session = useSession();
  const { step } = cursorOf(session);
  const { word, length, product } = steps;
  const label = line(span('Input  ', 'strong'));
  const count = line('  ', span(`${step}/${length}`, 'strong'));
  const symbolAt = (at: number): Line => {
    const isForeign = word.symbols[at] >= product.alphabet.length;
    const style = at === step ? 'selected' : isForeign ? 'bad' : at < step ? 'live' : 'plain';
    const text = clip(span(symbolOf(steps, word.symbols[at]), style), WIDEST_SYMBOL);
    return line(at === step ? '▸' : '', text, ' ');
  };
  const lines = ({ width }: Viewport): Line[] => {
    if (!session.hasWord) return [line(span('No word yet. Press i to give one.', 'dim'))];
    const room = width - lineWidth(label) - lineWidth(count);
    const tape = length > 0 ? itemsLine(length, step, room, symbolAt) : session.model.nfa.epsilon;
    return [spread(line(label, tape), count, width)];
  };
  return (
    <Panel id="input" title="Input" frame="bare">
      {lines}
    </Panel>
  );
}

/** One automaton's table, with the states that it is in and the cells that it has just used. */
function SidePanel({ steps, moment, side }: Props & { side: Side }): ReactElement {
  const { product, pairing } = steps;
  const { nfa, document } = pairing.models[side];
  const { move, halves, cells } = moment;
  const { part } = cursorOf(useSession());
  const statesIn = (pair: PairId): StateSet =>
    pair === NO_PAIR ? new Int32Array() : product.members(pair, side);
  const live = statesIn(halves[side]);
  const hasMoved = move && (cells !== undefined || part === 0 || side < part);
  const movers = statesIn(hasMoved ? move.from : NO_PAIR);
  const symbols = columnsOf(nfa);
  const read = move ? nfa.alphabet.indexOf(product.alphabet[move.symbol]) : -1;
  const table: Table = {
    rows: nfa.stateCount,
    columns: symbols.length,
    corner: span('   δ', 'dim'),
    heading: (column) => span(symbolText(nfa, symbols[column]), 'strong'),
    label: (q) => {
      const isLive = indexIn(live, q) >= 0;
      return line(
        span(isLive ? '●' : ' ', 'live'),
        stateMarks(nfa, q),
        span(nfa.name(q), isLive ? 'live' : 'plain'),
      );
    },
    cell: (q, column, width) => {
      const text = pairing.statesText(side, targets(nfa, q, symbols[column]), width);
      return pointed(text, column === read && indexIn(movers, q) >= 0);
    },
    row: live.at(0) ?? movers.at(0),
    also: movers.at(0),
    column: Math.max(0, read),
  };
  const accepts = halves[side] !== NO_PAIR && product.sideAccepts(halves[side], side);
  const foot = line(
    span(`● in ${pairing.statesText(side, live, 12)}`, 'live'),
    span(accepts ? ', accepts' : '', 'good'),
  );
  const title = `${SIDE_NAMES[side]}: ${sourceName(document.file)}`;
  return (
    <Panel id={`side-${side}`} title={title} frame="tight" foot={foot}>
      {(view) => tableLines(table, view)}
    </Panel>
  );
}

const columnsOf = derived((nfa: Automaton): SymbolId[] => [
  ...nfa.alphabet.keys(),
  ...(hasEpsilon(nfa) ? [EPSILON] : []),
]);

function PairsPanel({ steps, moment }: Props): ReactElement {
  const session = useSession();
  const { product, pairing } = steps;
  const { rows, found, pair: current, move, cells } = moment;
  const { step, part } = cursorOf(session);
  const chosen = operation.get(session);
  // A run may come back to a pair whose row holds the answer.
  const hidden = steps instanceof WordSteps && openQuestion(session) ? current : NO_PAIR;
  const isMade = part === 0 || cells !== undefined;
  const isFilled = (pair: PairId, symbol: SymbolId): boolean =>
    pair !== hidden &&
    (product.rowNumber(pair) <= rows || (pair === current && symbol < (cells ?? 0)));
  const table: Table = {
    rows: found,
    columns: product.alphabet.length,
    corner: span('   δ', 'dim'),
    heading: (symbol) => span(symbolOf(steps, symbol), 'strong'),
    label: (pair, width) =>
      line(
        span(pair === current ? '●' : ' ', 'live'),
        marks(pair === 0, product.accepts(pair, chosen)),
        span(pairing.name(product, pair, width), pair === current ? 'live' : 'plain'),
      ),
    cell: (pair, symbol, width) => {
      if (!isFilled(pair, symbol)) return pointed('?', false, 'dim');
      const isMove = isMade && move?.from === pair && move.symbol === symbol;
      return pointed(pairing.name(product, product.target(pair, symbol), width), isMove);
    },
    tag: (pair) => span(acceptorsText(product, pair), 'dim'),
    row: Math.max(0, current),
    also: move && move.from !== NO_PAIR ? move.from : undefined,
    column: Math.min(move?.symbol ?? 0, product.alphabet.length - 1),
  };
  const { formula, rule } = OPERATIONS[chosen];
  const verdict =
    steps instanceof WordSteps &&
    session.hasWord &&
    step === steps.length &&
    verdictOn(steps, chosen);
  const foot = verdict
    ? line(
        span(` ${verdict.word} `, verdict.accepted ? 'pass' : 'fail'),
        ' ',
        span(verdict.reason, verdict.accepted ? 'good' : 'bad'),
      )
    : span(`* ${rule}`, 'dim');
  const note = line(hints(['O', 'switches']), span(`  ${grouped(found)} found`, 'dim'));
  return (
    <Panel id="pairs" title={`Pairs: ${chosen}, ${formula}`} frame="tight" note={note} foot={foot}>
      {(view) => tableLines(table, view)}
    </Panel>
  );
}

function acceptorsText(product: Product, pair: PairId): string {
  const names = SIDES.filter((side) => product.sideAccepts(pair, side)).map(
    (side) => SIDE_NAMES[side],
  );
  return names.length === 0 ? '' : names.length === 1 ? `${names[0]} accepts` : 'both accept';
}

export default function ProductView(): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const steps = stepsOf(session);
  if (!steps) {
    const text = `A product runs two automata side by side, and so builds their union, intersection or difference. The first is ${sourceName(session.model.document.file)}. ${session.prompt ? 'Name the second below' : 'Press W to name the second'}, or start with --with FILE.`;
    return (
      <Panel id="pairs" title="Product">
        {(view) => view.paragraphs(text)}
      </Panel>
    );
  }
  const moment = steps.momentAt(cursorOf(session));
  const states = Math.max(...steps.pairing.models.map(({ nfa }) => nfa.stateCount));
  const sides = Math.min(states + TABLE_EXTRA, Math.round(height * SIDES_SHARE));
  return (
    <Rows sizes={[steps instanceof WordSteps ? 1 : 0, sides, REST]}>
      {steps instanceof WordSteps && <WordLine steps={steps} />}
      <Columns sizes={[Math.floor(width / 2), REST]}>
        <SidePanel steps={steps} moment={moment} side={0} />
        <SidePanel steps={steps} moment={moment} side={1} />
      </Columns>
      <PairsPanel steps={steps} moment={moment} />
    </Rows>
  );
}
