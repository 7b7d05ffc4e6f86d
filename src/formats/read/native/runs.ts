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

const CACHE_SIZE = 2 ** 18;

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

function isSeparator(code: number): boolean {
  return code === SPACE || code === NEWLINE || code === COMMA || code === TAB;
}

/** Reads the runs of one file, in its order. */
export class RunReader {
  private readonly text: string;
  /** Where the word that was last read ends. */
  private end = 0;
  /**
   * Cutting out a name and looking it up is most of the cost, so recent names are kept by their
   * hash: the offset of a mention, which is never 0 in a run, and the state's id.
   */
  private readonly mentions = new Int32Array(CACHE_SIZE);
  private readonly ids = new Int32Array(CACHE_SIZE);

  constructor(private readonly draft: Draft) {
    this.text = draft.source.text;
  }

  add(run: Run): void {
    const { draft, text } = this;
    const symbols: number[] = [];
    for (let at = run.at; at < run.at + run.text.length; at = this.end + 1) {
      const from = this.stateAt(at);
      const mayBeList = text.charCodeAt(this.end) !== COMMA;
      let count = 0;
      do symbols[count++] = this.labelAt(this.end + 1);
      while (mayBeList && text.charCodeAt(this.end) === COMMA);
      if (text.charCodeAt(this.end + 1) === HYPHEN) this.end += ' ->'.length;
      do {
        const to = this.stateAt((at = this.end + 1));
        for (let i = 0; i < count; i++) draft.edgeOf(from, symbols[i], to, at);
      } while (text.charCodeAt(this.end) !== NEWLINE);
    }
  }

  private labelAt(at: number): number {
    for (this.end = at; !isSeparator(this.text.charCodeAt(this.end));) this.end++;
    return this.draft.labels.idOf(this.text.slice(at, this.end), at, 'list');
  }

  private stateAt(at: number): number {
    const { text } = this;
    let end = at;
    let hash = 0;
    for (let code; !isSeparator((code = text.charCodeAt(end))); end++)
      hash = (hash * 11 + code) % CACHE_SIZE;
    this.end = end;
    const known = this.mentions[hash];
    let same = 0;
    while (at + same < end && text.charCodeAt(at + same) === text.charCodeAt(known + same)) same++;
    if (known === 0 || at + same < end || !isSeparator(text.charCodeAt(known + same))) {
      this.mentions[hash] = at;
      this.ids[hash] = this.draft.states.idOf(text.slice(at, end), at);
    }
    return this.ids[hash];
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
