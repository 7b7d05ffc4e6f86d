/** Slips of the pen. Each alters a paper, and gives what the slipped line is about, or nothing if it cannot. */
import type { Style } from './pages.js';
import type { Dice, Entry, Paper } from './paper.js';

type Slip = (paper: Paper, dice: Dice, style: Style) => (Entry | string)[] | undefined;

function other(items: readonly string[], not: readonly string[], dice: Dice) {
  return dice.pick(items.filter((item) => !not.includes(item))) as string | undefined;
}

/** Replaces one of `items` by what `by` makes of it. */
function alter(items: string[], dice: Dice, by: (old: string) => string | undefined) {
  const at = dice.below(items.length);
  const next = items.length > 0 ? by(items[at]) : undefined;
  if (next !== undefined) items[at] = next;
  return next !== undefined;
}

function misspelt(name: string, known: readonly string[], dice: Dice) {
  const at = dice.below(name.length);
  const typos = [
    name.toUpperCase(),
    name.toLowerCase(),
    name.replace('1', 'l').replace('0', 'O'),
    name.slice(0, at) + name.slice(at + 1),
    name.slice(0, at + 1) + name.slice(at),
    name.slice(0, at) + name.slice(at + 1, at + 2) + name[at] + name.slice(at + 2),
    name.slice(0, at) + dice.pick([...'wsp9']) + name.slice(at + 1),
  ];
  return /^\w+$/.test(name) ? other(typos, ['', ...known], dice) : undefined;
}

export const SLIPS: Record<string, Slip> = {
  'wrong target': ({ entries, states }, dice) => {
    const entry = dice.pick(entries);
    return alter(entry.to, dice, () => other(states, entry.to, dice)) ? [entry] : undefined;
  },
  'wrong source': ({ entries, states }, dice, { isTable }) => {
    const entry = dice.pick(entries);
    entry.from = other(states, [entry.from], dice)!;
    return isTable ? undefined : [entry];
  },
  'wrong symbol': ({ entries, alphabet }, dice) => {
    const entry = dice.pick(entries);
    const symbols = dice.next() < 0.1 ? [''] : alphabet;
    return alter(entry.symbols, dice, () => other(symbols, entry.symbols, dice))
      ? [entry]
      : undefined;
  },
  'misspelt state': (paper, dice, { takesAnyName, extension }) => {
    const typo = (name: string) => misspelt(name, paper.states, dice);
    const place = dice.below(2 * paper.entries.length + 2);
    const entry = paper.entries.at(place >> 1);
    if (!takesAnyName) return undefined;
    if (!entry) {
      const part = place % 2 || extension === 'dot' ? 'start' : 'accept';
      return alter(paper[part], dice, typo) ? [part] : undefined;
    }
    const names = place % 2 ? entry.to : [entry.from];
    if (!alter(names, dice, typo)) return undefined;
    if (place % 2 === 0) [entry.from] = names;
    return [entry];
  },
  'misspelt symbol': ({ entries, alphabet }, dice, { isTable }) => {
    const entry = dice.pick(entries);
    const typo = (symbol: string) => (symbol === '' ? 'e' : misspelt(symbol, alphabet, dice));
    return !isTable && alter(entry.symbols, dice, typo) ? [entry] : undefined;
  },
  // A line that is left out is no line, so any line of the same state counts.
  'missing edge': ({ entries }, dice, { isTable }) => {
    const entry = dice.pick(entries);
    const list = [entry.symbols, entry.to].find((items) => items.length > 1);
    if (list && dice.next() < 0.7) {
      list.splice(dice.below(list.length), 1);
      return [entry];
    }
    entries.splice(entries.indexOf(entry), 1);
    const row = entries.filter(({ from }) => from === entry.from);
    if (row.length > 0 || isTable) return isTable ? [`state ${entry.from}`] : row;
    const start = entries.some(({ to }) => to.includes(entry.from)) ? [] : ['start'];
    return [
      `state ${entry.from}`,
      ...start,
      ...entries.filter(({ to }) => to.includes(entry.from)),
    ];
  },
  'extra edge': ({ entries, states, alphabet }, dice) => {
    const entry = {
      from: dice.pick(states),
      symbols: [dice.pick(alphabet)],
      to: [dice.pick(states)],
    };
    const beside = entries.findLastIndex(({ from }) => from === entry.from);
    entries.splice(beside >= 0 && dice.next() < 0.7 ? beside + 1 : entries.length, 0, entry);
    return [entry];
  },
  'reversed edge': ({ entries }, dice, { isTable }) => {
    const entry = dice.pick(entries);
    if (isTable || entry.to.length > 1) return undefined;
    [entry.from, entry.to] = [entry.to[0], [entry.from]];
    return [entry];
  },
  'wrong start': (paper, dice) => {
    const [meant] = paper.start;
    paper.start[0] = other(paper.states, paper.start, dice) ?? meant;
    return ['start', `state ${paper.start[0]}`];
  },
  'another accepting state': ({ accept, states }, dice) => {
    const before = [...accept];
    if (!alter(accept, dice, () => other(states, accept, dice))) return undefined;
    const moved = states.filter((state) => before.includes(state) !== accept.includes(state));
    return ['accept', ...moved.map((state) => `state ${state}`)];
  },
  'accepting or not': (paper, dice) => {
    const state =
      dice.next() < 0.4 && paper.accept.length > 0
        ? dice.pick(paper.accept)
        : dice.pick(paper.states);
    const rest = paper.accept.filter((name) => name !== state);
    paper.accept = rest.length < paper.accept.length ? rest : [...rest, state];
    return ['accept', `state ${state}`];
  },
};
