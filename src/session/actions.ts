/** What each key of the key table does. */
import { continueRun, toggleBreakpoint } from './break-list.js';
import { askForCommand } from './command-line.js';
import type { Action } from './keys.js';
import { toParent, travel } from './navigation.js';
import { openCounterexample, relevantLine } from './outcome.js';
import { withHelp, withPage, withViewMenu } from './pages.js';
import { changeSpeed, togglePlay } from './play.js';
import { forward, leap, toggleQuiz } from './predict.js';
import { askForFile, openResult } from './results.js';
import { refocus, scroll, toggleSource } from './scrolling.js';
import type { ShownPanel } from './scrolling.js';
import { select, showNames, why } from './selection.js';
import { say, UNSCROLLED } from './session.js';
import type { Session, Update } from './session.js';
import { MOVEMENTS } from './timeline.js';
import { awaitedBy } from './waiting.js';
import { askForWord } from './word-prompt.js';

/** The panels that are on the screen. Asking may draw a frame, so only keys that need them ask. */
export type Panels = () => readonly ShownPanel[];

type Handler = (session: Session, key: string, panels: Panels) => Session;

/** A step forward needs a word first, in a view that reads one. */
function withWordGiven(move: Update): Update {
  return (session) =>
    !session.hasWord && session.view.word !== 'unused' ? askForWord(session) : move(session);
}

function paused(session: Session): Session {
  return { ...session, playing: false };
}

function escape(session: Session): Session {
  if (session.move || session.pending) {
    return say(
      { ...paused(session), move: undefined, pending: undefined, halted: true },
      'Stopped here.',
    );
  }
  if (!session.halted && awaitedBy(session).length > 0) return { ...session, halted: true };
  return { ...paused(session), selected: undefined, focus: undefined, scrolls: UNSCROLLED };
}

function edit(session: Session): Session {
  if (session.editable) {
    return {
      ...paused(session),
      effect: { kind: 'edit', file: session.broken?.[0].file, line: relevantLine(session) },
    };
  }
  return say(session, 'This is not a file, so it cannot be edited. S saves a copy that can.');
}

function openLibrary(session: Session): Session {
  if (session.library) return withPage(session, session.library);
  return say(session, 'The list of examples opens when nfastep is run with no file.');
}

function goBack(session: Session): Session {
  return session.parent
    ? toParent(session)
    : say(session, 'No result is open, so there is nothing to go back to.');
}

export const HANDLERS: Record<Action, Handler> = {
  next: withWordGiven((session) => forward(paused(session), MOVEMENTS.next)),
  back: (session) => travel(paused(session), MOVEMENTS.back),
  stepIn: withWordGiven((session) => forward(paused(session), MOVEMENTS.stepIn)),
  stepOut: (session) => travel(paused(session), MOVEMENTS.stepOut),
  end: withWordGiven((session) => leap(session, (from) => travel(paused(from), MOVEMENTS.end))),
  start: (session) => travel(paused(session), MOVEMENTS.start),
  play: withWordGiven((session) => leap(session, togglePlay)),
  faster: (session) => changeSpeed(session, 1),
  slower: (session) => changeSpeed(session, -1),
  word: (session) => askForWord(session),
  quiz: toggleQuiz,
  views: withViewMenu,
  result: (session) => leap(session, (from) => openResult(from)),
  parent: goBack,
  save: askForFile,
  library: openLibrary,
  continue: (session) => leap(session, (from) => continueRun(from, 1)),
  reverse: (session) => continueRun(session, -1),
  selectNext: (session) => select(session, 1),
  selectPrevious: (session) => select(session, -1),
  breakpoint: toggleBreakpoint,
  why: (session) => why(session),
  names: showNames,
  counterexample: openCounterexample,
  source: (session, _, panels) => toggleSource(session, panels()),
  edit,
  command: askForCommand,
  focus: (session, key, panels) => refocus(session, panels(), key === 'tab' ? 1 : -1),
  // A little of the old page stays in sight.
  scroll: (session, key, panels) =>
    scroll(session, panels(), 'vertical', key === 'pageup' ? -0.9 : 0.9),
  pan: (session, key, panels) => scroll(session, panels(), 'horizontal', key === '<' ? -0.5 : 0.5),
  escape,
  help: withHelp,
  redraw: (session) => ({ ...session, effect: { kind: 'redraw' } }),
  suspend: (session) => ({ ...session, effect: { kind: 'suspend' } }),
  quit: (session) => ({ ...session, effect: { kind: 'quit' } }),
};

/** How far the stepping keys move the selection in a list. */
export const LIST_MOVES: Partial<Record<Action, number>> = {
  next: 1,
  stepIn: 1,
  back: -1,
  stepOut: -1,
  end: Infinity,
  start: -Infinity,
};
