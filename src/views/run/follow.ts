/** Following one thread along its own path, with the run's cursor kept beside it. */
import type { Edge, State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { HANDLERS } from '../../session/actions.js';
import { Job } from '../../session/job.js';
import type { Action } from '../../session/keys.js';
import { jumpTo } from '../../session/navigation.js';
import { derived, ownState } from '../../session/own.js';
import { leap } from '../../session/predict.js';
import { selectedState } from '../../session/selection.js';
import { cursorOf, positionOf, say } from '../../session/session.js';
import type { Session, Update } from '../../session/session.js';
import type { ViewKey } from '../../session/view.js';
import { askForWord } from '../../session/word-prompt.js';
import { branchesFrom, pathTo } from '../../simulation/path.js';
import type { Place } from '../../simulation/path.js';
import type { Run } from '../../simulation/run.js';
import { verdictOf } from '../../simulation/verdict.js';
import { clamp } from '../../text/numbers.js';

export interface Followed {
  /** As far as it is known or chosen. Places after `at` are where → will lead. */
  readonly path: readonly Place[];
  readonly at: number;
}

/** A path is worked out over at most this many symbols, and fewer where many states are live. */
const MAX_SYMBOLS = 10_000;
const LEAST_SYMBOLS = 20;
const PATH_BUDGET = 2_000_000;

const followed = ownState<Followed | undefined>('input', undefined);

function reachBack({ nfa }: Run): number {
  return clamp(Math.floor(PATH_BUDGET / nfa.stateCount), LEAST_SYMBOLS, MAX_SYMBOLS);
}

/** The followed thread, if the cursor is on its path. */
export function followedIn(session: Session): Followed | undefined {
  const thread = session.quiz ? undefined : followed.get(session);
  const { step, part } = cursorOf(session);
  if (!thread || part > 0) return undefined;
  if (thread.path[thread.at].position === step) return thread;
  const at = thread.path.findLastIndex(({ position }) => position === step);
  return at < 0 ? undefined : { ...thread, at };
}

/** The ways on from where the thread is, and the index of the one that → takes. */
export function forkAt(run: Run, { path, at }: Followed): { branches: Place[]; chosen: number } {
  const branches = branchesFrom(run, path[at]);
  return {
    branches,
    chosen: Math.max(
      0,
      branches.findIndex(({ edge }) => edge === path[at + 1]?.edge),
    ),
  };
}

function follow(session: Session, thread: Followed): Session {
  const cursor = { step: thread.path[thread.at].position, part: 0 };
  return jumpTo({ ...followed.set(session, thread), playing: false }, cursor);
}

function followInto(session: Session, state: State): Session {
  const { run } = session.input;
  const path = pathTo(run, positionOf(session), state, reachBack(run));
  return follow({ ...session, selected: undefined }, { path, at: path.length - 1 });
}

function stopFollowing(session: Session): Session {
  return followed.set(session, undefined);
}

function toggleFollowing(session: Session): Session {
  if (followedIn(session)) return stopFollowing(session);
  const live = session.input.run.frame(positionOf(session)).threads.states;
  const state = selectedState(session) ?? live.at(0);
  if (state === undefined)
    return say(session, 'No thread is left here. Step back to where one lives.');
  if (indexIn(live, state) >= 0) return followInto(session, state);
  return say(
    session,
    `No thread is in ${session.model.nfa.name(state)} here. [ and ] select another state.`,
  );
}

function followAccepting(session: Session): Session {
  const { run } = session.input;
  const job = new Job('Looking for an accepting path', run.reach(run.length));
  const then: Update = (now) => {
    const final = run.frame(run.length).threads.states.find((state) => run.nfa.accepting[state]);
    if (final === undefined) return say(now, 'No path accepts this word. At its end, w says why.');
    const path = pathTo(run, run.length, final, reachBack(run));
    const at = Math.max(
      0,
      path.findIndex(({ position }) => position === positionOf(now)),
    );
    return say(follow(now, { path, at }), 'This path accepts.', 'good', true);
  };
  return { ...session, pending: { job, then } };
}

function hasAcceptedByThreads(session: Session): boolean {
  const { run } = session.input;
  return !session.model.isDfa && positionOf(session) === run.length && verdictOf(run).accepted;
}

/** Both keys need a word, and both would give answers away. */
function guarded(update: Update): Update {
  return (session) => (session.hasWord ? leap(session, update) : askForWord(session));
}

export const FOLLOW_KEYS: readonly ViewKey[] = [
  {
    keys: ['f'],
    label: 'follow',
    help: 'follow one thread, from the selected state; again to stop',
    offer: (session) => !session.model.isDfa && positionOf(session) < session.input.run.length,
    press: guarded(toggleFollowing),
  },
  {
    keys: ['F'],
    label: 'accepting path',
    help: 'follow an accepting path, if there is one',
    offer: hasAcceptedByThreads,
    press: guarded(followAccepting),
  },
];

function stepped(run: Run, thread: Followed): Followed | undefined {
  const { path, at } = thread;
  if (at + 1 < path.length) return { path, at: at + 1 };
  const next = branchesFrom(run, path[at]).at(0);
  return next && { path: [...path, next], at: at + 1 };
}

/** Along the chosen path, and then on for as long as there is no choice to make. */
function toNextChoice(run: Run, { path: known }: Followed): Followed {
  const path = [...known];
  for (let left = MAX_SYMBOLS; left > 0; left--) {
    const branches = branchesFrom(run, path[path.length - 1]);
    if (branches.length !== 1) break;
    path.push(branches[0]);
  }
  return { path, at: path.length - 1 };
}

/** Works out more of the way by which the thread came, where the path does not begin at the start. */
function withEarlier(run: Run, thread: Followed): Followed {
  const [{ state, position }, ...rest] = thread.path;
  if (thread.at > 0 || position === 0) return thread;
  const earlier = pathTo(run, position, state, reachBack(run));
  return { path: [...earlier, ...rest], at: earlier.length - 1 };
}

function chooseBranch(session: Session, thread: Followed, direction: 1 | -1): Session {
  const { branches, chosen } = forkAt(session.input.run, thread);
  if (branches.length < 2) return say(session, 'There is no fork here.', 'strong', true);
  const branch = branches[(chosen + direction + branches.length) % branches.length];
  return followed.set(session, {
    ...thread,
    path: [...thread.path.slice(0, thread.at + 1), branch],
  });
}

function switchThread(session: Session, { path, at }: Followed, direction: 1 | -1): Session {
  const live = session.input.run.frame(path[at].position).threads.states;
  return followInto(
    session,
    live[(indexIn(live, path[at].state) + direction + live.length) % live.length],
  );
}

/** While a thread is followed, the stepping keys move that thread. */
export function followKey(session: Session, action: Action): Session | undefined {
  const thread = followedIn(session);
  if (!thread) return undefined;
  const { run } = session.input;
  switch (action) {
    case 'next':
      return follow(session, stepped(run, thread) ?? thread);
    case 'back': {
      const { path, at } = withEarlier(run, thread);
      return at > 0
        ? follow(session, { path, at: at - 1 })
        : say(session, 'This is the start.', 'strong', true);
    }
    case 'stepIn':
    case 'stepOut':
      return chooseBranch(session, thread, action === 'stepIn' ? 1 : -1);
    case 'selectNext':
    case 'selectPrevious':
      return switchThread(session, thread, action === 'selectNext' ? 1 : -1);
    case 'end':
      return follow(session, toNextChoice(run, thread));
    case 'start':
      return follow(session, { ...withEarlier(run, { ...thread, at: 0 }), at: 0 });
    case 'escape':
      return stopFollowing(session);
    case 'play':
    case 'continue':
    case 'reverse':
      return HANDLERS[action](stopFollowing(session), '', () => []);
    default:
      return undefined;
  }
}

const edgesOfPath = derived(
  (path: readonly Place[]) => new Set(path.flatMap(({ edge }) => edge ?? [])),
);

/** The edges of the followed thread's path, and the state that it is in. */
export function followedLighting(
  session: Session,
): { edges: ReadonlySet<Edge>; state: State } | undefined {
  const thread = followedIn(session);
  return thread && { edges: edgesOfPath(thread.path), state: thread.path[thread.at].state };
}
