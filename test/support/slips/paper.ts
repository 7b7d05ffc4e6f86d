/** An automaton as the words on a page, so that a slip can be planted where people make it. */
import type { Automaton } from '../../../src/automaton/automaton.js';
import { seeded } from '../seeded.js';

/** `from a,b -> to`, or a cell of a table. `''` is ε. */
export interface Entry {
  from: string;
  symbols: string[];
  to: string[];
}

export interface Paper {
  states: string[];
  alphabet: string[];
  start: string[];
  accept: string[];
  entries: Entry[];
}

export class Dice {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = seeded(seed);
  }

  below(bound: number) {
    return Math.floor(this.next() * bound);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]) {
    const keyed = items.map((item) => [this.next(), item] as const);
    return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
  }
}

/** One entry for each edge. Names that would need quotes are replaced. */
export function paperOf(nfa: Automaton): Paper {
  const given = Array.from(nfa.accepting, (_, q) => nfa.name(q));
  const states = given.every((name) => /^\w+$/.test(name)) ? given : given.map((_, q) => `q${q}`);
  return {
    states,
    alphabet: [...nfa.alphabet],
    start: Array.from(nfa.start, (q) => states[q]),
    accept: states.filter((_, q) => nfa.accepting[q]),
    entries: Array.from(nfa.edgeSource, (from, edge) => ({
      from: states[from],
      symbols: [nfa.alphabet[nfa.edgeSymbol[edge]] ?? ''],
      to: [states[nfa.edgeTarget[edge]]],
    })),
  };
}

/** Joins the entries that differ only in `part`: `p a,b -> q`, or `p a -> q r`. */
export function joined(paper: Paper, part: 'symbols' | 'to'): Paper {
  const entries = new Map<string, Entry>();
  for (const entry of structuredClone(paper.entries)) {
    const key = JSON.stringify({ ...entry, [part]: [] });
    if (entries.has(key)) entries.get(key)![part].push(...entry[part]);
    else entries.set(key, entry);
  }
  return { ...paper, entries: [...entries.values()] };
}

/** Other names, in another order. */
export function renamed(paper: Paper, dice: Dice): Paper {
  const order = dice.shuffled(paper.states);
  const name = (state: string) => `r${order.indexOf(state)}`;
  const entries = paper.entries.map(({ from, symbols, to }) => ({
    from: name(from),
    symbols,
    to: to.map(name),
  }));
  return {
    ...paper,
    states: order.map(name),
    start: paper.start.map(name),
    accept: paper.accept.map(name),
    entries: dice.shuffled(entries),
  };
}

/** A DFA, a partial DFA, an NFA or an ε-NFA of 3 to 40 states, all of them reachable. */
export function randomPaper(
  dice: Dice,
  size = dice.pick([3, 4, 5, 6, 8, 10, 12, 16, 24, 40]),
): Paper {
  const kind = dice.pick(['DFA', 'partial', 'NFA', 'ε-NFA']);
  const alphabet = dice.pick(['01', 'ab', 'ab', 'abc']).split('');
  const states = Array.from({ length: size }, (_, q) => `q${q}`);
  const cells = states.flatMap((from) =>
    alphabet.map((symbol) => ({ from, symbols: [symbol], to: [] as string[] })),
  );
  states.slice(1).forEach((state, q) => {
    const free = cells.slice(0, (q + 1) * alphabet.length).filter(({ to }) => to.length === 0);
    dice.pick(free).to.push(state);
  });
  for (const { to } of cells) {
    if (to.length === 0 && (kind === 'DFA' || dice.next() < 0.5)) to.push(dice.pick(states));
    if (kind.endsWith('NFA') && to.length > 0 && dice.next() < 0.25) to.push(dice.pick(states));
  }
  const entries = states.flatMap((from) => {
    const row = cells.filter((cell) => cell.from === from);
    const other = dice.pick(states.filter((state) => state !== from));
    if (kind === 'ε-NFA' && dice.next() < 0.2) row.push({ from, symbols: [''], to: [other] });
    return row.flatMap(({ symbols, to }) =>
      [...new Set(to)].map((one) => ({ from, symbols: [...symbols], to: [one] })),
    );
  });
  const isEnd = (state: string) => !entries.some(({ from }) => from === state);
  const accept = states.filter((state, q) => q === size - 1 || isEnd(state) || dice.next() < 0.2);
  return { states, alphabet, start: ['q0'], accept, entries };
}
