/** What the label of a list or a section says it holds, in the languages of many courses. */

export type Role = 'states' | 'alphabet' | 'start' | 'accept' | 'transitions';

// Without accents. A final ~ stands for any ending. Where a label has words of several roles, the
// first here wins: "final states" are no list of states, and "accepted symbols" are the alphabet.
// prettier-ignore
const WORDS: readonly (readonly [Role, string])[] = [
  ['transitions', 'transi~ transfer~ trans tran transic~ transac~ tf delta δ edge~ rule~ arc arcs moves regla~ regra~ regle~ arista~ aresta~ arete~ ubergang~ uebergang~ zustandsuberg~ zustandsueberg~ uberfuhr~ ueberfuehr~ kanten funcao funcoes funcion fonction function~ func programa movimiento~ table tabla tabela μεταβασ~ κανον~ tranzi~ tranzac~ muchii переход~ przejsc~ gecis~'],
  ['alphabet', 'alphabet~ alfabet~ alphabeth alpha alph alfa sigma σ ∑ symbol~ simbol~ letter~ letra~ lettre~ input~ entrada~ entree~ eingabe~ vocabul~ terminals character~ caracter~ αλφαβητ~ συμβολ~ litere алфавит~ alfabe'],
  ['accept', 'final~ finais finaux fin accept~ acepta~ aceit~ acc term termina~ terminaux favo~ end ends ending goal~ endzust~ akzept~ τελικ~ αποδ~ финальн~ конечн~ заключительн~ допускающ~ принимающ~ koncow~ kabul'],
  ['start', 'start~ init~ inici~ ini first begin~ beginning comienzo partida depart anfang~ αρχικ~ αρχη εναρξ~ inizial~ начальн~ стартов~ poczatkow~ baslangic'],
  ['states', 'state states st stati estado~ etat etats zustand zustande zustaende zustandsmenge node nodes nodo~ vertices καταστασ~ stato stare starea stari starile starilor состояни~ stan stany stanow durum~'],
];

/** Words that say nothing of the role. */
const FILLERS = new Set(
  `the a an of is are all set sets list finite possible name names and or automaton automata dfa nfa
  enfa fa fsm afd afn afnd relation label labels de del da do dos das des du d l le la les el los las
  o os e es son sao est sont conjunto lista ensemble liste menge der die ist sind automato automate
  automat finito fini relacion relacao το η οι των του συνολο συναρτηση εισοδου di multimea множество функция enter please`.split(
    /\s+/,
  ),
);

const COUNTS = new Set(
  `number num numero nombre nb nr no n count total cantidad quantidade qtd anzahl size amount αριθμοσ
  πληθοσ numar numarul количество число liczba`.split(/\s+/),
);

/** In lower case and without accents; `initialState` and `init.st` are two words each. */
function wordsOf(label: string): string[] {
  const spaced = label.replace(/([a-z])([A-Z])/g, '$1 $2').normalize('NFD');
  const plain = spaced.replace(/[\u0300-\u036f]|\(s\)/g, '').toLowerCase();
  return plain.replaceAll('ς', 'σ').match(/[a-z\dα-ωа-я∑]+/g) ?? [];
}

const PATTERNS = WORDS.map(([role, words]) => ({
  role,
  // A glued "states" may follow, as in `finstates`.
  pattern: new RegExp(
    `^(${words.replaceAll(' ', '|').replaceAll('~', '[a-zα-ωа-я]*')})(states?)?$`,
  ),
}));

export interface Meaning {
  readonly role: Role;
  /** The label announces how many there are: "number of states". */
  readonly isCount: boolean;
}

/** Words with which a label names no part of a finite automaton. */
const DENIALS =
  /^(non?\w*|not|un\w+|stack|tape|output|dead|trap|sink|reject\w*|current|new|test\w*|strings?|words?|time)$/;

function senseOf(label: string, mayIgnore: (word: string) => boolean): Meaning | undefined {
  if (label.length > 60) return undefined;
  let [rank, isCount] = [PATTERNS.length, false];
  for (const word of wordsOf(label)) {
    const found = PATTERNS.findIndex(({ pattern }) => pattern.test(word));
    if (found >= 0) rank = Math.min(rank, found);
    else if (COUNTS.has(word)) isCount = true;
    // A letter may name the part as well: "states Q", "start state q0".
    else if (!FILLERS.has(word) && !/^[a-z]0?$/.test(word) && !mayIgnore(word)) return undefined;
  }
  // The "input states" of some courses are those that start.
  if (/(state|estado|etat)s? (\w+ )?(entr|input)|^input state/.test(wordsOf(label).join(' ')))
    return { role: 'start', isCount };
  if (/^terminal.?set$/i.test(label)) return { role: 'alphabet', isCount };
  return rank < PATTERNS.length ? { role: PATTERNS[rank].role, isCount } : undefined;
}

/** `undefined` if any word of the label is unknown: "stack alphabet" is no alphabet. */
export function meaningOf(label: string): Meaning | undefined {
  return senseOf(label, () => false);
}

/** What the known words of a label suggest. What it labels has yet to bear that out. */
export function hintOf(label: string): Meaning | undefined {
  return senseOf(label, (word) => !DENIALS.test(word));
}

export function roleOf(label: string): Role | undefined {
  const meaning = meaningOf(label);
  return meaning?.isCount ? undefined : meaning?.role;
}
