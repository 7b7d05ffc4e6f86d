/** A question whose answer is a set of states, and what a wrong answer is told. */
import { closure, edgesFrom, successor } from '../algorithms/closure.js';
import { shortestPath } from '../algorithms/paths.js';
import { EPSILON } from '../automaton/automaton.js';
import type { Automaton, State, StateSet, SymbolId } from '../automaton/automaton.js';
import { edgeText, symbolText } from '../automaton/notation.js';
import { briefSet } from '../automaton/short-forms.js';
import { plural } from '../text/phrases.js';
import type { Model } from './model.js';
import { parseStates } from './names.js';
import type { Question } from './question.js';

/** Asks for [δ(from, symbol)], or for [from] where the symbol is ε. */
export interface SetAsked {
  readonly from: readonly State[];
  readonly symbol: SymbolId;
}

export type SetQuestion = Question & SetAsked;

function answerTo(nfa: Automaton, { from, symbol }: SetAsked): StateSet {
  return symbol === EPSILON ? closure(nfa, from) : successor(nfa, from, symbol);
}

/** Why `state` is not reached from `from` on `symbol`, by the edge that comes nearest to doing so. */
export function whyNotReached(
  nfa: Automaton,
  from: readonly State[],
  symbol: SymbolId,
  state: State,
): string {
  if (symbol >= nfa.alphabet.length) return 'the symbol is not in the alphabet';
  const into = [...nfa.edgeTarget.keys()].filter((edge) => nfa.edgeTarget[edge] === state);
  const sources = new Set(symbol === EPSILON ? closure(nfa, from) : from);
  const read = symbolText(nfa, symbol);
  const otherSymbol = into.find((edge) => sources.has(nfa.edgeSource[edge]));
  if (otherSymbol !== undefined && nfa.edgeSymbol[otherSymbol] !== EPSILON) {
    return `${edgeText(nfa, otherSymbol)} ${symbol === EPSILON ? 'reads a symbol' : `does not read ${read}`}`;
  }
  const otherSource = into.find((edge) => nfa.edgeSymbol[edge] === symbol);
  if (otherSource !== undefined) {
    return `${edgeText(nfa, otherSource)} does not start in ${briefSet(nfa, [...sources], 20)}`;
  }
  const idle = into.find((edge) => nfa.edgeSymbol[edge] === EPSILON);
  if (idle === undefined) return `no edge on ${read} leads to it`;
  return `${edgeText(nfa, idle)} starts in a state that ${read} does not lead to`;
}

export function whyReached(nfa: Automaton, { from, symbol }: SetAsked, state: State): string {
  if (symbol === EPSILON && from.includes(state)) return 'a state is in its own closure';
  const path = shortestPath(nfa, edgesFrom(nfa, from, symbol), state);
  const shown = path.length > 3 ? [path[0], path[path.length - 1]] : path;
  return shown.map((edge) => edgeText(nfa, edge)).join(path.length > 3 ? ', …, ' : ', then ');
}

/** What is wrong with `guess`, or nothing if it is right. */
function correction(
  nfa: Automaton,
  question: SetAsked,
  guess: readonly State[],
): string | undefined {
  const [answer, guessed] = [new Set(answerTo(nfa, question)), new Set(guess)];
  const missing = [...answer].filter((state) => !guessed.has(state));
  const extra = guess.filter((state) => !answer.has(state));
  const told: string[] = [];
  if (missing.length > 0) {
    told.push(`${nfa.name(missing[0])} is missing: ${whyReached(nfa, question, missing[0])}.`);
  }
  if (extra.length > 0) {
    const why = whyNotReached(nfa, question.from, question.symbol, extra[0]);
    told.push(`${nfa.name(extra[0])} is extra: ${why}.`);
  }
  const more = missing.length + extra.length - told.length;
  if (more > 0) told.push(`${plural(more, 'more state is', 'more states are')} wrong.`);
  return told.join(' ') || undefined;
}

export function setQuestion(
  { nfa, whole }: Model,
  asked: SetAsked & Pick<Question, 'id' | 'text' | 'after'>,
): SetQuestion {
  return {
    ...asked,
    howToAnswer: 'Type the states, or {} for none.',
    answer: () => briefSet(nfa, answerTo(nfa, asked), 40, ', '),
    mark: (typed) => {
      const guess = parseStates(nfa, typed, whole);
      const wrong = correction(nfa, asked, guess);
      return wrong && `Not ${briefSet(nfa, guess, 24, ', ')}. ${wrong}`;
    },
  };
}
