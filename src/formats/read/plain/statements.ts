/** Brackets may join lines, and one line may hold a whole tuple or many edges. */
import type { Located } from '../../source.js';
import { fieldsOf, GLUED } from './fields.js';

const OPENERS = '({[⟨';
const CLOSERS = ')}]⟩';

function trimmed({ text, at }: Located): Located {
  return { text: text.trim(), at: at + text.length - text.trimStart().length };
}

/** Cuts at each of `separators` that stands outside brackets. */
export function cutAt({ text, at }: Located, separators: string, keepsEmpty = false): Located[] {
  const pieces: Located[] = [];
  let [from, depth] = [0, 0];
  for (let i = 0; i <= text.length; i++) {
    if (i === text.length || (depth === 0 && separators.includes(text[i]))) {
      pieces.push(trimmed({ text: text.slice(from, i), at: at + from }));
      from = i + 1;
    } else if (OPENERS.includes(text[i])) depth++;
    else if (CLOSERS.includes(text[i]) && depth > 0) depth--;
  }
  return pieces.filter((piece) => keepsEmpty || piece.text !== '');
}

/** What is between the brackets, if one pair is round the whole of `piece`. */
function inside(piece: Located): Located | undefined {
  const { text, at } = trimmed({ ...piece, text: piece.text.replace(/[.,;]\s*$/, '') });
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    depth += Number(OPENERS.includes(text[i])) - Number(CLOSERS.includes(text[i]));
    if (depth === 0)
      return i > 0 && i === text.length - 1 ? { text: text.slice(1, -1), at: at + 1 } : undefined;
  }
  return undefined;
}

/** Lines, with those inside a pair of brackets as one. A bracket with no partner may be a symbol. */
export function statementsOf(text: string): Located[] {
  const count = (brackets: RegExp): number => text.length - text.replace(brackets, '').length;
  if (count(/[({[⟨]/g) === count(/[)}\]⟩]/g) && !/(^|[\s,])\([\s,]+\)([\s,]|$)/.test(text)) {
    return cutAt({ text, at: 0 }, '\n');
  }
  return Array.from(text.matchAll(/\S.*/g), (match) =>
    trimmed({ text: match[0], at: match.index }),
  );
}

/** `(p,a,q) - (q,b,p)`: groups in brackets, with nothing but signs between them. */
function groupsIn({ text, at }: Located): Located[] {
  const groups = /\([^()]*\)/g;
  if (/[\w>→=*]/.test(text.replace(groups, ''))) return [];
  return Array.from(text.matchAll(groups), (match) => ({ text: match[0], at: at + match.index }));
}

/** `p,a => {q}  p,b => {q,r}`: each edge ends with its set of targets. */
function bracedIn({ text, at }: Located): Located[] | undefined {
  const edges = [...text.matchAll(/\s*(\w+, ?\S+? ?(?:=>?|-+>|→) ?\{[^{}]*\})/gy)];
  const isWhole = edges.length > 1 && edges.map(([edge]) => edge).join('') === text;
  return isWhole ? edges.map((edge) => trimmed({ text: edge[0], at: at + edge.index })) : undefined;
}

/** `p a q q b p p b p`, where the symbols are told from the states by being none. */
function triplesIn({ text, at }: Located): Located[] | undefined {
  const words = /^[\w ε&$]{17,}$/.test(text) ? text.split(/ +/) : [];
  const symbols = new Set(words.filter((_, i) => i % 3 === 1));
  const states = new Set(words.filter((_, i) => i % 3 !== 1));
  const repeats = 3 * states.size < 2 * words.length - 3 && 3 * symbols.size < words.length;
  if (words.length % 3 > 0 || !repeats || [...symbols].some((symbol) => states.has(symbol)))
    return undefined;
  return Array.from(text.matchAll(/\S+ +\S+ +\S+/g), (match) => ({
    text: match[0],
    at: at + match.index,
  }));
}

function areAlike(pieces: readonly Located[]): boolean {
  // In `p: a -> q, b -> r`, only the first has a source.
  const hasSources = pieces.slice(1).some(({ text }) => fieldsOf(text).length !== 2);
  return hasSources && new Set(pieces.map(({ text }) => /[>→=]/.test(text))).size === 1;
}

/** The edges of `{(p,a,q), (q,b,p)}` or `p a q; q b p`. Any other line stays whole. */
export function edgesIn(statement: Located): Located[] {
  const body = (/^\s*([{[]|\(\s*\()/.test(statement.text) && inside(statement)) || statement;
  const isEdge = ({ text }: Located): boolean =>
    (fieldsOf(text).length > 2 && !/^\{[^{]*\}$/.test(text)) ||
    /\w.*[>→=]|^\w+-\S-\w+$|^\(\w+, ?, ?\w+\)$/.test(text) ||
    (GLUED.test(text) && !text.includes(':'));
  const lines = cutAt(body, '\n').flatMap((line) => {
    // `(a + b)* (ab + ba)` is a pattern.
    if (line.text.includes(')*')) return [line];
    const several = triplesIn(line) ?? bracedIn(line);
    if (several) return several;
    const ways = /[;|,]|\w-\S-\w|\) *\(|^\w{3} \w{3} /.test(line.text)
      ? [groupsIn(line), ...[...';|, '].map((separator) => cutAt(line, separator))]
      : [];
    return (
      ways.find((pieces) => pieces.length > 1 && pieces.every(isEdge) && areAlike(pieces)) ?? [line]
    );
  });
  return lines.length > 1 && lines.some(isEdge) ? lines : [statement];
}

/**
 * The components of `M = ({p,q}, {a}, δ, p, {q})`, without those that only name a part which is
 * given elsewhere. `undefined` for a statement that is no such tuple.
 */
export function tupleIn(statement: Located, file: string): Located[] | undefined {
  const skipped = /^[^=:({[\n]{0,40}?(:?=|:|(?=\())\s*/.exec(statement.text)?.[0].length ?? 0;
  const rest = {
    text: statement.text.slice(skipped).replace(/^<([^]*)>$/, '($1)'),
    at: statement.at + skipped,
  };
  const bracketed = /^[(⟨{]/.test(rest.text) ? inside(rest) : undefined;
  const components = cutAt(bracketed ?? rest, ',;');
  const sets = components.filter(({ text }) => /^[{[]/.test(text)).length;
  const namesParts = components.some(({ text }) => /^(Σ|∑|δ|sigma|delta)$/i.test(text));
  if (components.length < 4 || components.length > 5) return undefined;
  if (
    !namesParts &&
    (sets < 2 || (sets === components.length && !(skipped > 0 && /^\(/.test(rest.text))))
  )
    return undefined;
  const uses = fieldsOf(file.replace(/^[^=:(,\n]{1,10}[=:]|\S{1,10}\(/gm, ' '));
  const isState = (name: string): boolean => uses.filter((use) => use === name).length > 2;
  return components.filter(({ text }) => /[{[(=]/.test(text) || isState(fieldsOf(text)[0]));
}
