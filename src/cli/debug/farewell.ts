/** What stays in the terminal after the debugger: the verdict so far, and the way back to this step. */
import { meetsAccepting } from '../../automaton/automaton.js';
import { briefSet, briefWord } from '../../automaton/short-forms.js';
import { breakpointText } from '../../debugger/breakpoints.js';
import { positionOf } from '../../debugger/inspection.js';
import { scoreText } from '../../debugger/quiz.js';
import { cursorOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import { cursorText } from '../../debugger/timeline.js';
import { debugCommand, flag } from '../../io/shell.js';
import { verdictOf } from '../../simulation/verdict.js';
import { display } from '../../text/display.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';

const KEPT_FLAGS = [
  'against',
  'tests',
  'expect',
  'max-states',
  'plain',
  'ascii',
  ...Object.keys(READING),
];

function verdictSoFar(state: State): string {
  const { run, word } = state.trial;
  const { nfa } = run;
  const position = positionOf(state);
  const text = briefWord(nfa, word, 0, position);
  if (position === run.length)
    return `${text} is ${verdictOf(run).word}: ${verdictOf(run).reason}.`;
  const { states } = run.frame(position).threads;
  const so = `the word so far, ${text}, is ${meetsAccepting(nfa, states) ? '' : 'not '}in the language`;
  return `At ${position}/${run.length} the set is ${briefSet(nfa, states, 40, ', ')}: ${so}.`;
}

/** `given` is the word that the call gave, which may have come from a file. */
export function farewell(state: State, call: Call, given: string): string {
  if (state.page?.kind === 'picker') return '';
  const { trial, hasWord, quiz, score } = state;
  const fromFile = call.text('word-file') !== undefined && trial.text === given;
  const word = hasWord && !fromFile ? [trial.run.length === 0 ? '' : trial.text] : [];
  const flags = [
    ...flag('view', state.view),
    ...flag('at', cursorText(cursorOf(state))),
    ...(state.shortNames ? ['--short-names'] : []),
    ...(quiz ? ['--quiz'] : []),
    ...state.breakpoints.flatMap((point) => flag('break', breakpointText(point))),
    ...call.repeated(fromFile ? ['word-file', ...KEPT_FLAGS] : KEPT_FLAGS),
  ];
  const source = call.operands.at(0) ?? trial.model.document.file;
  const lines = [
    ...(hasWord ? [verdictSoFar(state)] : []),
    ...(quiz || Object.values(score).some(Boolean) ? [`${scoreText(score)}.`] : []),
    'To reopen this step:',
  ];
  return `${lines.map(display).join('\n')}\n  ${debugCommand([source, ...word], flags)}\n`;
}
