/**
 * A large file is nearly all lines such as `q0 a -> q1`. A run of them is recognised by one match
 * and needs no tokens. It means just what its lines would mean one by one.
 */
import { LIMITS } from '../../../automaton/limits.js';
import type { Draft } from '../../draft.js';
import type { Located, Source } from '../../source.js';

export interface Run extends Located {
  readonly isRun: true;
}

const SYMBOL = String.raw`(?:\w-\w|[\wελ]+)`;
const SYMBOLS = `${SYMBOL}(?:,${SYMBOL}){0,99}`;
const EDGE = String.raw`\w+(?:[ \t]${SYMBOLS}[ \t](?:->(?: \w+){1,99}|\w+)|,${SYMBOL},\w+)`;
// The bounds keep the matcher's stack small.
const RUN = new RegExp(String.raw`(?:${EDGE}\n){1,500}`, 'y');

const [TAB, NEWLINE, SPACE, COMMA, HYPHEN] = [...'\t\n ,-'].map((mark) => mark.charCodeAt(0));

export function runAt(text: string, at: number): Run | undefined {
  RUN.lastIndex = at;
  return RUN.test(text) ? { text: text.slice(at, RUN.lastIndex - 1), at, isRun: true } : undefined;
}

export function isRun(line: Located): line is Run {
  return 'isRun' in line;
}

export function linesOf(body: readonly Located[], source: Source): Located[] {
  return body.flatMap((line) =>
    isRun(line) ? [...source.lines(line.at, line.at + line.text.length)] : [line],
  );
}

function wordEnd(text: string, from: number): number {
  for (let at = from; ; at++) {
    const code = text.charCodeAt(at);
    if (code === SPACE || code === NEWLINE || code === COMMA || code === TAB) return at;
  }
}

export function addRun(run: Run, draft: Draft): void {
  const { states, labels } = draft;
  const { text } = draft.source;
  const symbols: number[] = [];
  for (let at = run.at, end; at < run.at + run.text.length; at = end + 1) {
    end = wordEnd(text, at);
    const from = states.idOf(text.slice(at, end), at);
    const mayBeList = text.charCodeAt(end) !== COMMA;
    let count = 0;
    do {
      end = wordEnd(text, (at = end + 1));
      symbols[count++] = labels.idOf(text.slice(at, end), at, 'list');
    } while (mayBeList && text.charCodeAt(end) === COMMA);
    if (text.charCodeAt(end + 1) === HYPHEN) end += ' ->'.length;
    do {
      end = wordEnd(text, (at = end + 1));
      const to = states.idOf(text.slice(at, end), at);
      for (let i = 0; i < count; i++) draft.edgeOf(from, symbols[i], to, at);
    } while (text.charCodeAt(end) !== NEWLINE);
  }
}

/** How many edges `lines` have at least, where each has `extra` words beyond one for each edge. */
function edgesAtLeast(lines: readonly Located[], extra: number): number {
  // An edge takes two characters at least, so a shorter file is within the limit.
  if (lines.reduce((sum, { text }) => sum + text.length, 0) < 2 * LIMITS.edges) return 0;
  const isInWord = new Uint8Array(128).map((_, code) =>
    Number(/\w/.test(String.fromCharCode(code))),
  );
  let count = 0;
  for (const { text } of lines) {
    let wasInWord = false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const inWord = code < 128 && isInWord[code] === 1;
      if (inWord && !wasInWord) count++;
      if (code === NEWLINE) count -= extra;
      wasInWord = inWord;
    }
    count -= extra;
  }
  return count;
}

export function edgesInRuns(runs: readonly Run[]): number {
  return edgesAtLeast(runs, 2);
}

/** Where each row is named by one word, each further word is a target. */
export function edgesInRows(rows: readonly Located[]): number {
  const isSpaced = !/^[^{]*[,;\t|]/.test(rows[0]?.text ?? '');
  const named = isSpaced ? /^[\s*>→-]*\w+\s/ : /^[\s|\\*@>→-]*\w+ *[,;\t|]/;
  return rows.every(({ text }) => named.test(text) && !/[#/]/.test(text))
    ? edgesAtLeast(rows, 1)
    : 0;
}
