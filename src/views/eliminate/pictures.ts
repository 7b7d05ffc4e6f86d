/** A picture for each step. Each keeps the states where the first one has them. */
import type { Task } from '../../algorithms/task.js';
import { Atlas } from '../../diagram/atlas.js';
import type { Network } from '../../diagram/figure.js';
import type { DiagramStyle, Picture, Size } from '../../diagram/picture.js';
import { labelText } from '../../handouts/elimination.js';
import { Job } from '../../session/job.js';
import { derived, ownState } from '../../session/own.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { roomFor } from '../graph/atlases.js';
import { eliminationIn, NEW_ENDS } from './timeline.js';
import type { EliminationTimeline } from './timeline.js';

/** A larger automaton is listed by its edges: patterns on a knot of arrows cannot be read. */
const MAX_PICTURED = 14;
/** Of a label on an arrow. */
const CHARACTERS = 24;
/** What the Working panel takes from the picture's room. */
const ROWS_TAKEN = 6;
/** About the cells that a framed state takes, with its share of the lines and labels. */
const CELLS_PER_BOX = 150;

function networkAt(timeline: EliminationTimeline, step: number): Network {
  const { elimination, nfa } = timeline;
  const isOriginal = step < NEW_ENDS;
  return {
    node: (state) => ({
      label: elimination.name(state),
      start: isOriginal ? nfa.start.includes(state) : state === elimination.start,
      accepting: isOriginal ? nfa.accepting[state] === 1 : state === elimination.end,
    }),
    arrows: (state) =>
      timeline
        .edgesAt(state, step)
        .map(({ to, label }) => ({ to, label: labelText(elimination, label, CHARACTERS) })),
  };
}

class Pictures {
  private readonly jobs: Job<Picture | undefined>[] = [];

  constructor(
    private readonly timeline: EliminationTimeline,
    private readonly room: Size,
  ) {}

  /** `step` must be known. */
  at(step: number): Job<Picture | undefined> {
    return (this.jobs[step] ??= new Job('Drawing', this.fitted(step)));
  }

  /** Frames set a state apart from the brackets of a label, so they are used wherever they fit. */
  private *fitted(step: number): Task<Picture | undefined> {
    const first = step === NEW_ENDS ? undefined : this.at(NEW_ENDS);
    while (first && !first.advance(0).done) yield { done: 0, unit: 'pictures' };
    const like = first?.value;
    const { width, height } = this.room;
    const mayFit = like
      ? like.style === 'boxes'
      : this.timeline.statesAt(step).length * CELLS_PER_BOX <= width * height;
    const framed = mayFit ? yield* this.laidOut(step, 'boxes', like) : undefined;
    const fits = framed && framed.width <= width && framed.height <= height;
    return fits ? framed : yield* this.laidOut(step, 'compact', like);
  }

  private *laidOut(step: number, style: DiagramStyle, like?: Picture): Task<Picture | undefined> {
    const { timeline, room } = this;
    const options = { room, like, badgeWidth: 0 };
    return (yield* Atlas.of(networkAt(timeline, step), timeline.statesAt(step), style, options))
      .whole;
  }
}

/** By room. */
const picturesOf = derived<EliminationTimeline, Map<string, Pictures>>(() => new Map());

export const listsEdges = ownState('session', false);

/** The picture that the screen shows now, if it shows one. */
export function pictureIn(session: Session): Job<Picture | undefined> | undefined {
  const { isPlain, size, model } = session;
  if (isPlain || listsEdges.get(session) || model.nfa.stateCount > MAX_PICTURED) return undefined;
  const timeline = eliminationIn(session);
  const room = roomFor(size, ROWS_TAKEN);
  const key = `${room.width} ${room.height}`;
  const pictures = picturesOf(timeline).get(key) ?? new Pictures(timeline, room);
  picturesOf(timeline).set(key, pictures);
  return pictures.at(Math.min(cursorOf(session).step, timeline.known));
}
