/** A picture of the automaton, or of its DFA so far, lit by the run. */
import type { ReactElement } from 'react';
import { log10 } from '../../algorithms/count.js';
import type { Count } from '../../algorithms/count.js';
import type { State } from '../../automaton/automaton.js';
import { Panel } from '../../components/Panel.js';
import { loopCounts } from '../../components/loop-table.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import type { Atlas } from '../../diagram/atlas.js';
import { draw } from '../../diagram/draw.js';
import type { Look } from '../../diagram/draw.js';
import { arrowOf } from '../../diagram/figure.js';
import { BOX_HEIGHT } from '../../diagram/picture.js';
import type { Picture } from '../../diagram/picture.js';
import { hasBreakpoint } from '../../session/break-list.js';
import { openQuestion } from '../../session/predict.js';
import { selectedState } from '../../session/selection.js';
import { isDoneAt } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { NO_SUBSET } from '../../simulation/run.js';
import { span } from '../../text/line.js';
import type { Line, Piece } from '../../text/line.js';
import { plural } from '../../text/phrases.js';
import { countIn, edgesIn, fatesOf, momentOf } from '../run/moment.js';
import { isLaterAnswer } from '../run/on-the-run.js';
import { networkOfModel } from './atlases.js';
import { dfaNetwork } from './dfa-network.js';

/** The start of a window that shows `from` to `to`. It moves in strides, so that it is mostly still. */
function windowOn(from: number, to: number, room: number): number {
  const stride = Math.max(1, Math.floor(room / 3));
  const snapped = Math.round((from + to - room) / 2 / stride) * stride;
  return to <= room ? 0 : Math.min(from, Math.max(snapped, to - room));
}

/** Centred if it fits. Else it follows as many of `focus`, from the first, as can be seen together. */
function pictureLines(
  picture: Picture,
  look: Look,
  focus: readonly number[],
  view: Viewport,
): Line[] {
  const { width, height } = view;
  const boxes = new Map(picture.figure.nodes.map(({ id }, node) => [id, picture.boxes[node]]));
  let area: number[] | undefined;
  for (const box of focus.flatMap((id) => boxes.get(id) ?? [])) {
    const own = [box.x - 4, box.x + box.width + 2, box.y - 2, box.y + BOX_HEIGHT + 2];
    const both = own.map((edge, side) =>
      (side % 2 ? Math.max : Math.min)(edge, area?.[side] ?? edge),
    );
    if (!area || (both[1] - both[0] <= width && both[3] - both[2] <= height)) area = both;
  }
  const [left, right, top, bottom] = area ?? [0, 0, 0, 0];
  const x = view.columns(picture.width, width, 0, windowOn(left, right, width));
  const [y = 0] = view.rows(picture.height, height, 0, windowOn(top, bottom, height));
  return draw(picture, look, {
    x: x - Math.max(0, (width - picture.width) >> 1),
    y: y - Math.max(0, (height - picture.height) >> 1),
    width,
    height,
  });
}

function badgeOf(count: Count): string {
  const digits = log10(count);
  if (count === Infinity) return '×∞';
  return digits < 4 ? `×${Number(count)}` : digits < 100 ? `×1e${Math.floor(digits)}` : '×many';
}

interface Props {
  atlas: Atlas;
  foot?: Piece;
}

export function AutomatonDiagram({ atlas, foot }: Props): ReactElement {
  const session = useSession();
  const moment = momentOf(session);
  const { model } = session;
  const { nfa } = model;
  const { threads, before, movers, phase } = moment;
  const drawn = (q: State): State => nfa.origin?.inner.get(q)?.from ?? q;
  const taken = new Set(
    edgesIn(moment, moment.taken, 200).map((edge) => String(arrowOf(nfa, edge))),
  );
  const died = new Set(fatesOf(moment).died);
  const waiting = new Set(phase === 'move' ? before.states.slice(movers.length) : []);
  const look: Look = {
    node: (q) => {
      const count = countIn(threads, q);
      if (count !== 0) return { style: 'selected', badge: model.isDfa ? 'here' : badgeOf(count) };
      if (waiting.has(q)) return { style: 'live', badge: 'next' };
      if (died.has(q)) return { style: 'bad', badge: '✗' };
      const style = q === selectedState(session) ? 'strong' : 'plain';
      return { style, badge: hasBreakpoint(session, q) ? '■' : undefined };
    },
    arrow: (from, to) => (taken.has(`${from},${to}`) ? 'taken' : 'plain'),
  };
  // A state that has just become live is the one to watch.
  const live = threads.states.slice(-64).toReversed();
  const entered = live.filter((q) => countIn(before, q) === 0);
  const focus = [...new Set([...entered, ...live, ...movers.slice(-6)].map(drawn))];
  if (focus.length === 0) focus.push(nfa.start[0]);
  const picture = atlas.forScreen ?? atlas.around(networkOfModel(model), focus);
  const part = `too large to draw whole: ${picture.boxes.length} of ${plural(nfa.stateCount - (nfa.origin?.inner.size ?? 0), 'state')} near the live ones`;
  const note = atlas.forScreen
    ? `${model.isDfa ? '' : '×n threads  '}━ just taken  ╔═╗ accepting`
    : part;
  return (
    <Panel id="graph" title="Graph" frame="tight" note={span(note, 'dim')} foot={foot} dense>
      {(view) => pictureLines(picture, look, focus, view)}
    </Panel>
  );
}

export function DfaDiagram({ atlas, foot, moment }: Props & { moment: LoopMoment }): ReactElement {
  const session = useSession();
  const { run, cursor } = momentOf(session);
  const { loop, row, column, cells, found } = moment;
  const { subset: current } = run.frame(cursor.step);
  const followed = row !== undefined && column !== undefined ? loop.target(row, column) : undefined;
  const filled = new Set(
    row === undefined ? [] : [...new Array(cells).keys()].map((a) => loop.target(row, a)),
  );
  const hidden = openQuestion(session) ? current : NO_SUBSET;
  const isHidden = (subset: number): boolean =>
    subset >= found || isLaterAnswer(session, moment, subset);
  const look: Look = {
    node: (subset) => {
      if (isHidden(subset)) return undefined;
      if (subset === current) return { style: 'selected', badge: 'here' };
      return isDoneAt(moment, subset) ? { style: 'plain' } : { style: 'dim', badge: 'wait' };
    },
    arrow: (from, to) => {
      if (
        from === hidden ||
        isHidden(to) ||
        !(isDoneAt(moment, from) || (from === row && filled.has(to)))
      )
        return undefined;
      return from === row && to === followed ? 'taken' : 'plain';
    },
  };
  const focus = [...new Set([current, row ?? NO_SUBSET])].filter((subset) => subset !== NO_SUBSET);
  if (focus.length === 0) focus.push(0);
  const rows = row === undefined ? moment.rows : Math.max(moment.rows, loop.rowNumber(row));
  const picture = atlas.forScreen ?? atlas.around(dfaNetwork(loop, rows), focus);
  const part = span(
    `too large to draw whole: near the current of ${plural(found, 'subset')}`,
    'dim',
  );
  return (
    <Panel
      id="graph"
      title="DFA so far"
      frame="tight"
      note={atlas.forScreen ? loopCounts(moment) : part}
      foot={foot}
      dense
    >
      {(view) => pictureLines(picture, look, focus, view)}
    </Panel>
  );
}
