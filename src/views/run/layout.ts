/** Where the Run view's panels go. Sizes depend on the automaton and never on the step, so none moves. */
import { drawnStates } from '../../automaton/automaton.js';
import { hasRoomBeside, sourceWidth } from '../../components/source-room.js';
import type { Atlas } from '../../diagram/atlas.js';
import type { Size } from '../../diagram/picture.js';
import type { Job } from '../../session/job.js';
import type { Model } from '../../session/model.js';
import { derived } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import { clamp } from '../../text/numbers.js';
import { atlasOf, networkOfModel } from '../graph/atlases.js';

const NARROWEST_MAIN = 66;
/** Heights with their frames: the word, the loop's five lines, and a useful part of the source. */
const INPUT = 4;
const WORKLIST = 7;
const LEAST_SOURCE = 7;
/** A frame, the line with all threads, and the line of forks and deaths. */
const AROUND_STATES = 4;
/** The middle row is tall enough for what step 0 explains. */
const LEAST_MIDDLE = 9;
const MAX_CHART = 6;
const LEAST_ROOMY_HEIGHT = 28;
/** What the compact picture tries to fit, since it is for where rows are too few for boxes. */
const STRIP: Size = { width: 78, height: 8 };

/** Only a picture that is quick to lay out is made without being asked for. */
const isQuickToDraw = derived(
  (model: Model): boolean =>
    model.nfa.stateCount <= 16 &&
    model.nfa.edgeTarget.length <= 400 &&
    drawnStates(model.nfa).flatMap((q) => networkOfModel(model).arrows(q)).length <= 32,
);

export function wantsDiagram({ size, model, isPlain }: Session): boolean {
  const hasRoom = hasRoomBeside(size.width) || size.height >= LEAST_ROOMY_HEIGHT;
  return hasRoom && !isPlain && isQuickToDraw(model);
}

/** The pictures that the view may show, the one that says most first. */
export function runAtlases(session: Session): Job<Atlas>[] {
  const { model } = session;
  return wantsDiagram(session) ? [atlasOf(model), atlasOf(model, 'compact', STRIP)] : [];
}

/** 0 is a panel that is not shown. */
export interface RunLayout {
  /** The column on the right: the diagram, over the source. */
  readonly side: { readonly width: number; readonly diagram: number };
  /** Heights in the main column. The worklist or the path has the rest. */
  readonly middle: number;
  readonly diagramUnder: number;
  readonly sourceUnder: number;
  /** Whether no diagram fits, so that the table shows the automaton. */
  readonly showsTable: boolean;
  readonly atlas: Atlas | undefined;
}

/** With its frame. */
function diagramSize(atlas: Atlas | undefined): Size | undefined {
  const picture = atlas?.whole;
  return picture && { width: picture.width + 2, height: picture.height + 2 };
}

function sideColumn(body: Size, diagram: Size | undefined): RunLayout['side'] {
  if (!hasRoomBeside(body.width)) return { width: 0, diagram: 0 };
  const width = sourceWidth(body.width);
  const fits =
    diagram &&
    diagram.width <= body.width - NARROWEST_MAIN &&
    diagram.height + LEAST_SOURCE <= body.height;
  return fits
    ? { width: Math.max(width, diagram.width), diagram: diagram.height }
    : { width, diagram: 0 };
}

/** The row of the table, the threads and the set. It shares `room` rows with the worklist. */
function middleHeight({ nfa }: Model, room: number): number {
  const wanted = Math.max(LEAST_MIDDLE, AROUND_STATES + nfa.stateCount);
  // A third of what is to spare goes to the charts.
  const chart = clamp(Math.ceil((room - wanted - WORKLIST) / 3), 0, MAX_CHART);
  const most = clamp(room - WORKLIST, Math.ceil(room * 0.55), Math.ceil(room * 0.6));
  return Math.min(wanted + chart, most);
}

function layoutWith(model: Model, body: Size, atlas?: Atlas): RunLayout {
  const diagram = diagramSize(atlas);
  const side = sideColumn(body, diagram);
  let spare = body.height - INPUT - LEAST_MIDDLE - (model.isDfa ? 0 : WORKLIST);
  const fitsUnder =
    diagram && !side.diagram && diagram.width <= body.width - side.width && diagram.height <= spare;
  const diagramUnder = fitsUnder ? diagram.height : 0;
  spare -= diagramUnder;
  const hasSourceUnder = side.width === 0 && spare >= LEAST_SOURCE + (model.isDfa ? WORKLIST : 0);
  const sourceUnder = hasSourceUnder
    ? Math.min(model.source().rows.length + 2, Math.max(LEAST_SOURCE, spare >> 1))
    : 0;
  const middle = middleHeight(model, body.height - INPUT - diagramUnder - sourceUnder);
  const showsTable = side.diagram + diagramUnder === 0;
  return {
    side,
    middle,
    diagramUnder,
    sourceUnder,
    showsTable,
    atlas: showsTable ? undefined : atlas,
  };
}

export function runLayout(session: Session, body: Size): RunLayout {
  const layouts = runAtlases(session).map(({ value }) => layoutWith(session.model, body, value));
  return layouts.find(({ atlas }) => atlas) ?? layoutWith(session.model, body);
}
