/** The pictures that views wait for, and the style that the user has chosen for the Graph view. */
import type { Task } from '../../algorithms/task.js';
import { drawnStates } from '../../automaton/automaton.js';
import type { State } from '../../automaton/automaton.js';
import { Atlas } from '../../diagram/atlas.js';
import { networkOf } from '../../diagram/figure.js';
import { MAX_DRAWN, SMALL_SCREEN } from '../../diagram/layout.js';
import type { DiagramStyle, Picture, Size } from '../../diagram/picture.js';
import type { Hint } from '../../session/hints.js';
import { Job } from '../../session/job.js';
import type { Input, Model } from '../../session/model.js';
import { derived, ownState } from '../../session/own.js';
import type { Session } from '../../session/session.js';
import { dfaAtlas } from './dfa-network.js';

/** What a terminal has more than the picture in the Graph view. */
const AROUND_PICTURE = { width: 80 - SMALL_SCREEN.width, height: 24 - SMALL_SCREEN.height };
/** A room grows in such steps, so that dragging a window's edge does not start a layout for each size. */
const ROOM_STEP = { width: 20, height: 6 };

/** About the cells that a framed state takes, with its share of the lines. */
const CELLS_PER_BOX = 90;

export const chosenStyle = ownState<DiagramStyle | undefined>('session', undefined);

/** Until the user chooses, it is compact where the boxes of a whole picture could not all fit. */
export function styleOf(session: Session): DiagramStyle {
  const { width, height } = roomFor(session.size);
  const states = session.model.nfa.stateCount;
  const isCrowded = states * CELLS_PER_BOX > width * height && states <= MAX_DRAWN.nodes;
  return chosenStyle.get(session) ?? (isCrowded ? 'compact' : 'boxes');
}

/** What a picture should fit on a terminal of `size`, under `rowsTaken` rows of other panels. */
export function roomFor(size: Size, rowsTaken = 0): Size {
  const along = (side: keyof Size): number => {
    const spare = Math.max(0, size[side] - AROUND_PICTURE[side] - SMALL_SCREEN[side]);
    return SMALL_SCREEN[side] + spare - (spare % ROOM_STEP[side]);
  };
  return { width: along('width'), height: along('height') - rowsTaken };
}

/** One job for each subject, style and room. */
function drawings<Subject extends object>(
  drawing: (subject: Subject, style: DiagramStyle, room: Size) => Task<Atlas>,
): (subject: Subject, style?: DiagramStyle, room?: Size) => Job<Atlas> {
  const jobsFor = derived<Subject, Map<string, Job<Atlas>>>(() => new Map());
  return (subject, style = 'boxes', room = SMALL_SCREEN) => {
    const key = `${style} ${room.width} ${room.height}`;
    const job = jobsFor(subject).get(key) ?? new Job('Drawing', drawing(subject, style, room));
    jobsFor(subject).set(key, job);
    return job;
  };
}

export const networkOfModel = derived(({ nfa }: Model) => networkOf(nfa));

export const atlasOf = drawings((model: Model, style, room) =>
  Atlas.of(networkOfModel(model), drawnStates(model.nfa), style, { room }),
);

const dfaAtlasOf = drawings(({ model, word }: Input, style, room) =>
  dfaAtlas(model.newLoop(), word, style, room),
);

export function graphAtlas(session: Session): Job<Atlas> {
  return atlasOf(session.model, styleOf(session), roomFor(session.size));
}

export function dfaGraphAtlas(session: Session): Job<Atlas> {
  return dfaAtlasOf(session.input, styleOf(session), roomFor(session.size));
}

/** The key that changes the style, with the style that it leads to. */
export function styleHint(session: Session): Hint {
  return ['t', styleOf(session) === 'boxes' ? 'compact' : 'boxes'];
}

/** The whole automaton if that is drawn, else the part round `focus`. */
export function pictureAround(
  model: Model,
  atlas: Atlas,
  focus: readonly State[],
): { picture: Picture; partOf?: number } {
  if (atlas.whole) return { picture: atlas.whole };
  const { stateCount, origin } = model.nfa;
  const picture = atlas.around(networkOfModel(model), focus);
  return { picture, partOf: stateCount - (origin?.inner.size ?? 0) };
}
