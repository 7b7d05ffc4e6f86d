/** Random automata, written in random layouts of the kinds that courses use. */
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { seeded } from './seeded.js';

const ORDERS = [
  'states alphabet start accept edges',
  'alphabet states start accept edges',
  'states start accept edges',
  'alphabet start accept edges',
  'states alphabet edges start accept',
  'states alphabet accept edges',
  'states alphabet accept start edges',
  'states start accept alphabet edges',
];

const LABELS = [
  'States|Input symbols|Initial state|Final states|Transition function',
  'Estados|Alfabeto|Estado inicial|Estados de aceptación|Transiciones',
  'estados|símbolos|inicial|finais|transições',
  'États|Alphabet|État initial|États finaux|Transitions',
  'Zustände|Eingabealphabet|Startzustand|Endzustände|Übergänge',
  'Καταστάσεις|Αλφάβητο|Αρχική κατάσταση|Τελικές καταστάσεις|Μεταβάσεις',
].map((line) => {
  const [states, alphabet, start, accept, edges] = line.split('|');
  return new Map(Object.entries({ states, alphabet, start, accept, edges }));
});

const HEADINGS = ['L: V', 'L = {V}', '[L]\nV', '#L\nV', 'L\nV', 'L:\nV', '# L\nV'];
const EDGES = [
  'p s q',
  'p,s,q',
  'p, s, q',
  'p\ts\tq',
  'p;s;q',
  '(p,s) = q',
  'δ(p, s) = q',
  'p,s->q',
  '(p,s,q)',
  'p q s',
  'p,q,s',
];
const NAMES = [
  (i: number) => `q${i}`,
  String,
  (i: number) => `${i + 1}`,
  (i: number) => 'ABCDEFG'[i],
  (i: number) => `s${i + 1}`,
];

function encoded(text: string, way: number) {
  const isLatin = /^[\0-ÿ]*$/.test(text);
  if (way === 0) return Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  if (way === 1 && isLatin) return Buffer.from(text, 'latin1');
  return Buffer.from(way === 2 ? `\ufeff${text.normalize('NFD')}\r\n\r\n` : text);
}

export function randomLayout(seed: number) {
  const random = seeded(seed);
  const below = (bound: number) => Math.floor(random() * bound);
  const any = <Item>(items: readonly Item[]) => items[below(items.length)];
  const name = any(NAMES);
  const states = Array.from({ length: 2 + below(5) }, (_, i) => name(i));
  const alphabet = [...any(['01', 'ab', 'abc', '012', 'xy'])];
  const labels = random() < 0.4 ? any(LABELS) : undefined;
  const order = any(ORDERS).split(' ');
  const epsilon = any(
    order.includes('alphabet') ? ['ε', 'λ', '&', '@', 'E', 'e', '*', 'EPS'] : ['ε', 'eps', '&'],
  );
  const symbols = random() < 0.3 && !states.includes(epsilon) ? [...alphabet, epsilon] : alphabet;
  // Each state is reached from an earlier one, and each symbol is read somewhere.
  const triples = [
    ...states.slice(1).map((to, i) => [states[below(i + 1)], any(symbols), to]),
    ...[...alphabet, ...Array.from({ length: below(6) }, () => any(symbols))].map((symbol) => [
      any(states),
      symbol,
      any(states),
    ]),
  ];
  const edges = [...new Map(triples.map((edge) => [edge.join(), edge])).values()];
  if (random() < 0.7) edges.sort((a, b) => states.indexOf(a[0]) - states.indexOf(b[0]));
  const accept = states.filter((_, i) => random() < 0.25 || i === states.length - 1);

  const builder = new AutomatonBuilder();
  builder.markStart(builder.state(states[0]));
  for (const state of accept) builder.markAccepting(builder.state(state));
  for (const [p, s, q] of edges)
    builder.edge(builder.state(p), s === epsilon ? '' : s, builder.state(q));

  const [form, separator, heading] = [any(EDGES), any([' ', ',', ', ', '\t']), any(HEADINGS)];
  const counts = labels ? 'none' : any(['none', 'none', 'none', 'states', 'before', 'above']);
  const lists = new Map(Object.entries({ states, alphabet, start: [states[0]], accept }));
  const lines = order.flatMap((part) => {
    const list = lists.get(part);
    const own = list
      ? [list.join(separator)]
      : edges.map(([p, s, q]) => form.replace(/[psq]/g, (letter) => ({ p, s, q })[letter]!));
    if (labels) {
      const [head, rest] = (list ? heading : heading.replace(/ =? ?\{?V\}?$/, '\nV')).split('V');
      return (head.replace('L', labels.get(part)!) + own.join('\n') + rest).split('\n');
    }
    const count = String((list ?? edges).length);
    if (counts === 'states' && part === 'states' && /\d/.test(states[0][0])) return [count];
    if (counts === 'none' || counts === 'states' || part === 'start') return own;
    return list && counts === 'before' ? [`${count} ${list.join(' ')}`] : [count, ...own];
  });
  const text = lines.join('\n');
  return {
    automaton: builder.build(),
    lines,
    text,
    bytes: encoded(text, below(6)),
    order,
    counts,
    isLabelled: Boolean(labels),
  };
}
