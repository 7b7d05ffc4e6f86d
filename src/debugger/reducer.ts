/** What each key does. The screen and the plain dialogue both send every key through here. */
import { continueTo } from './breakpoints.js';
import { relevantLine, select, selectedState, toggleBreakpoint, why } from './inspection.js';
import { actionOf, BINDINGS, keyName } from './keys.js';
import type { Action } from './keys.js';
import { travel, withCursor, withExample, withSymbols, withView } from './navigation.js';
import { ask, forward, leap, toggleQuiz } from './predict.js';
import { askForCommand, askForWord, attempt, promptKey, takesText } from './prompt.js';
import { awaitedBy, cursorOf, say, SPEEDS, timelineOf, trackOf } from './state.js';
import type { State, Update } from './state.js';
import { MOVEMENTS, START } from './timeline.js';
import type { Movement } from './timeline.js';
import { TABS, titleOf, VIEWS } from './views.js';
import type { View } from './views.js';

/** These need to know what is on the screen, so the screen handles them. */
export type ScreenAction = 'focus' | 'scroll' | 'pan' | 'redraw' | 'suspend';
type Handler = (state: State, key: string) => State;

/** In a list, the keys that step move the selection by `offset` instead. */
function moving(offset: number, move: Update): Handler {
  return (state) => {
    const { page, examples } = state;
    const within = (index: number, count: number): number =>
      Math.max(0, Math.min(count - 1, index + offset));
    if (page?.kind === 'picker') {
      return {
        ...state,
        page: { ...page, index: within(page.index, examples.length) },
        scrolls: {},
      };
    }
    if (state.view === 'check') {
      return { ...state, item: within(state.item, state.trial.model.items().length), scrolls: {} };
    }
    if (offset > 0 && !state.hasWord && trackOf(state) === 'run') return askForWord(state);
    return move({ ...state, playing: false });
  };
}

function continuing(direction: 1 | -1): Update {
  return (state) => {
    const { trial, breakpoints } = state;
    const movement: Movement = (timeline, from) =>
      continueTo(timeline, from, direction, trial.model.nfa, breakpoints);
    return travel({ ...state, playing: false }, movement);
  };
}

function toggling(view: View): Handler {
  return (state) => {
    const next = withView(state, state.view === view ? VIEWS[view].tab : view);
    if (next.view !== 'dfa') return next;
    return state.hasWord ? withCursor(next, START) : askForWord(next);
  };
}

function pace(state: State, change: number): State {
  const speed = Math.max(0, Math.min(SPEEDS.length - 1, state.speed + change));
  return say({ ...state, speed }, `Steps a second: ${SPEEDS[speed]}.`);
}

function play(state: State): State {
  if (state.playing) return { ...state, playing: false };
  if (!state.hasWord && trackOf(state) === 'run') return askForWord(state);
  // At the end it starts over, as a player does.
  return travel({ ...state, playing: true }, function* (timeline, from) {
    const arrival = yield* MOVEMENTS.next(timeline, from);
    return arrival.remark === undefined ? arrival : { cursor: START };
  });
}

function escape(state: State): State {
  if (state.page) return { ...state, page: undefined, scrolls: {} };
  if (state.journey) return say({ ...state, journey: undefined, playing: false }, 'Stopped here.');
  if (!state.halted && awaitedBy(state).length > 0) return { ...state, halted: true };
  return { ...state, playing: false, selected: undefined, focus: undefined, scrolls: {} };
}

function edit(state: State): State {
  if (state.editable)
    return { ...state, playing: false, effect: { kind: 'edit', line: relevantLine(state) } };
  const { file } = state.trial.model.document;
  const copy = file.startsWith('example:') ? ` For a copy: nfastep convert ${file} -o my.fa` : '';
  return say(state, `This is not a file, so it cannot be edited.${copy}`);
}

function open(state: State): State {
  const item = state.trial.model.items().at(state.item);
  if (item?.word) return ask(withSymbols(state, item.word(), item.reference));
  if (item?.line) return { ...state, showsSource: true };
  return say(state, 'There is no word or line to open here.');
}

function counterexample(state: State): State {
  const { model } = state.trial;
  if (model.references.length === 0) {
    return say(
      state,
      'There is nothing to compare with. Pass --against, or add a "should match" line.',
    );
  }
  return { ...withView(state, 'check'), seeking: START, asksOnArrival: true };
}

function examples(state: State): State {
  const index = state.examples.findIndex(({ model }) => model === state.trial.model);
  if (index < 0) return say(state, 'The list of examples opens when nfastep is run with no file.');
  return { ...state, playing: false, page: { kind: 'picker', index }, scrolls: {} };
}

const HANDLERS: Record<Exclude<Action, ScreenAction>, Handler> = {
  next: moving(1, (state) => forward(state, MOVEMENTS.next)),
  back: moving(-1, (state) => travel(state, MOVEMENTS.back)),
  stepIn: moving(1, (state) => forward(state, MOVEMENTS.stepIn)),
  stepOut: moving(-1, (state) => travel(state, MOVEMENTS.stepOut)),
  end: moving(Infinity, (state) => leap(state, (from) => travel(from, MOVEMENTS.end))),
  start: moving(-Infinity, (state) => travel(state, MOVEMENTS.start)),
  continue: (state) => leap(state, continuing(1)),
  reverse: continuing(-1),
  play: (state) => leap(state, play),
  faster: (state) => pace(state, 1),
  slower: (state) => pace(state, -1),
  word: askForWord,
  command: askForCommand,
  quiz: toggleQuiz,
  view: (state, key) => withView(state, TABS[Number(key) - 1]),
  shortNames: (state) =>
    state.view === 'powerset'
      ? say(state, 'Only subsets that the loop finds get short names; t goes back to them.')
      : { ...state, shortNames: !state.shortNames },
  powerset: toggling('powerset'),
  dfa: toggling('dfa'),
  trellis: toggling('trellis'),
  derivation: toggling('derivation'),
  'dfa-graph': toggling('dfa-graph'),
  selectNext: (state) => select(state, 1),
  selectPrevious: (state) => select(state, -1),
  breakpoint: toggleBreakpoint,
  why: (state) => why(state, selectedState(state)),
  source: (state) => ({ ...state, showsSource: !state.showsSource }),
  help: (state) => ({ ...state, playing: false, page: { kind: 'help' }, scrolls: {} }),
  quit: (state) => ({ ...state, effect: { kind: 'quit' } }),
  open,
  examples,
  counterexample,
  edit,
  escape,
};

function unbound(state: State, key: string): State {
  const tabs = BINDINGS.filter(({ keys }) => keys.includes(key)).flatMap(
    ({ views }) => views?.[0] ?? [],
  );
  const where = tabs.map((view) => titleOf(VIEWS[view].tab)).join(', ');
  return say(
    state,
    `${keyName(key)} does nothing here${where && ` (it works in ${where})`}; ? lists the keys.`,
  );
}

function pickerKey(state: State, index: number, key: string): State {
  if (['enter', 'right', 'l', ' ', 'escape'].includes(key)) return ask(withExample(state, index));
  const action = actionOf('run', key);
  if (action === 'view') return ask(HANDLERS.view(withExample(state, index), key));
  const moves = ['next', 'back', 'stepIn', 'stepOut', 'start', 'end', 'quit'] as const;
  const move = moves.find((candidate) => candidate === action);
  if (move) return HANDLERS[move](state, key);
  if (action === 'help') return HANDLERS.help(withExample(state, index), key);
  return say(state, 'Choose with ↑ and ↓, and open with Enter.');
}

export function press(previous: State, key: string): State {
  if (key === 'ctrl+c') return HANDLERS.quit(previous, key);
  const { prompt } = previous;
  if (prompt && (key.length > 1 || takesText(previous, key)))
    return promptKey(previous, prompt, key);
  const state = { ...previous, notice: undefined, prompt: undefined };
  const { page } = state;
  if (page?.kind === 'picker') return pickerKey(state, page.index, key);
  const action = actionOf(state.view, key);
  const closes =
    key === 'enter' || action === 'escape' || action === (page?.kind === 'help' ? 'help' : 'why');
  if (page && closes) return escape(state);
  if (!action) return unbound(state, key);
  if (!(action in HANDLERS)) return state;
  const handler = HANDLERS[action as keyof typeof HANDLERS];
  return attempt(page ? escape(state) : state, (from) => handler(from, key));
}

/** One beat of play, which may be several steps where they come faster than frames. */
export function tick(state: State, steps: number): State {
  if (state.journey || !timelineOf(state)) return state;
  const goal = cursorOf(state).step + steps;
  return travel({ ...state, notice: undefined }, function* (timeline) {
    const step = yield* timeline.reach(goal + 1);
    return {
      cursor: { step: Math.min(step, goal), part: 0 },
      remark: step > goal ? undefined : '',
    };
  });
}
