import { momentAt } from '../../debugger/run-moment.js';
import { cursorOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import type { Atlas } from '../../diagram/atlas.js';
import { beside, clamp, stacked } from '../panel.js';
import type { Rect, Tile } from '../panel.js';
import { automatonDiagram } from '../panels/diagram.js';
import { edgesPanel } from '../panels/edges.js';
import { historyOf } from '../panels/history.js';
import { inputPanel } from '../panels/input.js';
import { hasRoomBeside, sourcePanel, sourceWidth } from '../panels/source.js';
import { stateSetPanel, threadsPanel } from '../panels/threads.js';
import { worklistPanel } from '../panels/worklist.js';

const INPUT = 4;
/** The loop's five lines in a frame. */
const WORKLIST = 7;
const LEAST_SOURCE = 7;
const NARROWEST_MAIN = 66;

/** Only a picture that is quick to lay out is made without being asked for. */
function smallAtlas({ trial: { model } }: State, body: Rect): Atlas | undefined {
  const hasRoom = hasRoomBeside(body.width) || body.height >= 24;
  if (!hasRoom || model.nfa.stateCount > 12 || model.nfa.edgeTarget.length > 400) return undefined;
  const arrows = [...model.nfa.accepting.keys()].flatMap((q) => model.network().arrows(q));
  return arrows.length <= 24 ? model.atlas().advance(Infinity).value : undefined;
}

/** Sizes depend on the automaton and never on the step, so no panel moves during a run. */
export function runView(state: State, body: Rect): Tile[] {
  const { run } = state.trial;
  const moment = momentAt(run, cursorOf(state));
  const atlas = smallAtlas(state, body);
  const picture = atlas?.whole && { width: atlas.whole.width + 2, height: atlas.whole.height + 2 };
  const diagram = (rect: Rect): Tile[] =>
    atlas ? [{ ...rect, panel: automatonDiagram(state, moment, atlas) }] : [];
  const source = (rect: Rect): Tile => ({ ...rect, panel: sourcePanel(state) });
  const live = state.trial.model.mostLive();
  const states = 5 + Math.min(live, 5);
  const least = INPUT + states + WORKLIST;
  const extras: Tile[] = [];
  let main = body;
  let isDrawn = false;

  if (hasRoomBeside(body.width)) {
    isDrawn =
      !!picture &&
      picture.width <= body.width - NARROWEST_MAIN &&
      picture.height + LEAST_SOURCE <= body.height;
    const width = Math.max(sourceWidth(body), isDrawn ? (picture?.width ?? 0) : 0);
    const [left, side] = beside(body, body.width - width);
    const [top, rest] = stacked(side, isDrawn ? (picture?.height ?? 0) : 0);
    extras.push(...(isDrawn ? diagram(top) : []), source(rest));
    main = left;
  }
  if (!isDrawn && picture && picture.width <= main.width && least + picture.height <= main.height) {
    const [rest, bottom] = stacked(main, main.height - picture.height);
    extras.unshift(...diagram(bottom));
    main = rest;
  }
  const spare = main.height - least;
  const isUnder = !hasRoomBeside(body.width) && spare >= LEAST_SOURCE;
  if (isUnder) {
    const height = clamp(
      state.trial.model.source().length + 2,
      3,
      Math.max(LEAST_SOURCE, spare - 6),
    );
    const [rest, bottom] = stacked(main, main.height - height);
    extras.unshift(source(bottom));
    main = rest;
  }

  const room = main.height - INPUT;
  const wanted = 5 + live;
  const chart = live > 1 ? clamp(Math.ceil((room - wanted - WORKLIST) / 3), 0, 6) : 0;
  const most =
    room < 12 ? Math.ceil(room / 2) : Math.min(Math.max(7, room - WORKLIST), Math.ceil(room * 0.6));
  const [input, middle, bottom] = stacked(main, INPUT, Math.min(wanted + chart, most));
  const [threads, set] = beside(middle, Math.round(main.width * 0.56));
  const history = historyOf(run, moment.cursor.step, set.width - 4);
  const replaced = state.showsSource && !isUnder && !hasRoomBeside(body.width);
  const [edges, worklist] = beside(bottom, state.quiz ? Math.round(main.width * 0.45) : 0);
  const lower = [
    ...(state.quiz ? [{ ...edges, panel: edgesPanel(state.trial.model, moment.set) }] : []),
    { ...worklist, panel: worklistPanel(state, moment) },
  ];
  return [
    { ...input, panel: inputPanel(state) },
    { ...threads, panel: threadsPanel(state, moment, history) },
    { ...set, panel: stateSetPanel(state, moment, history) },
    ...(replaced ? [source(bottom)] : lower),
    ...extras,
  ];
}
