/** Timbuk, for words: `x -> p` makes p a start, and `a(p) -> q` is an edge. */
import type { Draft } from '../../draft.js';
import type { Part } from '../../parts.js';
import type { Located, Source } from '../../source.js';

const KEYWORD = /^\s*(Ops|Automaton|States|Final\s+States|Transitions)(?=\s|$)/;
const RULE = /^\s*([^\s(]+?)\s*(?:\(\s*([^)]*?)\s*\))?\s*->\s*(\S+)\s*$/;

/** Names, without the arity of `q0:0`. */
function namesIn({ text, at }: Located, from: number): Located[] {
  const matches = [...text.slice(from).matchAll(/\S+/g)];
  return matches.map((match) => ({
    text: match[0].replace(/:\d+$/, ''),
    at: at + from + match.index,
  }));
}

function addRule({ text, at }: Located, draft: Draft): void {
  const [, symbol, from, to] = (text.length < 1000 && RULE.exec(text)) || [];
  if (!to)
    return draft.findings.error(at, 'this line is not a rule of Timbuk', 'Write: a(p) -> q.');
  if (from?.includes(',')) {
    throw draft.source.error(
      at,
      'this is a tree automaton: a rule has several sources',
      'Only automata on words are opened.',
    );
  }
  if (from) draft.edge({ text: from, at }, { text: symbol, at, kind: 'symbol' }, { text: to, at });
  else draft.start({ text: to, at });
}

function readOne(draft: Draft, from: number, to: number | undefined): void {
  draft.hasFixedColumns = true;
  draft.startHint = 'Add a rule such as "x -> q0".';
  let section = '';
  for (const line of draft.source.lines(from, to)) {
    if (/^\s*#/.test(line.text)) continue;
    const [head = '', keyword = section] = KEYWORD.exec(line.text) ?? [];
    section = keyword;
    if (section === 'States') {
      for (const state of namesIn(line, head.length)) draft.states.declare(state);
      if (draft.states.count > 0) draft.states.closedHint = 'Add it to the line "States".';
    } else if (section.startsWith('Final')) {
      draft.acceptingAt ??= line.at;
      for (const state of namesIn(line, head.length)) draft.accept(state);
    } else if (section === 'Transitions' && head === '') {
      addRule(line, draft);
    }
  }
}

export function parts(source: Source): Part[] {
  const heads = [...source.text.matchAll(/^[^\S\n]*Automaton\b.*/gm)];
  if (heads.length === 0)
    return [{ label: '', at: 0, read: (draft) => readOne(draft, 0, undefined) }];
  return heads.map((head, i) => ({
    label: head[0].trim().slice(0, 60),
    at: head.index,
    read: (draft) => readOne(draft, head.index, heads[i + 1]?.index),
  }));
}
