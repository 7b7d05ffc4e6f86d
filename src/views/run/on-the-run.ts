/** What all views of the word's run have in common: Run, Tree and Graph. */
import { log10 } from '../../algorithms/count.js';
import type { SubsetId } from '../../algorithms/subset-store.js';
import { total } from '../../algorithms/threads.js';
import { EPSILON, meetsAccepting } from '../../automaton/automaton.js';
import type { Automaton, Edge, State } from '../../automaton/automaton.js';
import { indexIn } from '../../automaton/int-list.js';
import { edgeText } from '../../automaton/notation.js';
import { briefSet, briefWord } from '../../automaton/short-forms.js';
import { symbolsOf, wordOf } from '../../automaton/word.js';
import { loopCounts } from '../../components/loop-table.js';
import { edgesOf } from '../../session/breakpoints.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import type { Input } from '../../session/model.js';
import { findState } from '../../session/names.js';
import { derived } from '../../session/own.js';
import type { Question } from '../../session/question.js';
import { hasShortNames } from '../../session/selection.js';
import { cursorOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { setQuestion } from '../../session/set-question.js';
import type { Cursor } from '../../session/timeline.js';
import { RUN_TRACK } from '../../session/view.js';
import type { Focus, Legend, Stop, View } from '../../session/view.js';
import { isDoneAt } from '../../simulation/loop-moment.js';
import type { LoopMoment } from '../../simulation/loop-moment.js';
import { Run } from '../../simulation/run.js';
import { counted, tallyText, tupleText } from '../../simulation/thread-text.js';
import { followFooter, followMessage } from './follow-sentences.js';
import { followedIn, followKey } from './follow.js';
import { edgesIn, hasEdge, momentAt, momentOf } from './moment.js';
import type { Moment } from './moment.js';
import { explainRun } from './why.js';

/** The source pane marks the edges of this many states. */
const MAX_MARKED = 200;

/** Two of `edges` that lead into one state. A start state also has the thread that starts there. */
export function mergeText(
  nfa: Automaton,
  edges: readonly Edge[],
  occupied: Iterable<State> = [],
): string | false {
  const entered = new Set(occupied);
  const edge = edges.find((e) => entered.size === entered.add(nfa.edgeTarget[e]).size);
  if (edge === undefined) return false;
  const way = nfa.edgeSymbol[edge] === EPSILON ? `, by ${edgeText(nfa, edge)}` : '';
  return `threads merge in ${nfa.name(nfa.edgeTarget[edge])}${way}`;
}

/** A word that was typed has no reference beside it, though the file may have a `should match` line. */
const referenceRunOf = derived(({ model, word, referenceRun }: Input): Run | undefined => {
  const other = model.references.at(0)?.automaton;
  return referenceRun ?? (other && new Run(other, wordOf(symbolsOf(word), other.alphabet)));
});

function acceptsAt(run: Run, step: number): boolean {
  return meetsAccepting(run.nfa, run.frame(step).threads.states);
}

function differsAt(input: Input): Stop | undefined {
  const { run, word } = input;
  const reference = referenceRunOf(input);
  if (!reference) return undefined;
  return (step) => {
    const accepts = acceptsAt(run, step);
    if (accepts === acceptsAt(reference, step)) return false;
    const [ours, theirs] = accepts ? ['accepts', 'rejects'] : ['rejects', 'accepts'];
    return `this automaton ${ours} ${briefWord(run.nfa, word, 0, step, 12)}, which the reference ${theirs}`;
  };
}

function stopsAt({ input, model }: Session, point: Breakpoint): Stop | undefined {
  const { run } = input;
  const momentAfter = (step: number): Moment => momentAt(run, { step, part: 0 });
  const found = (step: number): number | undefined => run.loop?.foundAfter(run.frame(step).rows);
  switch (point.kind) {
    case 'state':
    case 'dies': {
      const state = findState(model.whole, point.name) ?? -1;
      const isLive = (step: number): boolean => indexIn(run.frame(step).threads.states, state) >= 0;
      return point.kind === 'state'
        ? isLive
        : (step) => step > 0 && isLive(step - 1) && !isLive(step);
    }
    case 'accept':
      return (step) => acceptsAt(run, step);
    case 'differ':
      return differsAt(input);
    case 'edge': {
      const edges = edgesOf(model.whole, point);
      return (step) =>
        edges.some((edge) => hasEdge(momentAfter(step), momentAfter(step).taken, edge));
    }
    case 'threads':
      return (step) => {
        const count = total(run.frame(step).threads);
        return typeof count === 'object'
          ? log10(count) > log10(point.number)
          : count > point.number;
      };
    case 'merge':
      return (step) => {
        const moment = momentAfter(step);
        return mergeText(run.nfa, edgesIn(moment, moment.taken), step === 0 ? run.nfa.start : []);
      };
    case 'empty':
      return (step) => step === run.diedAt;
    case 'new':
      return (step) => step > 0 && found(step) !== found(step - 1);
    default:
      return undefined;
  }
}

function question({ input: { run }, model }: Session, { step }: Cursor): Question {
  const from = run.frame(step).threads.states;
  const symbol = run.symbolAt(step);
  const isOne = model.isDfa && from.length === 1;
  const subject = isOne ? run.nfa.name(from[0]) : briefSet(run.nfa, from, 24, ', ');
  const text = `${subject} reads ${run.symbolText(symbol)} and ${isOne ? 'goes to' : 'becomes'}`;
  return setQuestion(model, {
    id: String(step),
    text,
    from,
    symbol,
    after: { step: step + 1, part: 0 },
  });
}

/** A subset that the run has not been in yet is a later answer, so predict mode does not show it. */
export function isLaterAnswer(session: Session, moment: LoopMoment, subset: SubsetId): boolean {
  if (!session.quiz || isDoneAt(moment, subset)) return false;
  return subset !== session.input.run.frame(cursorOf(session).step).subset;
}

function focus(session: Session): Focus {
  const moment = momentOf(session);
  const followed = followedIn(session);
  if (!followed) return { states: moment.set, edges: edgesIn(moment, moment.taken, MAX_MARKED) };
  const { edge } = followed.path[followed.at];
  return { states: moment.set, edges: edge === undefined ? [] : [edge] };
}

/** The rows of a legend for names that are not the file's own. */
export function nameLegend({ model }: Session): Legend {
  return [
    ...(model.nfa.origin?.inner.size
      ? [['p–a·b→q', 'inside the edge from p to q that reads ab, after the a'] as const]
      : []),
    ...(hasShortNames(model)
      ? [['wai…ing', 'a long name, shortened; N lists the full names'] as const]
      : []),
  ];
}

/** What `--plain` says after the sentence. */
export function runLines(session: Session, showsLoop = false): string[] {
  const { model, input, quiz } = session;
  const { nfa } = model;
  const { threads, set, loop, cursor } = momentOf(session);
  const listed = tupleText(nfa, threads, 50) ?? tallyText(nfa, threads, 8);
  const lines = [
    `${counted(total(threads), 'thread')} ${listed}; state set ${briefSet(nfa, set, 60, ', ')}`,
  ];
  if (loop && showsLoop && !quiz) lines.push(`Worklist: ${loopCounts(loop)}`);
  const reference =
    input.referenceRun &&
    [input.referenceRun].map((other) => {
      const { states } = other.frame(cursor.step).threads;
      const accepts = meetsAccepting(other.nfa, states) ? 'accepts' : 'does not accept';
      return `The reference is in ${briefSet(other.nfa, states, 40, ', ')}, which ${accepts}`;
    });
  return [...(model.isDfa ? [] : lines), ...(reference ?? [])];
}

export const ON_THE_RUN = {
  track: RUN_TRACK,
  word: 'steps',
  question,
  stopsAt,
  focus,
  why: explainRun,
  intercept: followKey,
  message: followMessage,
  footer: followFooter,
} as const satisfies Partial<View>;
