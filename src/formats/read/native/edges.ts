/** One line of an edge list, in any of the ways that courses write it. */
import type { Label } from '../../draft-labels.js';
import { isMark, labelsIn, namesIn, QUOTING, Slip } from './tokens.js';
import type { Token } from './tokens.js';

export interface EdgeLine {
  readonly from: Token;
  /** None where the line has no label at all. */
  readonly labels: readonly Label[];
  readonly targets: readonly Token[];
}

const FORM = 'Write an edge as: q0 a -> q1.';

/** A real arrow; else the last `>` or `=` that has something before and after it. */
function arrowIn(tokens: readonly Token[]): number {
  const arrow = tokens.findIndex(({ kind }) => kind === 'arrow');
  if (arrow >= 0) return arrow;
  const last = tokens.findLastIndex((token, i) => i < tokens.length - 1 && isMark(token, '>='));
  // In `p > q` the middle is the symbol.
  return last === 1 && tokens.length === 3 && tokens[0].kind !== 'group' ? -1 : last;
}

/** The inside of `δ(q0, a)` or `(q0, a)`, and other tokens as they are. */
function unwrapped(tokens: readonly Token[]): readonly Token[] {
  const last = tokens.at(-1);
  const called = tokens.length === 2 && /^(δ|Δ|∂|\\?delta|[dft])['′]?$/i.test(tokens[0].text);
  const wrapped = last?.kind === 'group' && last.text.startsWith('(');
  return wrapped && (tokens.length === 1 || called) ? (last.items ?? []) : tokens;
}

/** `-a` as the lexer leaves the label of `q0 -a-> q1`, without its dashes. */
function undashed(tokens: readonly Token[], arrow: Token): readonly Token[] {
  const [first, ...rest] = tokens;
  const dashes = first?.kind === 'word' && /^[-–—]{1,3}/.exec(first.text)?.[0];
  if (!dashes) return tokens;
  if (dashes === first.text) return rest.length > 0 && !isMark(rest[0], ',') ? rest : tokens;
  const joined = tokens[tokens.length - 1].end === arrow.at;
  const text = first.text.slice(dashes.length);
  return joined ? [{ ...first, text, at: first.at + dashes.length }, ...rest] : tokens;
}

/** `q0-a->q1`, with no space, as `q0` and `-a`. */
function unglued(tokens: readonly Token[], arrow: Token): readonly Token[] {
  const [first] = tokens;
  const glued = tokens.length === 1 && first.kind === 'word' && first.end === arrow.at;
  const cut = glued ? first.text.search(/.[-–—]/) + 1 : 0;
  if (cut === 0) return tokens;
  const label = { ...first, text: first.text.slice(cut), at: first.at + cut };
  return [{ ...first, text: first.text.slice(0, cut) }, label];
}

function withArrow(tokens: readonly Token[], index: number): EdgeLine {
  const arrow = tokens[index];
  const [from, ...rest] = unglued(unwrapped(tokens.slice(0, index)), arrow);
  let targets = tokens.slice(index + 1);
  if (!from) throw new Slip(arrow.at, 'this edge has no source state', FORM);
  if (targets.length === 0) {
    throw new Slip(arrow.end, 'this edge has no target state', `${FORM} ${QUOTING}`);
  }
  namesIn([from]);
  if (isMark(rest[0], ',:')) {
    const spaced = rest.length === 1 && from.end < rest[0].at && rest[0].end < arrow.at;
    if (rest.length === 1 && !spaced) {
      return { from, labels: [{ text: '', at: arrow.at, kind: 'literal' }], targets };
    }
    if (rest.length > 1) rest.shift();
  }
  let labels = undashed(rest, arrow);
  const colon = targets.findIndex((token) => isMark(token, ':'));
  if (rest.length === 0 && colon > 0) {
    [targets, labels] = [targets.slice(0, colon), targets.slice(colon + 1)];
  } else if (rest.length === 0 && targets.length > 1) {
    throw new Slip(arrow.at, 'this edge has no symbol before its arrow', FORM);
  }
  return { from, labels: labelsIn(labels), targets };
}

/** `q0 a q1` or `q0,a,q1`. */
function withoutArrow(line: readonly Token[]): EdgeLine {
  const tokens = unwrapped(line);
  const [from, second, third] = tokens;
  const delimited = tokens.length > 3 && isMark(second, ',;');
  if (delimited && isMark(third, second.text) && tokens.length === 4) {
    return {
      from,
      labels: [{ text: '', at: third.at, kind: 'literal' }],
      targets: tokens.slice(3),
    };
  }
  let end = delimited ? 3 : 2;
  while (!delimited && isMark(tokens[end], ',') && end + 2 < tokens.length) end += 2;
  const targets = tokens.slice(end);
  if (targets.length === 0 || from.kind === 'mark') {
    throw new Slip(line[0].at, 'this line is neither a header nor an edge', `${FORM} ${QUOTING}`);
  }
  const names = namesIn(targets);
  if (names.length > 1 && (delimited || !targets.some((token) => isMark(token, ',')))) {
    throw new Slip(
      names[1].at,
      'without an arrow, it is not clear where the symbols end and the targets begin',
      'Write: q0 a,b -> q1 q2.',
    );
  }
  return { from, labels: labelsIn(tokens.slice(delimited ? 2 : 1, end)), targets };
}

export function edgeLineOf(line: readonly Token[]): EdgeLine {
  const tokens = line.length > 1 && isMark(line.at(-1), ',;') ? line.slice(0, -1) : line;
  const arrow = arrowIn(tokens);
  const edge = arrow >= 0 ? withArrow(tokens, arrow) : withoutArrow(tokens);
  if (edge.from.kind === 'word' && /^[*@]./.test(edge.from.text)) {
    const hint = 'In an edge list, accepting states go on a line of their own: accept: q1.';
    throw new Slip(edge.from.at, `${edge.from.text[0]} marks a state in a table only`, hint);
  }
  namesIn(edge.targets);
  return edge;
}
