/** What is known of the layouts that courses use. Lists in any other order are doubted more. */
import { spellsEpsilon } from '../../labels.js';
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
  'alphabet accept states transitions',
  'states alphabet accept transitions start',
];

/** Whole layouts that many courses share. Of readings that are about as odd, one of these wins. */
export const KNOWN_LAYOUTS = [
  'symbol-count,state-count,start-count,start,accept-count,accept,edge-count,edges',
  'state-count,states,symbol-count,alphabet,start,accept-count,accept,edge-count,edges',
  'symbol-count,alphabet,state-count,states,start,accept-count,accept,edge-count,edges',
  'state-count,symbol-count,alphabet,start-count,accept-count,accept,edge-count,edges',
  'state-count,alphabet,edges,start,accept',
  'accept,start,states,glued-edges',
  'accept,start,glued-edges',
  'accept,edges',
  'state-count,symbol-count,alphabet,accept-count,accept,edge-count,edges',
  'symbol-count,alphabet,state-count,accept-count,accept,edge-count,edges',
  'state-count,accept,edges',
  'state-count,edge-count,from-to-symbol,start,accept-count,accept',
];

/** What a label of one letter may stand for. */
export const LETTERS = new Map<string, readonly Role[]>([
  ['q', ['states']],
  ['k', ['states']],
  ['s', ['states', 'start', 'alphabet']],
  ['e', ['alphabet', 'states', 'accept']],
  ['a', ['alphabet', 'accept']],
  ['v', ['alphabet']],
  ['z', ['states', 'accept']],
  ['i', ['start', 'alphabet']],
  ['q0', ['start']],
  ['s0', ['start']],
  ['z0', ['start']],
  ['qi', ['start']],
  ['f', ['accept']],
  ['t', ['accept', 'alphabet']],
  ['qf', ['accept']],
]);

/** A dead state, which a list of states may leave out. */
export const DEAD_STATE =
  /^(q_?)?(dead|trap|sink|error|erro|reject|vid|puits?|pozo|morto|muerto)$/i;

/** Words for ε that no alphabet has as a symbol, even where it lists them. */
const EPSILON_WORDS =
  /^(ep|eps\.|<eps>|[eé]p\w{0,3}l\w?n|la\w{1,3}da|(e_)?null|vazio|vac[ií]o|vide|€|∈|є)$/i;

export function isEpsilonWord(text: string): boolean {
  return spellsEpsilon(text) || EPSILON_WORDS.test(text);
}

/** Spellings of ε, which count where the alphabet lacks them. */
export const EPSILON_SIGNS = /^([&@*$#^~_.!?'`/\\%hl-]|[eELêëÊ]|-1|\\?0|nil|none|empty|ξ)$/i;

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
  unusualNotation: 2,
  headlessTable: 1,
  cellsInARun: 2,
  flagColumn: 1,
  tidied: 2,
  alphabetAsAccept: 1,
  markedSymbol: 6,
  wordsAsSymbols: 6,
  strayEdgeCount: 3,
  loneEdge: 7,
  unsortedNumbers: 1,
  mixedShapes: 3,
  edgeAsList: 4,
  labelsIgnored: 4,
  noStart: 2,
  startIsNotFirst: 2,
  extraStart: 4,
  countedStarts: 2,
  allStart: 9,
  unreachableState: 2,
  nothingAccepted: 5,
  deadEnd: 1,
  unlistedDeadEnd: 2,
  unlistedState: 2,
  unusedState: 2,
  manyUnusedStates: 2,
  unusedSymbol: 2,
  unusualEpsilon: 2,
  statesAsSymbols: 2,
  statesAsColumns: 9,
  epsilonLine: 2,
  countAsTarget: 6,
  countOutOfStyle: 2,
  listInMidLine: 3,
  startBeforeList: 1,
  uncountedColumn: 3,
  countsApart: 1,
  barInList: 2,
  bareStartCount: 6,
  mixedNames: 3,
  listAsEdge: 2,
  allAccept: 3,
  unsizedMatrix: 3,
  namesAsCells: 2,
  zeroAsNoState: 1,
  widthAsSymbol: 6,
  namelessColumns: 1,
  skippedTitle: 1,
  skippedData: 5,
  testWords: 1,
  foreignWords: 3,
  /** A reading with a fault is never taken. If it has the least doubt, the fault is the error. */
  fault: 3,
} as const;

export const MARGIN = 2;
export const MAX_DOUBT = 8;
/** Some few lines of a longer text fit by chance more easily. */
export const MAX_PASSAGE_DOUBT = 5;
