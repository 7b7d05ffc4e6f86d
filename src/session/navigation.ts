/** Moving the cursor, and changing the view, the word or the automaton under it. */
import { UserError } from '../automaton/errors.js';
import { parseWord, symbolsOf, wordOf, wordText } from '../automaton/word.js';
import { Job } from './job.js';
import { Input } from './model.js';
import type { Model } from './model.js';
import { ownWithout } from './own.js';
import { cursorOf, say, tabOf, timelineOf, UNSCROLLED } from './session.js';
import type { Session } from './session.js';
import { goTo, START, stepAhead } from './timeline.js';
import type { Cursor, Movement } from './timeline.js';
import { trackOf, viewsIn } from './view.js';
import type { View } from './view.js';

export function withCursor(
  session: Session,
  cursor: Cursor,
  track = trackOf(session.view),
): Session {
  const { step, part } = cursorOf(session, track);
  if (step === cursor.step && part === cursor.part) return session;
  const scrolls = session.page ? session.scrolls : UNSCROLLED;
  return { ...session, cursors: new Map(session.cursors).set(track, cursor), scrolls };
}

/** Starts a movement, in place of any that is under way. */
export function travel(session: Session, movement: Movement): Session {
  const timeline = timelineOf(session);
  if (!timeline) return say({ ...session, playing: false }, 'There are no steps to take here.');
  const job = new Job('Running', movement(timeline, cursorOf(session)));
  return { ...session, move: { track: trackOf(session.view), job } };
}

export function jumpTo(session: Session, goal: Cursor): Session {
  return travel(session, (timeline) => goTo(timeline, goal));
}

/** Takes in what the movement has done so far. */
export function afterMove(session: Session): Session {
  if (!session.move) return session;
  const { track, job } = session.move;
  if (!job.done) {
    return job.progress
      ? withCursor(session, { step: job.progress.done, part: 0 }, track)
      : session;
  }
  const { cursor = cursorOf(session, track), remark = job.limit?.message, stops } = job.value ?? {};
  const playing = session.playing && !stops && remark === undefined;
  const arrived = withCursor({ ...session, move: undefined, playing }, cursor, track);
  return remark === undefined ? arrived : say(arrived, remark, 'strong', true);
}

/**
 * The invariant that every view relies on: its cursor is a step that is computed. One that is not,
 * after a reload or from `--at`, is travelled to from the start.
 */
export function onKnownStep(session: Session): Session {
  const cursor = cursorOf(session);
  const timeline = timelineOf(session);
  if (!timeline || stepAhead(cursor) <= timeline.known) {
    const isPast = timeline && cursor.part > 0 && cursor.part >= timeline.parts(cursor.step);
    return isPast ? withCursor(session, { step: cursor.step + 1, part: 0 }) : session;
  }
  return travel(withCursor(session, START), function* (line) {
    return { cursor: (yield* goTo(line, cursor)).cursor };
  });
}

export function withView(session: Session, view: View): Session {
  const refusal = view.refusal?.(session);
  if (refusal) return say(session, refusal);
  const fresh = { page: undefined, focus: undefined, scrolls: UNSCROLLED, halted: false };
  const opened = { ...session, ...fresh, playing: false, view };
  return view.opened?.(opened) ?? opened;
}

/** For a key that opens `view`, and from there goes back to its tab's first view. */
export function toggleView(session: Session, view: View): Session {
  return withView(session, session.view === view ? tabOf(session).views[0] : view);
}

/** Starts these tracks afresh: no cursor, no movement and no answers. */
export function withoutTracks(session: Session, tracks: readonly string[]): Session {
  const others = <Value>(map: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...map].filter(([track]) => !tracks.includes(track)));
  const { cursors, attempts, move } = session;
  return {
    ...session,
    cursors: others(cursors),
    attempts: others(attempts),
    move: move && !tracks.includes(move.track) ? move : undefined,
    playing: false,
    scrolls: UNSCROLLED,
  };
}

function withInput(session: Session, input: Input): Session {
  const tracks = viewsIn(session.tabs).flatMap((view) =>
    view.word === 'unused' ? [] : trackOf(view),
  );
  const own = ownWithout(session, 'input');
  return { ...withoutTracks(session, tracks), own, input, hasWord: true, pending: undefined };
}

/** Throws where the word cannot be read. */
export function withWord(session: Session, text: string): Session {
  const { model, input } = session;
  const word = parseWord(text, model.nfa.alphabet);
  return withInput(session, new Input(model, text, word, input.reference));
}

/** Opens a word that a check gave, with a reference beside it. */
export function withSymbols(
  session: Session,
  symbols: readonly string[],
  reference?: number,
): Session {
  const { model, view, tabs } = session;
  const { alphabet, epsilon } = model.nfa;
  const text = wordText(symbols, alphabet, epsilon);
  const opened = withInput(session, new Input(model, text, wordOf(symbols, alphabet), reference));
  return view.word === 'unused' ? withView(opened, tabs[0].views[0]) : opened;
}

/** The same word, on another model. */
function inputOn(model: Model, { text, word, reference }: Input): Input {
  const { alphabet } = model.nfa;
  try {
    return new Input(model, text, parseWord(text, alphabet), reference);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return new Input(model, text, wordOf(symbolsOf(word), alphabet), reference);
  }
}

/** Leaves a view that its new model does not allow. */
function inAllowedView(session: Session): Session {
  const refusal = session.view.refusal?.(session);
  return refusal ? say({ ...session, view: tabOf(session).views[0] }, refusal) : session;
}

/** Another automaton, from its start. Without `text` it keeps the word. */
export function withModel(session: Session, model: Model, text?: string): Session {
  const input = inputOn(model, session.input);
  const fresh: Session = {
    ...withoutTracks(session, viewsIn(session.tabs).map(trackOf)),
    own: ownWithout(session, 'input', 'automaton'),
    model,
    input,
    page: undefined,
    pending: undefined,
    breakpoints: [],
    selected: undefined,
    halted: false,
  };
  return inAllowedView(text === undefined ? fresh : withWord(fresh, text));
}

/** A new version of the same file. Word, cursors, view and breakpoints stay. */
export function reloaded(current: Session, model: Model): Session {
  // Whatever was built from the old version is out of date.
  const session = rootOf(current);
  const { prompt, page } = session;
  return inAllowedView({
    ...say(session, 'Reloaded.', 'good', true),
    model,
    input: inputOn(model, session.input),
    own: ownWithout(session, 'input'),
    move: undefined,
    pending: undefined,
    broken: undefined,
    reloaded: true,
    halted: false,
    attempts: new Map(),
    prompt: prompt?.form.question ? undefined : prompt,
    page: page?.kind === 'text' ? undefined : page,
  });
}

/** Back to where a result was opened from. What belongs to the user, not to an automaton, stays. */
export function toParent(session: Session): Session {
  const { parent = session, size, speed, score, history, broken, reading, showsSource } = session;
  return {
    ...parent,
    size,
    speed,
    score,
    history,
    broken,
    reading,
    showsSource,
    notice: undefined,
  };
}

/** Back through every result that was opened, to the source itself. */
export function rootOf(session: Session): Session {
  return session.parent ? rootOf(toParent(session)) : session;
}
