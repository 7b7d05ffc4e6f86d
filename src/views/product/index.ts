import { edgesFrom } from '../../algorithms/closure.js';
import { toAutomaton } from '../../algorithms/dfa.js';
import { PRODUCT_OPERATIONS } from '../../algorithms/product.js';
import type { ProductOperation } from '../../algorithms/product.js';
import { stopOnFocus } from '../../session/breakpoints.js';
import type { Breakpoint } from '../../session/breakpoints.js';
import { toggleView } from '../../session/navigation.js';
import { cursorOf, say, tabOf } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import type { Cursor, Timeline } from '../../session/timeline.js';
import type { Focus, Stop, Tab, View } from '../../session/view.js';
import { line } from '../../text/line.js';
import { operation, OPERATIONS, pairingOf, second } from './pairing.js';
import { pairQuestion } from './question.js';
import { askForSecond, loadSecond, TRACKS } from './second.js';
import { ending, explainPair, sentence, verdictOn } from './sentences.js';
import { NO_PAIR, stepsOf, WordSteps } from './timeline.js';
import type { PairSteps, ProductMoment } from './timeline.js';

function timeline(session: Session): Timeline | undefined {
  const steps = stepsOf(session);
  return (
    steps && {
      get known() {
        return steps.known;
      },
      isComplete: steps.isFinished || steps.limit !== undefined,
      reach: (step) => steps.reach(step),
      parts: () => steps.parts(),
      sentence: (cursor) => sentence(steps, cursor),
      ending: () => ending(steps),
    }
  );
}

/** The first automaton's part in a step, since breakpoints and the source are its own. */
function focusAt(steps: PairSteps | undefined, cursor: Cursor): Focus {
  const { halves: [pair] = [NO_PAIR], move } = steps?.momentAt(cursor) ?? {};
  if (!steps || pair === NO_PAIR) return { states: [], edges: [] };
  const { product, pairing } = steps;
  const { nfa } = pairing.models[0];
  const symbol = move ? nfa.alphabet.indexOf(product.alphabet[move.symbol]) : -1;
  const edges = move && symbol >= 0 ? edgesFrom(nfa, product.members(move.from, 0), symbol) : [];
  return { states: product.members(pair, 0), edges };
}

function stopsAt(session: Session, point: Breakpoint): Stop | undefined {
  const steps = stepsOf(session);
  if (!steps) return undefined;
  const at = (step: number): ProductMoment => steps.momentAt({ step, part: 0 });
  if (point.kind === 'new') return (step) => step > 0 && at(step).found > at(step - 1).found;
  return stopOnFocus(session.model, point, (step) => focusAt(steps, { step, part: 0 }));
}

function plainLines(session: Session): string[] {
  const steps = stepsOf(session);
  if (!(steps instanceof WordSteps) || cursorOf(session).step < steps.length) return [];
  const chosen = operation.get(session);
  const { word, reason } = verdictOn(steps, chosen);
  return [`${word} by the ${chosen}: ${reason}.`];
}

function withNextOperation(session: Session): Session {
  const index = PRODUCT_OPERATIONS.indexOf(operation.get(session));
  const next = PRODUCT_OPERATIONS[(index + 1) % PRODUCT_OPERATIONS.length];
  const { formula, rule } = OPERATIONS[next];
  const text = `The ${next}, ${formula}: ${rule}. The pairs and their edges stay the same.`;
  return say(operation.set(session, next), text);
}

const shared = {
  timeline,
  component: () => import('./ProductView.js'),
  legend: (session) => [
    ['A  B', 'the two automata; ● marks the states that each is in'],
    ['(p,q)', 'a pair, which is one state of the product: A is in p, B in q'],
    ['{p,q}  ∅', 'an NFA is in a set of states; ∅ is the trap, for a missing edge'],
    ['→  *', 'a start; it accepts'],
    ['▸  ?', 'the move just made; a row that is not filled yet'],
    ...PRODUCT_OPERATIONS.map((each) => {
      const { formula, rule } = OPERATIONS[each];
      return [
        formula,
        `${each}${each === operation.get(session) ? ' (shown)' : ''}: ${rule}`,
      ] as const;
    }),
  ],
  opened: (session) => (pairingOf(session) ? session : askForSecond(session)),
  question: (session, cursor) => {
    const steps = stepsOf(session);
    return steps && pairQuestion(steps, cursor);
  },
  stopsAt,
  focus: (session) => focusAt(stepsOf(session), cursorOf(session)),
  why: (session, asked) => {
    const steps = stepsOf(session);
    if (steps) return explainPair(steps, cursorOf(session), asked);
    return {
      title: 'Why there is no product',
      lines: [line('It needs a second automaton. W asks for one.')],
    };
  },
  result: (session) => {
    const [pairing, chosen] = [pairingOf(session), operation.get(session)];
    return (
      pairing && {
        name: `the ${chosen}`,
        *build() {
          return toAutomaton(yield* pairing.newProduct(true).toDfa(chosen));
        },
      }
    );
  },
} satisfies Partial<View>;

const byWord: View = {
  ...shared,
  name: TRACKS.byWord,
  word: 'needed',
  plain: { panels: [], lines: plainLines },
};
const byRow: View = { ...shared, name: TRACKS.byRow, word: 'unused', plain: { panels: ['pairs'] } };

export const tab: Tab = {
  title: 'Product',
  summary: 'two automata at once: union, intersection, difference',
  views: [byWord, byRow],
  keys: [
    {
      keys: ['O'],
      label: 'operation',
      help: 'union, intersection or difference',
      press: withNextOperation,
    },
    {
      keys: ['d'],
      label: 'all pairs',
      help: 'all pairs, or those of the word',
      offer: ({ view }) => (view === byWord ? 'all pairs' : 'by the word'),
      press: (session) => toggleView(session, byRow),
    },
    {
      keys: ['W'],
      label: 'other B',
      help: 'another second automaton',
      press: (session) => askForSecond(session),
    },
  ],
  flags: {
    with: {
      describe: 'the second automaton of the product view',
      takes: 'text',
      apply: async (session, source, host) =>
        (await loadSecond(host, source, session.model.whole))(session),
      current: (session) => second.get(session)?.source,
    },
    operation: {
      describe: 'which pairs accept in the product view',
      takes: PRODUCT_OPERATIONS,
      apply: (session, value) => operation.set(session, value as ProductOperation),
      current: (session) => (tabOf(session) === tab ? operation.get(session) : undefined),
    },
  },
};
