/** Random automata as data, in the shapes, orders and languages that course projects use. */
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { seeded } from './automata.js';

// States, alphabet, start, accepting states, edges; and the three keys of an edge.
const LANGUAGES = [
  'states alphabet start accept transitions from symbol to',
  'Q Sigma q0 F delta src input dst',
  'estados alfabeto estado_inicial estados_finales transiciones origen simbolo destino',
  'Estados Alfabeto Inicial Finais Transições de entrada para',
  'états alphabet étatInitial étatsFinaux transitions départ lettre arrivée',
  'Zustände Eingabealphabet Startzustand Endzustände Übergänge von Zeichen nach',
  'καταστάσεις αλφάβητο αρχική τελικές μεταβάσεις από σύμβολο προς',
  'K E S Z T u v w',
  'stany litery poczatek koniec przejscia skad znak dokad',
].map((line) => line.split(' '));

type Triple = [string, string, string];

function nested(edges: Triple[], [outer, inner]: number[], glue?: string) {
  const table = {};
  for (const edge of edges) {
    const cell = glue
      ? (table[edge[0] + glue + edge[1]] ??= [])
      : ((table[edge[outer]] ??= {})[edge[inner]] ??= []);
    cell.push(edge[2]);
  }
  return table;
}

export function randomShape(seed: number) {
  const random = seeded(seed);
  const one = <T>(items: readonly T[]) => items[Math.floor(random() * items.length)];
  const language = one(LANGUAGES);
  const [statesKey, alphabetKey, startKey, acceptKey, edgesKey, ...columns] = language;
  const name = one([(i) => `q${i}`, (i) => `S_${i}`, (i) => 'PQRST'[i], String]);
  const states = Array.from({ length: one([2, 3, 4, 5]) }, (_, i) => name(i));
  const alphabet = one([
    ['a', 'b'],
    ['0', '1'],
    ['x', 'y', 'z'],
  ]);
  const hasLists = random() < 0.6;
  const symbols = [
    ...alphabet,
    ...alphabet,
    one(hasLists ? ['ε', '&', 'E', 'lambda'] : ['eps', 'λ']),
  ];
  const edges = states.flatMap((state, i): Triple[] => [
    [states[Math.floor(random() * i)], one(alphabet), state],
    ...(random() < 0.7 ? [[state, one(symbols), one(states)] as Triple] : []),
  ]);
  const accept = [...new Set([one(states), one(states)])];

  // Under English keys, the usual order is taken wherever it fits, as with digits it mostly does.
  const isFixed = name === String && LANGUAGES.indexOf(language) < 2;
  const order = isFixed
    ? [0, 1, 2]
    : one([
        [0, 1, 2],
        [0, 1, 2],
        [0, 2, 1],
      ]);
  const cells = (edge: Triple) => order.map((i) => edge[i]);
  const separator = one([' ', ', ', '->', ';']);
  const table = one([
    () => edges.map(cells),
    () => edges.map((edge) => cells(edge).join(separator)),
    () => edges.map((edge) => Object.fromEntries(order.map((i) => [columns[i], edge[i]]))),
    () => edges.map(([from, symbol, to]) => [[from, symbol], to]),
    () => nested(edges, [0, 1]),
    () => nested(edges, isFixed ? [0, 1] : [1, 0]),
    () => nested(edges, [], ','),
  ])();
  const flagged = states.map((id) => ({
    name: id,
    initial: id === states[0],
    final: accept.includes(id),
  }));
  const hasFlags = hasLists && LANGUAGES.indexOf(language) < 7 && random() < 0.3;
  const entries = [
    ...(hasLists
      ? [
          [statesKey, hasFlags ? flagged : states],
          [alphabetKey, alphabet],
        ]
      : []),
    ...(hasFlags
      ? []
      : [
          [startKey, states[0]],
          [acceptKey, accept],
        ]),
    [edgesKey, table],
  ];
  const shuffled = entries
    .map((entry) => ({ entry, place: random() }))
    .sort((a, b) => a.place - b.place);

  const builder = new AutomatonBuilder();
  for (const state of states) builder.state(state);
  builder.markStart(0);
  for (const state of accept) builder.markAccepting(builder.state(state));
  for (const [from, symbol, to] of edges) {
    builder.edge(builder.state(from), alphabet.includes(symbol) ? symbol : '', builder.state(to));
  }
  const data = Object.fromEntries(shuffled.map(({ entry }) => entry));
  return { automaton: builder.build(), data, edgesKey, states, hasLists };
}
