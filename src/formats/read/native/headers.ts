/** The labelled lines of a `.fa` file: `start: q0`, `Σ = {a, b}`, `#states`, `should accept: 01`. */
import { nearest } from '../../../text/nearest.js';
import type { Draft } from '../../draft.js';
import type { Located } from '../../source.js';
import type { SetNames } from './set-names.js';
import { isBraced, isMark, labelsIn, namesIn, Slip, tokenize } from './tokens.js';
import type { Token } from './tokens.js';

const SYNONYMS = {
  states: 'states,state set,q,k',
  alphabet: 'alphabet,input alphabet,symbols,input symbols,inputs,sigma,σ,∑',
  start: 'start,starts,starting,initial,initials,init,q0,q₀',
  accept: 'accept,accepts,accepting,accepted,final,finals,terminal,f',
  epsilon: 'epsilon,eps,lambda',
  transitions: 'transitions,transition,trans,transition function,transition table,edges,delta,δ',
  title: 'title,name,type,description,author',
  'should accept': 'should accept',
  'should reject': 'should reject',
  'should match': 'should match',
};

export type Keyword = keyof typeof SYNONYMS;

export interface Header {
  readonly keyword: Keyword;
  readonly value: Located;
}

const KEYWORDS = new Map(
  Object.entries(SYNONYMS).flatMap(([keyword, words]) =>
    words.split(',').map((word) => [word, keyword as Keyword]),
  ),
);

function keywordOf(words: string): Keyword | undefined {
  const plain = words
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
  return KEYWORDS.get(plain) ?? KEYWORDS.get(plain.replace(/ ?states?$/, ''));
}

// Keywords are in Latin and Greek letters. \p{L} would say so too, but is slow to compile.
const LABELLED = /^\s*([A-Za-zÀ-ϵ∑][\wÀ-ϵ₀-₉\s-]{0,30})[:=](?!=?>)/;

/** `statesSeen` lets S, which courses use for either, mean the start once Q is given. */
export function headerOf(line: Located, statesSeen: boolean): Header | undefined {
  const match = LABELLED.exec(line.text);
  if (!match) return undefined;
  const keyword = statesSeen && /^s\s*$/i.test(match[1]) ? 'start' : keywordOf(match[1]);
  const text = line.text.slice(match[0].length);
  // F:a>B is an edge out of a state that happens to be called F.
  const isEdge = /^[^\s"{>]*>\S|^[^"#{]*(->|→|=>)/.test(text) && !keyword?.includes(' ');
  if (!keyword || (isEdge && keyword !== 'title')) return undefined;
  return { keyword, value: { text, at: line.at + match[0].length } };
}

/** `q1 is the start state`, as a textbook says below a table. */
export function sentenceOf({ text, at }: Located): Header | undefined {
  const match =
    /^(.{1,200}?) (?:is|are) (?:the |an? )?(?:only )?(start|initial|accept|accepting|final) states?\.?\s*$/.exec(
      text,
    );
  const keyword = match && keywordOf(match[2]);
  return match && keyword
    ? { keyword, value: { text: match[1].replaceAll(' and ', '     '), at } }
    : undefined;
}

/** The section that a line such as `#states` opens. With `spaced`, `# States` does too. */
export function sectionOf(line: Located, spaced: boolean): Keyword | undefined {
  const match = /^\s*#(\s?)([A-Za-z][A-Za-z _]{3,20}):?\s*$/.exec(line.text);
  const keyword = match && (spaced || !match[1]) ? keywordOf(match[2]) : undefined;
  return keyword === 'title' || keyword?.includes(' ') ? undefined : keyword;
}

/** For a line that looks like a header with a slip in its keyword or its colon. */
export function misspeltHeader(line: Located): Slip | undefined {
  const [, indent = '', bare = ''] = /^(\s*)([a-z]{4,})\s+[^\s:=]+\s*$/i.exec(line.text) ?? [];
  if (keywordOf(bare)) {
    return new Slip(line.at + indent.length, 'this header has no colon', `Write "${bare}:".`);
  }
  const typed = LABELLED.exec(line.text)?.[1].trim() ?? '';
  const meant = typed.length > 3 && !/>|→/.test(line.text) && nearest(typed, KEYWORDS.keys());
  if (!meant) return undefined;
  const at = line.at + line.text.search(/\S/);
  return new Slip(at, `"${typed}" is not a header`, `Did you mean ${meant}?`);
}

function unbraced(tokens: readonly Token[]): readonly Token[] {
  const values = isMark(tokens.at(-1), ',;') && tokens.length > 1 ? tokens.slice(0, -1) : tokens;
  const only = values.length === 1 ? values[0] : undefined;
  return only && (isBraced(only) || /^\[.*[,\s]/.test(only.text)) && only.items
    ? only.items
    : values;
}

/** The words of a `should` line, which may hold any punctuation. */
export function wordsIn(
  value: Located,
  draft: Pick<Draft, 'source'>,
): (Located & { quoted: boolean })[] {
  const words = [];
  for (const match of value.text.matchAll(/"(?:[^"\\]|\\.)*"|\S+/g)) {
    const word = { text: match[0], at: value.at + match.index };
    if (word.text.startsWith('#')) break;
    const quoted = /^".*"$/.test(word.text);
    const text = quoted ? tokenize(word, draft.source)[0].text : word.text;
    words.push({ text, at: word.at, quoted });
  }
  return words;
}

/** A list of bare words, which may be long, needs no tokens. */
function plainNames({ text, at }: Located): Located[] | undefined {
  if (/[^\w ]/.test(text)) return undefined;
  const names: Located[] = [];
  for (const name of text.split(' ')) {
    if (name !== '') names.push({ text: name, at });
    at += name.length + 1;
  }
  return names;
}

export function applyHeader({ keyword, value }: Header, draft: Draft, sets: SetNames): void {
  const tokens = (): Token[] => tokenize(value, draft.source);
  switch (keyword) {
    case 'states':
      draft.states.closedHint = 'A new state must be added to the list of states.';
      for (const name of plainNames(value) ??
        namesIn(unbraced(tokens())).map((token) => sets.define(token)))
        draft.states.declare(name);
      break;
    case 'alphabet':
      draft.labels.declareAlphabet(labelsIn(unbraced(tokens())));
      break;
    case 'start':
      for (const state of sets.resolve(tokens())) draft.start(state);
      break;
    case 'accept':
      draft.acceptingAt ??= value.at;
      for (const state of plainNames(value) ?? sets.resolve(tokens())) draft.accept(state);
      break;
    case 'epsilon':
      for (const { text } of tokens()) draft.labels.declareEpsilon(text);
      break;
    case 'should accept':
    case 'should reject':
      for (const word of wordsIn(value, draft)) {
        draft.tests.push({ ...word, expected: keyword === 'should accept' });
      }
      break;
    case 'should match': {
      const at = value.at + Math.max(0, value.text.search(/\S/));
      draft.patterns.push({ text: value.text.replace(/\s#\s.*/, '').trim(), at });
      break;
    }
    case 'transitions':
      if (tokens().every((token) => isMark(token, '{[') || token.items?.length === 0)) break;
      throw new Slip(value.at, 'edges cannot share a line with this header', 'Write one a line.');
    case 'title':
  }
}
