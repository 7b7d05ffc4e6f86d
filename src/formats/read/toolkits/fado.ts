/** FAdo: `@NFA finals * starts $ alphabet`, then edges. Without `*`, the first state starts. */
import type { Draft } from '../../draft.js';
import type { Part } from '../../parts.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { wordsByLine } from './words.js';

function readOne(draft: Draft, from: number, to: number | undefined): void {
  const [[kind, ...head], ...lines] = wordsByLine(draft.source, from, to);
  if (!/^@[ND]FA$/i.test(kind.text)) {
    const what = /^@transducer/i.test(kind.text) ? 'a transducer' : 'no finite automaton';
    throw draft.source.error(
      kind.at,
      `${cited(kind.text)} is ${what}`,
      'Only @DFA and @NFA are read.',
    );
  }
  const [finals, starts, symbols]: Located[][] = [[], [], []];
  let list = finals;
  for (const word of head) {
    if (word.text === '*' || word.text === '$') list = word.text === '*' ? starts : symbols;
    else list.push(word);
  }
  draft.hasFixedColumns = true;
  draft.acceptingAt = kind.at;
  draft.labels.declareEpsilon('@epsilon');
  if (symbols.length > 0)
    draft.labels.declareAlphabet(symbols.map((word) => ({ ...word, kind: 'literal' })));
  for (const state of starts.length > 0 ? starts : (lines[0]?.slice(0, 1) ?? []))
    draft.start(state);
  for (const state of finals) draft.accept(state);
  for (const [state, symbol, target, extra] of lines) {
    if (!symbol) draft.states.mention(state);
    else if (target && !extra) draft.edge(state, { ...symbol, kind: 'symbol' }, target);
    else draft.findings.error(state.at, 'this line is not an edge', 'Write: source symbol target.');
  }
}

export function parts(source: Source): Part[] {
  const heads = [...source.text.matchAll(/^[^\S\n]*@(\w+)/gm)];
  if (heads.length === 0)
    throw source.error(0, 'no automaton begins here', 'Begin with @DFA or @NFA.');
  return heads.map((head, i) => ({
    label: head[1],
    at: head.index,
    read: (draft) => readOne(draft, head.index, heads[i + 1]?.index),
  }));
}
