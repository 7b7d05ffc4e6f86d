/** What stays in the terminal after the debugger: the verdict so far, and the way back to this step. */
import { meetsAccepting } from '../../automaton/automaton.js';
import { briefSet, briefWord } from '../../automaton/short-forms.js';
import { debugCommand, flag } from '../../io/shell.js';
import { breakpointText } from '../../session/breakpoints.js';
import { rootOf } from '../../session/navigation.js';
import { showsAutomaton } from '../../session/pages.js';
import { scoreText } from '../../session/question.js';
import { cursorOf, positionOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { cursorText } from '../../session/timeline.js';
import { verdictOf } from '../../simulation/verdict.js';
import { display } from '../../text/display.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';
import { OWN_FLAGS } from './view-flags.js';

const KEPT_FLAGS = [
  'against',
  'tests',
  'expect',
  'max-states',
  'plain',
  'ascii',
  ...Object.keys(READING),
];

function verdictSoFar(session: Session): string {
  const { run, word } = session.input;
  const { nfa } = run;
  const position = positionOf(session);
  const text = briefWord(nfa, word, 0, position);
  if (position === run.length)
    return `${text} is ${verdictOf(run).word}: ${verdictOf(run).reason}.`;
  const { states } = run.frame(position).threads;
  const where =
    session.model.isDfa && states.length === 1
      ? `state is ${nfa.name(states[0])}`
      : `set is ${briefSet(nfa, states, 40, ', ')}`;
  const so = `the word so far, ${text}, is ${meetsAccepting(nfa, states) ? '' : 'not '}in the language`;
  return `At ${position}/${run.length} the ${where}: ${so}.`;
}

function viewFlags(session: Session): string[] {
  return OWN_FLAGS.flatMap(([name, own]) => {
    const current = own.current(session);
    return typeof current === 'string' ? flag(name, current) : current ? [`--${name}`] : [];
  });
}

/** `given` is the word that the call gave, which may have come from a file. */
export function farewell(
  last: Session,
  call: Call,
  given: string,
  pick: number | undefined,
): string {
  if (!showsAutomaton(last)) return '';
  // No command opens a result, so this is the step that it was opened from.
  const session = rootOf(last);
  const { model, input, hasWord, quiz, score } = session;
  const fromFile = call.text('word-file') !== undefined && input.text === given;
  const word = hasWord && !fromFile ? [input.run.length === 0 ? '' : input.text] : [];
  const flags = [
    ...flag('view', session.view.name),
    ...flag('at', cursorText(cursorOf(session))),
    ...viewFlags(session),
    ...(quiz ? ['--quiz'] : []),
    ...session.breakpoints.flatMap((point) => flag('break', breakpointText(point))),
    ...call.repeated(fromFile ? ['word-file', ...KEPT_FLAGS] : KEPT_FLAGS),
    ...(pick === undefined ? [] : flag('pick', String(pick))),
  ];
  const source = call.operands.at(0) ?? model.document.file;
  const lines = [
    ...(hasWord && session.view.word !== 'needed' ? [verdictSoFar(session)] : []),
    ...(quiz || Object.values(score).some(Boolean) ? [`${scoreText(score)}.`] : []),
    last === session ? 'To reopen this step:' : 'To reopen the step that this result came from:',
  ];
  return `${lines.map(display).join('\n')}\n  ${debugCommand([source, ...word], flags)}\n`;
}
