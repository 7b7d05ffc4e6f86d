/** Timbuk, for words: `x -> p` makes p a start, `a(p) -> q` is an edge, and `p -> q` reads ε. */
import type { Draft } from '../../draft.js';
import type { Part } from '../../parts.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';

const KEYWORD = /^\s*(Ops|Automaton|States|Final\s+States|Transitions)(?=\s|$)/;
const RULE = /\s*([^\s(]+?)\s*(?:\(([^()]*)\)\s*)?->\s*(\S+)\s*/y;
const MAX_LINE = 1000;

/** Names, without the arity of `q0:0`. */
function namesIn({ text, at }: Located): Located[] {
  return Array.from(text.matchAll(/\S+/g), (match) => ({
    text: match[0].replace(/:\d+$/, ''),
    at: at + match.index,
  }));
}

/** What each line holds after its keyword, with the section that it is in. */
function* linesOf(source: Source, from: number, to?: number): Generator<[string, Located]> {
  let section = '';
  for (const { text, at } of source.lines(from, to)) {
    if (/^\s*#(?![:(]| ?-> )/.test(text)) continue;
    const [head = '', keyword = section] = KEYWORD.exec(text) ?? [];
    section = keyword;
    yield [section, { text: text.slice(head.length), at: at + head.length }];
  }
}

/** Declares the symbols of arity 1, which are Σ, and returns those of arity 0. */
function readOps(draft: Draft): Set<string> {
  const constants = new Set<string>();
  for (const [section, { text, at }] of linesOf(draft.source, 0)) {
    if (section !== 'Ops' && section !== '') break;
    for (const { 1: name, 2: arity, index } of text.matchAll(/(?<!\S)(\S+):([01])(?!\S)/g)) {
      if (arity === '0') constants.add(name);
      else draft.labels.addColumn({ text: name, at: at + index, kind: 'symbol' });
    }
  }
  return constants;
}

class Rules {
  private readonly constants: ReadonlySet<string>;
  /** The constants that lead to a start. */
  private readonly leaves = new Set<string>();

  constructor(private readonly draft: Draft) {
    this.constants = readOps(draft);
  }

  read({ text, at }: Located): void {
    for (let next = 0; /\S/.test(text.slice(next)); next = RULE.lastIndex) {
      RULE.lastIndex = next;
      const [, symbol, from = '', to] = (text.length < MAX_LINE && RULE.exec(text)) || [];
      if (!to) {
        const message = 'this line is not a rule of Timbuk';
        return this.draft.findings.error(at + next, message, 'Write: a(p) -> q.');
      }
      this.add(symbol, from.trim(), { text: to, at: at + next });
    }
  }

  private add(symbol: string, from: string, to: Located): void {
    const { draft, leaves } = this;
    const { at } = to;
    if (from.includes(',')) {
      const message = 'this is a tree automaton: a rule has several sources';
      throw draft.source.error(at, message, 'Only automata on words are opened.');
    }
    if (from) return draft.edge({ text: from, at }, { text: symbol, at, kind: 'symbol' }, to);
    if (draft.states.isDeclared(symbol) && !this.constants.has(symbol))
      return draft.edge({ text: symbol, at }, { text: '', at, kind: 'literal' }, to);
    draft.start(to);
    if (leaves.has(symbol) || leaves.add(symbol).size !== 2) return;
    const names = [...leaves].map(cited).join(' and ');
    const message = `${names} both only mark start states, and are no part of a word`;
    draft.findings.guess(at, message, 'If words begin with them, give them the arity 1.');
  }
}

function readOne(draft: Draft, from: number, to: number | undefined): void {
  draft.hasFixedColumns = true;
  draft.startHint = 'Add a rule such as "x -> q0".';
  const rules = new Rules(draft);
  for (const [section, line] of linesOf(draft.source, from, to)) {
    if (section === 'States') {
      for (const state of namesIn(line)) draft.states.declare(state);
      if (draft.states.count > 0) draft.states.closedHint = 'Add it to the line "States".';
    } else if (section.startsWith('Final')) {
      draft.acceptingAt ??= line.at;
      for (const state of namesIn(line)) draft.accept(state);
    } else if (section === 'Transitions') {
      rules.read(line);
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
