/**
 * Union, concatenation and star that simplify as they build, by laws that a student can check:
 *
 *     ∅|r = r        ∅r = r∅ = ∅    ∅* = ε* = ε     r|r = r
 *     εr = rε = r    (ε|r)* = r*    ε|r* = r*       (ε|r)r* = r*(ε|r) = r*r* = r*
 *     ε|rr* = ε|r*r = r*, and so s|rr*s = r*s and s|sr*r = sr*
 */
import { concatenation, EMPTY_SET, EMPTY_WORD, star, union } from '../automaton/pattern.js';
import type { Pattern } from '../automaton/pattern.js';

/** Unions here nest to the left, so this walks down them without recursion. */
function alternativesOf(pattern: Pattern): Pattern[] {
  const found: Pattern[] = [];
  const waiting = [pattern];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.kind === 'union') for (const part of next.parts) waiting.push(part);
    else if (next.kind !== 'empty-set') found.push(next);
  }
  return found.reverse();
}

const isEpsilon = ({ kind }: Pattern): boolean => kind === 'epsilon';

function withoutEpsilon(pattern: Pattern): Pattern {
  const alternatives = alternativesOf(pattern);
  return alternatives.some(isEpsilon)
    ? union(alternatives.filter((it) => !isEpsilon(it)))
    : pattern;
}

function outerFactor(pattern: Pattern, end: 0 | -1): Pattern {
  let factor = pattern;
  while (factor.kind === 'concatenation') factor = factor.parts.at(end) ?? EMPTY_WORD;
  return factor;
}

/** The r* for which `pattern` is r*, rr* or r*r, if there is one. */
function starIn(pattern: Pattern): Pattern | undefined {
  if (pattern.kind === 'repeat') return pattern;
  return [outerFactor(pattern, -1), outerFactor(pattern, 0)].find(
    (factor) =>
      factor.kind === 'repeat' &&
      [concatenation([factor.body, factor]), concatenation([factor, factor.body])].some(
        ({ text }) => text === pattern.text,
      ),
  );
}

function unionOf(first: Pattern, second: Pattern): Pattern {
  if (first.kind === 'empty-set') return second;
  const [old, added] = [alternativesOf(first), alternativesOf(second)];
  // Lengths are compared first, since comparing two texts copies them.
  const lengths = new Set(added.map(({ text }) => text.length));
  const known = new Set(old.map(({ text }) => text).filter(({ length }) => lengths.has(length)));
  const fresh = added.filter(({ text }) => known.size === 0 || !known.has(text));
  const all = [...old, ...fresh];
  if (all.some(isEpsilon)) {
    // What was simplified before needs no second look.
    const candidate = (old.some(isEpsilon) ? fresh : all).find(starIn);
    const absorbed = (it: Pattern): Pattern => (it === candidate ? (starIn(it) ?? it) : it);
    if (candidate)
      return all
        .filter((it) => !isEpsilon(it))
        .map(absorbed)
        .reduce(unionOf);
  }
  return fresh.length === 0 ? first : union([first, ...fresh]);
}

export function starOfPattern(pattern: Pattern): Pattern {
  const body = withoutEpsilon(pattern);
  if (body.kind === 'empty-set') return EMPTY_WORD;
  return body.kind === 'repeat' ? body : star(body);
}

/** `before`, then `loop`, which is a star or ε, then `after`. */
function around(before: Pattern, loop: Pattern, after: Pattern): Pattern {
  if (before.kind === 'empty-set' || after.kind === 'empty-set') return EMPTY_SET;
  const addsNothing = (part: Pattern): boolean => {
    if (isEpsilon(part) || loop.kind !== 'repeat') return isEpsilon(part);
    if (part.kind !== 'union') return part.text === loop.text;
    const rest = withoutEpsilon(part);
    return rest !== part && rest.text === loop.body.text;
  };
  const [head, tail] = [before, after].map((part) => (addsNothing(part) ? [] : [part]));
  return concatenation([...head, ...(isEpsilon(loop) ? [] : [loop]), ...tail]);
}

/** `direct | into loop out`, where `loop` is a star or ε. */
export function bypass(direct: Pattern, into: Pattern, loop: Pattern, out: Pattern): Pattern {
  if (loop.kind === 'repeat') {
    const once = loop.body.text;
    if (into.text === once && out.text === direct.text) return around(EMPTY_WORD, loop, out);
    if (out.text === once && into.text === direct.text) return around(into, loop, EMPTY_WORD);
  }
  return unionOf(direct, around(into, loop, out));
}
