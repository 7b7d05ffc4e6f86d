/** What is known of the layouts that courses use. Lists in any other order are doubted more. */
import type { Role } from '../../vocabulary.js';

/** The order of the parts. A file may leave parts out, and give a count before a list or for it. */
export const USUAL_ORDERS = [
  'states alphabet start accept transitions',
  'alphabet states start accept transitions',
  'states alphabet transitions start accept',
  'alphabet states transitions start accept',
];

export const RARE_ORDERS = [
  'states alphabet accept start transitions',
  'states start accept alphabet transitions',
  'states alphabet start transitions accept',
  'states start alphabet accept transitions',
  'states alphabet transitions accept start',
  'alphabet states accept start transitions',
  'start accept states alphabet transitions',
  'start states alphabet accept transitions',
  'alphabet start states accept transitions',
  'states accept alphabet transitions start',
  'accept transitions states',
  'states alphabet accept transitions start',
];

/** What a label of one letter may stand for. */
export const LETTERS = new Map<string, readonly Role[]>([
  ['q', ['states']],
  ['k', ['states']],
  ['s', ['states', 'start', 'alphabet']],
  ['e', ['alphabet', 'states']],
  ['a', ['alphabet', 'accept']],
  ['v', ['alphabet']],
  ['z', ['states', 'accept']],
  ['i', ['start', 'alphabet']],
  ['q0', ['start']],
  ['s0', ['start']],
  ['z0', ['start']],
  ['qi', ['start']],
  ['f', ['accept']],
  ['qf', ['accept']],
]);

/** Words for ε that no alphabet has as a symbol, even where it lists them. */
export const EPSILON_WORDS = /^(ep|eps\.|<eps>|lamda|(e_)?null|vazio|vac[ií]o|€|∈|є)$/i;

/** Spellings of ε, which count where the alphabet lacks them. */
export const EPSILON_SIGNS = /^([&@*$#^~_.!?'`/\\%hl-]|[eEL]|-1|\\?0|nil|none|empty|ξ)$/i;

/** Those that count even where no alphabet is declared, beside symbols that are letters or digits. */
export const SURE_EPSILON_SIGNS = /^([&@*$#^~_-]|-1)$/i;

/**
 * How much each oddity counts against a reading. The reading with the least doubt is taken if
 * every other has at least `MARGIN` more, and none is taken with more than `MAX_DOUBT`.
 */
export const DOUBT = {
  rareOrder: 2,
  unknownOrder: 4,
  rareNotation: 4,
  headlessTable: 2,
  loneEdge: 5,
  unsortedNumbers: 1,
  mixedShapes: 3,
  edgeAsList: 4,
  labelsIgnored: 4,
  noStart: 2,
  startIsNotFirst: 2,
  extraStart: 3,
  countedStarts: 2,
  allStart: 9,
  unreachableState: 2,
  nothingAccepted: 5,
  deadEnd: 1,
  unlistedDeadEnd: 2,
  unlistedState: 2,
  unusedState: 2,
  unusedSymbol: 2,
  unusualEpsilon: 2,
  statesAsSymbols: 2,
  statesAsColumns: 9,
  epsilonLine: 2,
  countAsTarget: 6,
  countOutOfStyle: 2,
  listInMidLine: 3,
  skippedTitle: 1,
  skippedData: 5,
  testWords: 1,
  foreignWords: 3,
  /** A reading with a fault is never taken. If it has the least doubt, the fault is the error. */
  fault: 3,
} as const;

export const MARGIN = 2;
export const MAX_DOUBT = 8;
