/** What the name of a key suggests. A usual key is taken at its word; any other makes a guess. */
import { roleOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import { plainKey } from './tree.js';

function keys(words: string, ...suffixes: string[]): string[] {
  return words.split(' ').flatMap((word) => [word, ...suffixes.map((suffix) => word + suffix)]);
}

export interface Sense<Kind> {
  readonly kind: Kind;
  readonly isUsual: boolean;
  /** Of two keys of one kind, the lower rank counts. */
  readonly rank: number;
}

const UNUSUAL_RANK = 1000;
const MAX_KEY = 60;
const MAX_TAG = 200;

/** Looks a key up among the usual ones, and else asks `guess`. Each key is worked out once. */
function glossary<Kind extends string>(
  usual: Record<Kind, readonly string[]>,
  guess: (key: string) => Kind | undefined,
): (key: string) => Sense<Kind> | undefined {
  const lists = Object.entries(usual) as [Kind, readonly string[]][];
  const known = new Map<string, Sense<Kind> | undefined>();
  const senseOf = (key: string): Sense<Kind> | undefined => {
    const plain = plainKey(key);
    const listed = lists.find(([, words]) => words.includes(plain));
    if (listed) return { kind: listed[0], isUsual: true, rank: listed[1].indexOf(plain) };
    const kind = guess(key);
    return kind && { kind, isUsual: false, rank: UNUSUAL_RANK };
  };
  return (key) => {
    if (key.length > MAX_KEY) return undefined;
    if (known.has(key)) return known.get(key);
    // A table of states has as many keys as states, and those are not worth keeping.
    if (known.size > 10_000) known.clear();
    return known.set(key, senseOf(key)).get(key);
  };
}

function withoutAccents(key: string): string {
  return plainKey(key.normalize('NFD').replace(/\p{M}/gu, ''));
}

/** A key of the automaton itself. */
export const partOf = glossary<Role>(
  {
    states: keys('states nodes q k'),
    alphabet: keys('alphabet inputalphabet inputsymbols symbols letters inputs sigma σ'),
    start: [...keys('start initial starting init', 's', 'state', 'states'), 'q0', 's'],
    accept: [...keys('accept accepting accepted final terminal end', 's', 'state', 'states'), 'f'],
    transitions: keys(
      'transitions transitionfunction transitionfunc transitiontable transition delta δ edges rules',
    ),
  },
  (key) => {
    const plain = withoutAccents(key);
    // These hold a test word as often as the alphabet.
    if (/^(input|entradas?|entrees?|eingaben?)$/.test(plain)) return undefined;
    if (/^(s0|z0|qi)$/.test(plain)) return 'start';
    if (/^(links|connections|arrows|transitionmatrix|matrix)$/.test(plain)) return 'transitions';
    return roleOf(key.replace(/[_\s-]?(ids?|index|indices|names?|list|map|dict)$/i, ''));
  },
);

export type Column = 'from' | 'symbol' | 'to';

// prettier-ignore
const COLUMN_SIGNS: readonly (readonly [Column, RegExp])[] = [
  ['symbol', /s[iy]mb|^sym|input|entrad|entree|eingabe|label|char|caract|lett|letra|^read|^lee$|leitura|^lido|token|trigger|event|action|^val|zeichen|^via$|^by$|^cond|^when$|rotulo|etiquet|alphabet|alfabet|^text$|συμβολ/],
  ['to', /^to|dest|^dst|target|next|^new|^end|final|^fin$|siguiente|seguinte|prox|chegada|llegada|arrivee|^vers$|^nach|ziel|folge|^para$|^hacia|^hasta|^goto|result|^out(state)?$|^head$|προσ/],
  ['from', /^from|source|^src|orig|^cur|^prev|^old|actual|atual|partida|depart|^de$|^desde|^von|quelle|^start|^ini|inicial|^begin|^tail$|^(estado|etat|zustand)$|απο/],
];

/** A key of an edge. */
export const columnOf = glossary<Column>(
  {
    from: keys('from source src start current origin state statea', 'state', 'id'),
    to: keys('to target dst dest destination next end stateb', 's', 'state', 'states', 'id'),
    symbol: keys(
      'read symbol input on label char character letter with consume value',
      's',
      'symbol',
    ),
  },
  (key) => COLUMN_SIGNS.find(([, sign]) => sign.test(withoutAccents(key)))?.[0],
);

export type Detail = 'id' | 'start' | 'accept' | 'transitions';

/** A key of a state. */
export const detailOf = glossary<Detail>(
  {
    id: keys('id name state key label'),
    start: keys('isinitial isstart isstarting initial start', 'state'),
    accept: keys('isfinal isaccept isaccepting isterminating final accept accepting', 'state'),
    transitions: keys(
      'transitions transitionfunction transitionfunc transitiontable transition delta δ edges rules on',
    ),
  },
  (key) => {
    const plain = withoutAccents(key);
    if (/^(state(id|name)|nombre|nome|nom|estado|etat|zustand|title|text|number)$/.test(plain)) {
      return 'id';
    }
    if (/^(next(states?)?|paths|links|out(going)?(edges)?|neighbou?rs|connections)$/.test(plain)) {
      return 'transitions';
    }
    const role = roleOf(key.replace(/^(is|es|eh|est|ist)(?=[A-Z_\s-]|fin|ini|acc)/, ''));
    return role === 'states' || role === 'alphabet' ? undefined : role;
  },
);

const DENIAL = /(^|[^a-z])(non|not|n[aã]o|never|no(?!r))|reject|rejeit|rechaz/i;

/** What a tag such as `"final"`, `"start, accept"` or `"IF"` says of its state. */
export function marksOf(tag: string): ('start' | 'accept')[] {
  if (tag.length > MAX_TAG || DENIAL.test(tag)) return [];
  if (/^(both|ambos)$/i.test(tag)) return ['start', 'accept'];
  const words = /^[ISFA]{1,2}$/.test(tag) ? [...tag] : tag.split(/[^\p{L}]+|(?<=[a-z])(?=[A-Z])/u);
  return words.flatMap((word) => {
    const role = /^[IS]$/.test(word) ? 'start' : /^[FA]$/.test(word) ? 'accept' : roleOf(word);
    return role === 'start' || role === 'accept' ? [role] : [];
  });
}
