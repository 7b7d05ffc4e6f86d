import type { ReactElement } from 'react';
import type { Removal } from '../../algorithms/eliminate.js';
import type { State } from '../../automaton/automaton.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import { REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, FRAME_WIDTH, Panel, WaitingPanel } from '../../components/Panel.js';
import { WithSource } from '../../components/SourcePanel.js';
import { useSession } from '../../components/stage.js';
import { pointed } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import type { Look } from '../../diagram/draw.js';
import type { Picture } from '../../diagram/picture.js';
import { edgeName, labelText, partsText, ruleText } from '../../handouts/elimination.js';
import { AUTOMATON_PANEL } from '../../session/scrolling.js';
import { selectedState } from '../../session/selection.js';
import { cursorOf } from '../../session/session.js';
import { stepAhead } from '../../session/timeline.js';
import type { Cursor } from '../../session/timeline.js';
import { display } from '../../text/display.js';
import { aligned, line, lineWidth, spaces, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { grouped, plural } from '../../text/phrases.js';
import { textWidth } from '../../text/width.js';
import { pictureIn } from './pictures.js';
import { eliminationIn, NEW_ENDS } from './timeline.js';
import type { EliminationTimeline } from './timeline.js';

interface Props {
  timeline: EliminationTimeline;
  cursor: Cursor;
}

/** The edges that a small step reads, or those that a whole step has changed. */
function litEdges({ timeline, cursor }: Props): (from: State, to: State) => boolean {
  const { start, end } = timeline.elimination;
  const removal = timeline.removalAt(stepAhead(cursor));
  if (!removal) return (from, to) => cursor.step === NEW_ENDS && (from === start || to === end);
  const { state: q, derivations } = removal;
  if (cursor.part === 0) {
    const changed = new Set(derivations.map(({ from, to }) => `${from} ${to}`));
    return (from, to) => changed.has(`${from} ${to}`);
  }
  const { from: p, to: r } = derivations[cursor.part - 1];
  return (from, to) => (from === p || from === q) && (to === q || to === r);
}

/** The states to keep in sight. */
function focusOn({ timeline, cursor }: Props): State[] {
  const removal = timeline.removalAt(stepAhead(cursor));
  const derivation = removal?.derivations.at(Math.max(0, cursor.part - 1));
  if (!removal || !derivation) return [timeline.elimination.start];
  return [derivation.from, derivation.to, ...(cursor.part > 0 ? [removal.state] : [])];
}

function Diagram({ picture, ...props }: Props & { picture: Picture }): ReactElement {
  const selected = selectedState(useSession());
  const { timeline, cursor } = props;
  const going = cursor.part > 0 ? timeline.removalAt(cursor.step + 1)?.state : undefined;
  const isLit = litEdges(props);
  const look: Look = {
    node: (state) =>
      state === going
        ? { style: 'live', mark: 'live' }
        : { style: state === selected ? 'strong' : 'plain' },
    arrow: (from, to) => (isLit(from, to) ? 'taken' : 'plain'),
  };
  const note =
    cursor.part > 0
      ? `${picture.style === 'boxes' ? '●' : '[q]'} is going  ━ the four parts`
      : cursor.step > 0
        ? '━ new label'
        : '';
  return (
    <DiagramPanel
      title="Automaton"
      note={span(note, 'dim')}
      picture={picture}
      look={look}
      focus={focusOn(props)}
    />
  );
}

/** Edges are listed for this many states at most, round those of the step. */
const MAX_LISTED = 300;

function EdgesPanel(props: Props): ReactElement {
  const { timeline, cursor } = props;
  const { elimination } = timeline;
  const isLit = litEdges(props);
  const all = timeline.statesAt(cursor.step);
  const first = clamp(all.indexOf(focusOn(props)[0]) - MAX_LISTED / 2, 0, all.length - MAX_LISTED);
  const edges = all
    .slice(first, first + MAX_LISTED)
    .flatMap((state) => timeline.edgesAt(state, cursor.step));
  const lines = (view: Viewport): Line[] => {
    const shown = view
      .rows(
        edges.length,
        view.height,
        edges.findIndex(({ from, to }) => isLit(from, to)),
      )
      .map((row) => edges[row]);
    const names = aligned(
      shown.map((edge) => pointed(edgeName(elimination, edge), isLit(edge.from, edge.to))),
    );
    return shown.map(({ label }, i) =>
      line(names[i], ' = ', labelText(elimination, label, view.width - lineWidth(names[i]) - 3)),
    );
  };
  const note = all.length > MAX_LISTED ? `of ${MAX_LISTED} of ${plural(all.length, 'state')}` : '';
  return (
    <Panel id={AUTOMATON_PANEL} title="Edges" note={span(note, 'dim')}>
      {lines}
    </Panel>
  );
}

/** Two lines for each label: the rule by name, then its four parts and what they come to. */
function derivationLines(
  { timeline, cursor }: Props,
  { state, derivations }: Removal,
  view: Viewport,
): Line[] {
  const { elimination } = timeline;
  const count = cursor.part || derivations.length;
  return view.rows(2 * count, view.height, 0, cursor.part > 0 ? Infinity : 0).map((row) => {
    const derivation = derivations[row >> 1];
    const name = pointed(edgeName(elimination, derivation), row >> 1 === cursor.part - 1, 'strong');
    if (row % 2 === 0)
      return line(name, ' ← ', span(ruleText(elimination, state, derivation), 'dim'));
    const room = view.width - lineWidth(name);
    const label = labelText(elimination, derivation.label, room >> 1);
    const whole = partsText(elimination, derivation, room);
    const left = room - label.length - ' =  = '.length;
    const parts =
      whole.length <= left
        ? whole
        : partsText(elimination, derivation, Math.max(5, (left >> 2) - 3));
    return line(spaces(lineWidth(name)), ' = ', parts, ' = ', span(label, 'fresh'));
  });
}

const PLAN = [
  '1. Add a new start and a new end.',
  '2. Remove a state q. Each way p → q → r gives the edge from p to r the label',
  '   R(p,r) | R(p,q) R(q,q)* R(q,r): straight, or in, round the loop, and out.',
  '3. When only start and end are left, read the pattern off their edge.',
];

function WorkingPanel(props: Props): ReactElement {
  const { timeline, cursor } = props;
  const removal = timeline.removalAt(stepAhead(cursor));
  const lines = (view: Viewport): Line[] => {
    if (!removal) return view.paragraphs(...PLAN);
    return removal.useless
      ? view.paragraphs('No accepting path goes through it, so its edges just go.')
      : derivationLines(props, removal, view);
  };
  const title = removal ? `Removing ${timeline.elimination.name(removal.state)}` : 'Working';
  const note = removal
    ? `${grouped(stepAhead(cursor) - NEW_ENDS)} of ${grouped(timeline.nfa.stateCount)}`
    : '';
  return (
    <Panel id="working" title={title} note={span(note, 'dim')}>
      {lines}
    </Panel>
  );
}

/** A pattern has no spaces to break at, so it is cut into rows of as many characters as surely fit. */
function rowLength(text: string, width: number): number {
  const widths = Array.from(new Set(text), (character) => textWidth(display(character)));
  return Math.floor(width / Math.max(1, ...widths));
}

function PatternPanel({ text }: { text: string }): ReactElement {
  const lines = (view: Viewport): Line[] => {
    const perRow = rowLength(text, view.width);
    return view
      .rows(Math.ceil(text.length / perRow))
      .map((row) => line(span(text.slice(row * perRow, (row + 1) * perRow), 'good')));
  };
  return (
    <Panel id="pattern" title="Pattern" note={span(plural(text.length, 'character'), 'dim')}>
      {lines}
    </Panel>
  );
}

function EliminatePanels(): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const timeline = eliminationIn(session);
  const cursor = cursorOf(session);
  const props = { timeline, cursor };
  const job = pictureIn(session);
  const picture = job?.value;
  const diagram = picture && <Diagram {...props} picture={picture} />;
  if (cursor.step === timeline.lastStep) {
    const text = labelText(timeline.elimination, timeline.elimination.result);
    const workingHeight = FRAME_HEIGHT + 2;
    const patternHeight =
      FRAME_HEIGHT + Math.ceil(text.length / rowLength(text, width - FRAME_WIDTH));
    const spare = height - workingHeight - patternHeight;
    return (
      <Rows
        sizes={[picture && spare >= FRAME_HEIGHT + picture.height ? spare : 0, workingHeight, REST]}
      >
        {diagram}
        <WorkingPanel {...props} />
        <PatternPanel text={text} />
      </Rows>
    );
  }
  return (
    <Rows sizes={[REST, clamp(Math.round(height * 0.32), FRAME_HEIGHT + 2, FRAME_HEIGHT + 12)]}>
      {job && !job.done && !session.halted ? (
        <WaitingPanel title="Automaton" job={job} />
      ) : (
        (diagram ?? <EdgesPanel {...props} />)
      )}
      <WorkingPanel {...props} />
    </Rows>
  );
}

/** The picture has the whole width, unless the source is asked for. */
export default function EliminateView(): ReactElement {
  return (
    <WithSource wanted={Infinity}>
      <EliminatePanels />
    </WithSource>
  );
}
