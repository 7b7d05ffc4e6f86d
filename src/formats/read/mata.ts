/** The explicit `.mata` and `.vtf` formats of automata benchmarks. */
import type { Draft } from '../draft.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';

function wordsOf(line: Located): Located[] {
  const words: Located[] = [];
  for (const match of line.text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)) {
    if (match[0].startsWith('#')) break;
    const text = match[1]?.replace(/\\(.)/g, '$1') ?? match[0];
    words.push({ text, at: line.at + match.index });
  }
  return words;
}

/** Lines as words, with those that end in a backslash joined to the next. */
function* statements(draft: Draft): Generator<Located[]> {
  let words: Located[] = [];
  for (const line of draft.source.lines()) {
    for (const word of wordsOf(line)) words.push(word);
    if (words.at(-1)?.text === '\\') {
      words.pop();
    } else if (words.length > 0) {
      yield words;
      words = [];
    }
  }
  if (words.length > 0) yield words;
}

export function read(draft: Draft): void {
  const { source, findings, states, labels } = draft;
  const lists = { initial: [] as Located[], final: [] as Located[] };
  let sections = 0;
  draft.startHint = 'Add a line such as "%Initial q0".';
  labels.declareEpsilon('()');
  for (const [first, ...rest] of statements(draft)) {
    const key = first.text.toLowerCase();
    if (key.startsWith('@')) {
      if (!/^@[nd]fa(-explicit)?$/.test(key)) {
        const hint = 'Only @NFA-explicit and @NFA are read.';
        throw source.error(first.at, `${cited(first.text)} is not an explicit NFA`, hint);
      }
      if (sections++ > 0) {
        throw source.error(first.at, 'a second automaton starts here', 'Give each its own file.');
      }
    } else if (key === '%initial' || key === '%final') {
      if (key === '%final') draft.acceptingAt ??= first.at;
      for (const word of rest) lists[key === '%final' ? 'final' : 'initial'].push(word);
    } else if (key === '%states' || key === '%states-enum') {
      for (const state of rest) states.declare(state);
    } else if ((key === '%alphabet' || key === '%alphabet-enum') && rest.length > 0) {
      labels.declareAlphabet(rest.map((symbol) => ({ ...symbol, kind: 'literal' })));
    } else if (key === '%epsilon') {
      for (const { text } of rest) labels.declareEpsilon(text);
    } else if (key.startsWith('%')) {
      continue;
    } else if (rest.length === 2) {
      draft.edge(first, { ...rest[0], kind: 'symbol' }, rest[1]);
    } else {
      findings.error(first.at, 'this line is not an edge', 'Write: source symbol target.');
    }
  }
  for (const state of listed(lists.initial, draft)) draft.start(state);
  for (const state of listed(lists.final, draft)) draft.accept(state);
}

/** A list is `p q` or `p | q`; or `!p & !q`, which is every other state. */
function listed(words: readonly Located[], draft: Draft): Located[] {
  const names = words.filter(({ text }) => text !== '|' && text !== '&');
  const negated = names.filter(({ text }) => text.startsWith('!'));
  const joiner = words.find(({ text }) => text === (negated.length > 0 ? '|' : '&'));
  if (joiner || (negated.length > 0 && negated.length < names.length)) {
    draft.findings.error(words[0].at, 'this formula is not a list of states', 'List the states.');
  }
  if (negated.length === 0) return names;
  const excluded = new Set(negated.map(({ text }) => text.slice(1)));
  const others = draft.states.names().filter((name) => !excluded.has(name));
  return others.map((text) => ({ text, at: draft.source.text.length }));
}
