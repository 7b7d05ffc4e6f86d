/** The commands after `:`, and their completion. */
import { drawnStates } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { span } from '../text/line.js';
import { suggestion } from '../text/nearest.js';
import { listed } from '../text/phrases.js';
import { addBreakpoint, deleteBreakpoint, listBreakpoints } from './break-list.js';
import { BREAK_FORMS, BREAK_WORDS, parseBreakpoint } from './breakpoints.js';
import { quoted, stateOf } from './names.js';
import { jumpTo, withView } from './navigation.js';
import { withHelp } from './pages.js';
import { ask, leap } from './predict.js';
import { edited, openPrompt } from './prompt.js';
import type { Form, Prompt } from './prompt.js';
import { saveAs } from './results.js';
import { why } from './selection.js';
import { attempt, cursorOf, say } from './session.js';
import type { Session } from './session.js';
import { isBefore, parseCursor } from './timeline.js';
import { viewNamed, viewsIn } from './view.js';
import { runWord } from './word-prompt.js';

interface LineCommand {
  /** The first is its own. */
  readonly names: readonly string[];
  readonly operand: string;
  readonly help: string;
  readonly run: (session: Session, operand: string) => Session;
  /** What its operand may be completed to. */
  readonly words?: (session: Session) => string[];
}

const MAX_HISTORY = 100;

function stateNames({ model: { whole } }: Session): string[] {
  return drawnStates(whole).map((state) => quoted(whole.name(state)));
}

function viewNames({ tabs }: Session): string[] {
  return viewsIn(tabs).map(({ name }) => name);
}

function goto(session: Session, operand: string): Session {
  const goal = parseCursor(operand);
  if (!goal) throw new InputError({ message: 'goto takes a position, as in goto 3 or goto end' });
  const jump = (from: Session): Session => jumpTo({ ...from, playing: false }, goal);
  return isBefore(cursorOf(session), goal) ? leap(session, jump) : jump(session);
}

function remove(session: Session, operand: string): Session {
  if (/^(all)?$/i.test(operand))
    return say({ ...session, breakpoints: [] }, 'No breakpoint is left.');
  const isNumber = /^\d+$/.test(operand);
  return deleteBreakpoint(
    session,
    isNumber ? Number(operand) : parseBreakpoint(session.model.whole, operand),
  );
}

function view(session: Session, operand: string): Session {
  const named = viewNamed(session.tabs, operand);
  if (named) return ask(withView(session, named));
  throw new InputError({ message: `the views are ${viewNames(session).join(', ')}` });
}

export const LINE_COMMANDS: readonly LineCommand[] = [
  { names: ['goto', 'g', 'go'], operand: 'N', help: 'go to step N, or to the end', run: goto },
  {
    names: ['break', 'b'],
    operand: 'WHAT',
    help: `stop on ${BREAK_FORMS}`,
    run: (session, operand) =>
      /^(list)?$/.test(operand) && !stateNames(session).includes(operand)
        ? listBreakpoints(session)
        : addBreakpoint(session, parseBreakpoint(session.model.whole, operand)),
    words: (session) => [...stateNames(session), ...BREAK_WORDS],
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
    words: (session) => [...stateNames(session), 'all'],
  },
  {
    names: ['why', 'w'],
    operand: 'STATE',
    help: 'the path to a state; alone, the reason for the verdict',
    run: (session, operand) => why(session, operand ? stateOf(session.model, operand) : undefined),
    words: stateNames,
  },
  {
    names: ['word', 'input', 'i'],
    operand: 'WORD',
    help: 'run another word',
    run: runWord,
  },
  { names: ['view'], operand: 'NAME', help: 'open a view', run: view, words: viewNames },
  {
    names: ['save'],
    operand: 'FILE',
    help: 'save what this view builds, or else the automaton',
    run: saveAs,
  },
  {
    names: ['help'],
    operand: '',
    help: 'the keys',
    run: withHelp,
  },
  {
    names: ['quit', 'q', 'exit'],
    operand: '',
    help: 'quit',
    run: (session) => ({ ...session, effect: { kind: 'quit' } }),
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
export function runCommand(session: Session, text: string): Session {
  const [name, operand] = split(text);
  if (name === '') return session;
  if (/^\d/.test(name)) return goto(session, name);
  const command = commandNamed(name);
  if (command) return command.run(session, operand);
  const names = LINE_COMMANDS.map((known) => known.names[0]);
  const hint = suggestion(name, names) || `The commands are ${names.join(', ')}.`;
  throw new InputError({ message: `there is no command ${name}`, hint });
}

/** The words that the last one of `text` could become. */
function completions(session: Session, text: string): { stem: string; words: string[] } {
  const stem = /("[^"]*|\S*)$/.exec(text)?.[0] ?? '';
  const all = /\S\s/.test(text)
    ? (commandNamed(split(text)[0])?.words?.(session) ?? [])
    : LINE_COMMANDS.map(({ names }) => names[0]);
  return { stem, words: all.filter((word) => word.startsWith(stem)) };
}

function complete(session: Session, { before }: Prompt): Session {
  const { stem, words } = completions(session, before);
  if (words.length === 0) return say(session, 'Nothing begins like that.');
  let common = words[0];
  for (const word of words) while (!word.startsWith(common)) common = common.slice(0, -1);
  const text = before.slice(0, before.length - stem.length) + common;
  if (words.length === 1) return edited(session, { before: `${text} ` });
  return say(edited(session, { before: text }), listed(words, 12, 'or'), 'plain');
}

function submitCommand(session: Session, text: string): Session {
  const history = [...session.history.filter((old) => old !== text), text].filter(Boolean);
  return attempt({ ...session, history: history.slice(-MAX_HISTORY) }, (now) =>
    runCommand(now, text),
  );
}

export function askForCommand(session: Session): Session {
  const form: Form = {
    label: ':',
    help: span('goto 3 · break q1 · break threads > 9 · why q1 · delete 1 · list', 'dim'),
    hints: [
      ['enter', 'run'],
      ['tab', 'complete'],
      ['up', 'history'],
      ['escape', 'cancel'],
    ],
    choices: [...session.history, ''],
    isHistory: true,
    submit: submitCommand,
    tab: complete,
  };
  return openPrompt(session, form, '', session.history.length);
}
