/** The commands after `:`, and their completion. */
import { InputError } from '../automaton/errors.js';
import { suggestion } from '../text/nearest.js';
import { BREAK_FORMS, parseBreakpoint } from './breakpoints.js';
import { addBreakpoint, deleteBreakpoint, listBreakpoints, why } from './inspection.js';
import { quoted, stateNamed } from './names.js';
import { jumpTo, withView, withWord } from './navigation.js';
import { ask, leap } from './predict.js';
import { cursorOf, say } from './state.js';
import type { State } from './state.js';
import { isBefore, parseCursor } from './timeline.js';
import { VIEW_NAMES, viewNamed } from './views.js';

interface LineCommand {
  /** The first is its own. */
  readonly names: readonly string[];
  readonly operand: string;
  readonly help: string;
  readonly run: (state: State, operand: string) => State;
  /** What its operand may be completed to. */
  readonly words?: (state: State) => string[];
}

function stateNames({ trial }: State): string[] {
  const { nfa } = trial.model;
  return Array.from(nfa.accepting, (_, state) => quoted(nfa.name(state)));
}

function goto(state: State, operand: string): State {
  const goal = parseCursor(operand);
  if (!goal) throw new InputError({ message: 'goto takes a position, as in goto 3 or goto end' });
  const jump = (from: State): State => jumpTo({ ...from, playing: false }, goal);
  return isBefore(cursorOf(state), goal) ? leap(state, jump) : jump(state);
}

function remove(state: State, operand: string): State {
  if (/^(all)?$/i.test(operand))
    return say({ ...state, breakpoints: [] }, 'No breakpoint is left.');
  const isNumber = /^\d+$/.test(operand);
  return deleteBreakpoint(
    state,
    isNumber ? Number(operand) : parseBreakpoint(state.trial.model.nfa, operand),
  );
}

function view(state: State, operand: string): State {
  const named = viewNamed(operand);
  if (named) return ask(withView(state, named));
  throw new InputError({ message: `the views are ${VIEW_NAMES.join(', ')}` });
}

export const LINE_COMMANDS: readonly LineCommand[] = [
  { names: ['goto', 'g', 'go'], operand: 'N', help: 'go to step N, or to the end', run: goto },
  {
    names: ['break', 'b'],
    operand: 'WHAT',
    help: `stop on ${BREAK_FORMS}`,
    run: (state, operand) =>
      /^(list)?$/.test(operand) && !stateNames(state).includes(operand)
        ? listBreakpoints(state)
        : addBreakpoint(state, parseBreakpoint(state.trial.model.nfa, operand)),
    words: (state) => [...stateNames(state), 'at', 'threads', 'empty', 'merge', 'new'],
  },
  {
    names: ['list', 'breaks', 'breakpoints'],
    operand: '',
    help: 'list the breakpoints',
    run: listBreakpoints,
  },
  {
    names: ['delete', 'd', 'del', 'clear'],
    operand: 'N',
    help: 'delete breakpoint N, or all',
    run: remove,
    words: (state) => [...stateNames(state), 'all'],
  },
  {
    names: ['why', 'w'],
    operand: 'STATE',
    help: 'the path to a state; alone, the reason for the verdict',
    run: (state, operand) =>
      why(state, operand ? stateNamed(state.trial.model.nfa, operand) : undefined),
    words: stateNames,
  },
  {
    names: ['word', 'input', 'i'],
    operand: 'WORD',
    help: 'run another word',
    run: (state, operand) => ask(withWord(state, operand === '""' ? '' : operand)),
  },
  { names: ['view'], operand: 'NAME', help: 'open a view', run: view, words: () => VIEW_NAMES },
  {
    names: ['help'],
    operand: '',
    help: 'the keys',
    run: (state) => ({ ...state, page: { kind: 'help' } }),
  },
  {
    names: ['quit', 'q', 'exit'],
    operand: '',
    help: 'quit',
    run: (state) => ({ ...state, effect: { kind: 'quit' } }),
  },
];

function split(text: string): [name: string, operand: string] {
  const [, name, operand] = /^[\s:]*(\S*)\s*(.*?)\s*$/s.exec(text) ?? ['', '', ''];
  return [name, operand];
}

function commandNamed(name: string): LineCommand | undefined {
  return LINE_COMMANDS.find(({ names }) => names.includes(name.toLowerCase()));
}

/** Throws a `UserError` that says what is wrong with the line. */
export function runCommand(state: State, text: string): State {
  const [name, operand] = split(text);
  if (name === '') return state;
  if (/^\d/.test(name)) return goto(state, name);
  const command = commandNamed(name);
  if (command) return command.run(state, operand);
  const names = LINE_COMMANDS.map((known) => known.names[0]);
  const hint = suggestion(name, names) || `The commands are ${names.join(', ')}.`;
  throw new InputError({ message: `there is no command ${name}`, hint });
}

/** The words that the last one of `text` could become. */
export function completions(state: State, text: string): { stem: string; words: string[] } {
  const stem = /("[^"]*|\S*)$/.exec(text)?.[0] ?? '';
  const all = /\S\s/.test(text)
    ? (commandNamed(split(text)[0])?.words?.(state) ?? [])
    : LINE_COMMANDS.map(({ names }) => names[0]);
  return { stem, words: all.filter((word) => word.startsWith(stem)) };
}
