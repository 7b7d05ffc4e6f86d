/** The explicit `.mata` and `.vtf` formats of automata benchmarks. */
import { LIMITS } from '../../automaton/limits.js';
import type { Draft } from '../draft.js';
import { spellsEpsilon } from '../labels.js';
import type { Part } from '../parts.js';
import { cited } from '../source.js';
import type { Source } from '../source.js';
import { statesOf } from './mata/formula.js';
import { forEachLine } from './mata/words.js';
import type { Word } from './mata/words.js';

const OTHER_SECTIONS: readonly (readonly [RegExp, string])[] = [
  [/^@afa/i, 'an alternating automaton'],
  [/^@nft/i, 'a transducer'],
  [/^@nta/i, 'a tree automaton'],
  [/-(bits|bdd)/i, 'an automaton over bit vectors'],
  [/-intervals/i, 'an automaton over intervals'],
];

/** Lines that are no key, comment or continuation. */
function countEdges(text: string): number {
  let count = 0;
  for (const edge = /[^\\]\n[^\s%@#]/g; edge.test(text);) count++;
  return count;
}

function checkKind({ text, at }: Word, source: Source): void {
  if (/^@[nd]fa(-explicit)?$/i.test(text)) return;
  const kind = OTHER_SECTIONS.find(([pattern]) => pattern.test(text))?.[1];
  const message = `${cited(text)} is ${kind ? `${kind}, ` : ''}not an explicit NFA`;
  throw source.error(at, message, 'Only @NFA-explicit and @NFA are read.');
}

/** The values of `%Key value…` lines. A key that is repeated has those of all its lines. */
class Keys {
  readonly epsilons = new Set<string>();
  private readonly values = new Map<string, Word[]>();

  add([key, ...words]: readonly Word[]): void {
    const name = key.text.toLowerCase().replace(/-enum$/, '');
    const values = this.values.get(name) ?? [];
    for (const word of words) values.push(word);
    this.values.set(name, values);
    if (name === '%epsilon') for (const { text } of words) this.epsilons.add(text);
  }

  get(name: string): Word[] {
    return this.values.get(name) ?? [];
  }
}

function addEdge(words: readonly Word[], keys: Keys, draft: Draft): void {
  // The library also takes an edge as a formula: `p a & q`.
  if (words.length !== 3 && (words.length !== 4 || words[2].text !== '&')) {
    const hint = 'Write: source symbol target. The symbol () reads nothing.';
    return draft.findings.error(words[0].at, 'this line is not an edge', hint);
  }
  const { text, at, isQuoted } = words[1];
  const isLiteral = isQuoted && !keys.epsilons.has(text);
  const { states, labels } = draft;
  const from = states.mention(words[0]);
  const to = words[words.length - 1];
  const label = labels.idOf(text, at, isLiteral ? 'literal' : 'symbol');
  draft.edgeOf(from, label, states.mention(to), to.at);
}

function declareSymbols(keys: Keys, draft: Draft, at: number): void {
  const { labels } = draft;
  const epsilons = new Set(['()', ...keys.epsilons]);
  for (const text of epsilons) labels.declareEpsilon(text);
  const symbols = keys.get('%alphabet').filter(({ text }) => !epsilons.has(text));
  if (symbols.length > 0) {
    labels.declareAlphabet(symbols.map(({ text, at }) => ({ text, at, kind: 'literal' })));
    return;
  }
  const spelled = labels.texts().find((text) => spellsEpsilon(text) && !epsilons.has(text));
  if (!spelled || spelled === draft.options.epsilon) return;
  const message = `${spelled} without quotes is read as the empty word; to mata it is a symbol`;
  const hint = `Add the line "%Epsilon ${spelled}", or put it in quotes.`;
  draft.findings.warn('undeclared-epsilon', at, message, hint);
}

function read(draft: Draft, from: number, to: number): void {
  const { source, states } = draft;
  // The shortest edge, `p a q`, takes six characters.
  if (to - from > 6 * LIMITS.edges) draft.expectEdges(countEdges(source.text.slice(from, to)));
  draft.startHint = 'Add a line such as "%Initial q0".';
  draft.hasFixedColumns = true;
  const keys = new Keys();
  forEachLine(source, from, to, (words) => {
    const first = words[0];
    const mark = first.isQuoted ? '' : first.text[0];
    if (mark === '@') checkKind(first, source);
    else if (mark === '%') keys.add(words);
    else addEdge(words, keys, draft);
    if (mark === '%' && /^%final$/i.test(first.text)) draft.acceptingAt ??= first.at;
  });
  for (const state of keys.get('%states')) states.declare(state);
  declareSymbols(keys, draft, from);
  const [initial, final] = statesOf([keys.get('%initial'), keys.get('%final')], draft);
  for (const state of initial) draft.start(state);
  for (const state of final) draft.accept(state);
}

/** Each line that starts with `@` opens a section, which holds one automaton. */
export function parts({ text }: Source): Part[] {
  const sections = [...text.matchAll(/@(?<=^[ \t]*@)[^\s#]*/gm)];
  if (sections.length < 2) return [{ label: 'NFA', at: 0, read: (to) => read(to, 0, text.length) }];
  return sections.map(({ 0: label, index: at }, i) => ({
    label,
    at,
    read: (draft) => read(draft, at, sections[i + 1]?.index ?? text.length),
  }));
}
