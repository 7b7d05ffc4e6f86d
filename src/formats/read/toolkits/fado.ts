/** FAdo: `@NFA finals * starts $ alphabet`, then edges. Without `*`, the first state starts. */
import type { Draft } from '../../draft.js';
import type { Part } from '../../parts.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { warnOfEpsilon, wordsOf } from './words.js';

const EPSILON = '@epsilon';
const OTHER_KINDS = new Map([
  ['@transducer', 'a transducer'],
  ['@tdfa', 'a two-way automaton'],
  ['@gfa', 'an automaton whose edges are regular expressions'],
]);
/** The signs of the first line need no spaces round them. */
const HEAD_WORD = /"([^"]+)"|#.*|[*$]|[^\s*$#]+/g;

/** FAdo writes the symbol `#` bare, though a `#` anywhere else opens a comment. */
function wordsIn({ text, at }: Located): Located[] {
  const bare = text.includes('"') ? text : text.replace(/(?<=\w)#.*/, '');
  return wordsOf(
    { text: bare, at },
    (words, index) => index === 1 && words.length === 3 && /\d/.test(words[2].text),
  );
}

/** Reads the first line, and tells whether it has a list of starts. */
function readHead({ text, at }: Located, draft: Draft): boolean {
  const [[kind], ...words] = text.matchAll(HEAD_WORD);
  if (!/^@[ND]FA$/i.test(kind)) {
    const what = OTHER_KINDS.get(kind.toLowerCase()) ?? 'no finite automaton';
    throw draft.source.error(at, `${cited(kind)} is ${what}`, 'Only @DFA and @NFA are read.');
  }
  let [list, hasStarts] = ['', false];
  for (const { 0: all, 1: quoted, index } of words) {
    const word = { text: quoted ?? all, at: at + index };
    if (all[0] === '#') break;
    if (all === '*' || all === '$') list = all;
    else if (list === '') draft.accept(word);
    else if (list === '*') draft.start(word);
    // An edge may add to the alphabet.
    else draft.labels.addColumn({ ...word, kind: all === EPSILON ? 'symbol' : 'literal' });
    hasStarts ||= all === '*';
  }
  return hasStarts;
}

function readOne(draft: Draft, from: number, to: number | undefined): void {
  const [head, ...lines] = draft.source.lines(from, to);
  draft.hasFixedColumns = true;
  draft.acceptingAt = head.at;
  draft.startHint = 'List it after a * on the first line.';
  draft.labels.declareEpsilon(EPSILON);
  let hasStart = readHead(head, draft);
  const listed = new Set(draft.labels.texts().filter((text) => text !== EPSILON));
  for (const line of lines) {
    const [state, symbol, target, extra] = wordsIn(line);
    if (!state) continue;
    if (!hasStart) draft.start(state);
    hasStart = true;
    if (!symbol) {
      draft.states.mention(state);
    } else if (target && !extra) {
      warnOfEpsilon(draft, symbol, 'FAdo');
      draft.edge(
        state,
        { ...symbol, kind: listed.has(symbol.text) ? 'literal' : 'symbol' },
        target,
      );
    } else {
      draft.findings.error(state.at, 'this line is not an edge', 'Write: source symbol target.');
    }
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
