/** Answers to `:why`: how a thread came to a state, and why a word is rejected. */
import { edgesFrom, symbolsFrom } from '../../algorithms/closure.js';
import { distanceToAcceptance, shortestCompletion, UNREACHABLE } from '../../algorithms/paths.js';
import { edgeLine, EPSILON } from '../../automaton/automaton.js';
import type { Automaton, Edge, State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { edgeText, symbolText } from '../../automaton/notation.js';
import {
  briefSet,
  briefSymbols,
  briefWord,
  foreignSymbolText,
} from '../../automaton/short-forms.js';
import { positionOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { whyNotReached } from '../../session/set-question.js';
import type { SourceListing } from '../../session/source-listing.js';
import type { Explanation } from '../../session/view.js';
import { pathTo } from '../../simulation/path.js';
import type { Run } from '../../simulation/run.js';
import { counted } from '../../simulation/thread-text.js';
import { fit, line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { grouped, listed } from '../../text/phrases.js';
import { countIn } from './moment.js';

const MAX_SYMBOLS = 200;
const MAX_ROWS = 1000;
const MAX_EDGES = 40;

/** Each edge after its label, with its line of the file. */
function edgeRows(nfa: Automaton, source: SourceListing, edges: [string, Edge][]): Line[] {
  const texts = edges.map(([label, edge]) => line(span(label, 'dim'), edgeText(nfa, edge)));
  const width = texts.reduce((most, text) => Math.max(most, lineWidth(text)), 0);
  return edges.map(([, edge], i) => {
    const at = edgeLine(nfa, edge);
    const written = (source.listsEdges ? '' : (source.rows[at - 1]?.text ?? ''))
      .trim()
      .replace(/\s+/g, ' ')
      .slice(0, 100);
    return line(
      fit(texts[i], width + 3),
      at > 0 ? [span(`line ${at}  `), span(written, 'dim')] : [],
    );
  });
}

function whyState(run: Run, source: SourceListing, at: number, state: State): Line[] {
  const { nfa } = run;
  const name = span(nfa.name(state), 'live');
  const count = countIn(run.frame(at).threads, state);
  const where = `at position ${grouped(at)}`;
  if (count === 0) {
    const from = at === 0 ? [...nfa.start] : run.frame(at - 1).threads.states;
    const why = whyNotReached(nfa, from, at === 0 ? EPSILON : run.symbolAt(at - 1), state);
    const start = at === 0 ? 'it is not a start state, and ' : '';
    return [line(name, ` is not live ${where}: ${start}${why}.`)];
  }
  const [{ state: first, position }, ...path] = pathTo(run, at, state, MAX_SYMBOLS).slice(
    -MAX_ROWS,
  );
  const whole = position === 0 && indexIn(nfa.start, first) >= 0;
  const digits = String(at).length + 2;
  const rows = path.map(({ edge = 0, position }): [string, Edge] => [
    `${String(position).padStart(digits)}  `,
    edge,
  ]);
  return [
    line(
      name,
      run.isDfa
        ? ` is the state ${where}. The DFA came this way:`
        : ` holds ${counted(count, 'thread')} ${where}. ${count === 1 ? 'It' : 'One'} came this way:`,
    ),
    [],
    whole
      ? line(span(`${'0'.padStart(digits)}  `, 'dim'), `start in ${nfa.name(first)}`)
      : line(span('  … the earlier edges are left out', 'dim')),
    ...edgeRows(nfa, source, rows),
  ];
}

/** The last position up to `end` from which some continuation is accepted, or -1. O(log n) frames. */
function lastHope(run: Run, end: number): number {
  const distance = distanceToAcceptance(run.nfa);
  let [low, high] = [-1, end];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (run.frame(middle).threads.states.some((q) => distance[q] !== UNREACHABLE)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function continuationLines(run: Run, furthest: number): Line[] {
  const { nfa, word } = run;
  const at = lastHope(run, furthest);
  if (at < 0) return [line('No continuation is accepted: this automaton accepts no word at all.')];
  const completion = shortestCompletion(nfa, run.frame(at).threads.states) ?? [];
  const rest = briefSymbols(
    nfa,
    completion.map((symbol) => nfa.alphabet[symbol]),
  );
  const prefix = briefWord(nfa, word, 0, at);
  const remedy =
    completion.length === 0
      ? line('The word would be accepted if it stopped after ', span(prefix, 'good'), '.')
      : line(
          `After ${prefix}, the shortest continuation that is accepted is `,
          span(rest, 'good'),
          '.',
        );
  if (at === furthest) return [remedy];
  const fatal = run.symbolText(run.symbolAt(at));
  const lost = `The word was lost at position ${grouped(at + 1)}, by reading ${fatal}.`;
  return [line(`From there no continuation is accepted. ${lost}`), remedy];
}

/** For a run that has ended without accepting, or has no thread left. */
function whyRejected(run: Run, source: SourceListing): Line[] {
  const { nfa } = run;
  const furthest = Math.min(run.length, run.diedAt - 1);
  const { states } = run.frame(furthest).threads;
  const readable = symbolsFrom(nfa, states);
  const edges = readable.slice(0, MAX_EDGES).flatMap((symbol) => edgesFrom(nfa, states, symbol));
  const symbols = readable.map((symbol) => symbolText(nfa, symbol));
  const foreign = foreignSymbolText(nfa, run.word);
  const next =
    furthest === run.length
      ? `The word ends there, and ${run.isDfa ? 'that state does not accept' : 'none of these states accepts'}.`
      : `The word goes on with ${run.symbolText(run.symbolAt(furthest))}, which ${run.isDfa ? 'that state has no edge for' : 'no thread can read'}.`;
  const set = span(run.isDfa ? nfa.name(states[0]) : briefSet(nfa, states, 40, ', '), 'live');
  return [
    line(
      `The furthest that ${run.isDfa ? 'the DFA' : 'any thread'} got is position ${grouped(furthest)}, in `,
      set,
      '.',
    ),
    line(next),
    ...(foreign ? [line(`${foreign}.`)] : []),
    ...continuationLines(run, furthest),
    [],
    line(
      symbols.length > 0
        ? `At position ${grouped(furthest)} it could have read ${listed(symbols, 8, 'or')}:`
        : `At position ${grouped(furthest)} it could have read nothing: no edge reads a symbol there.`,
    ),
    ...edgeRows(
      nfa,
      source,
      edges.slice(0, MAX_EDGES).map((edge) => ['  ', edge]),
    ),
  ];
}

/** Without a state: the verdict, if there is one yet, else the state at hand. */
export function explainRun(session: Session, asked: State | undefined): Explanation {
  const { run } = session.input;
  const source = session.model.source();
  const position = positionOf(session);
  const live = run.frame(position).threads.states;
  const isOver = position === run.length || live.length === 0;
  const final = isOver ? live.find((state) => run.nfa.accepting[state]) : undefined;
  if (asked === undefined && isOver && final === undefined) {
    return { title: 'Why it is rejected', lines: whyRejected(run, source) };
  }
  const subject = asked ?? final ?? live[0];
  const title = `Why ${asked === undefined && isOver ? 'it is accepted' : run.nfa.name(subject)}`;
  return { title, lines: whyState(run, source, position, subject) };
}
