import type { Located, Source } from '../../source.js';

export interface Word extends Located {
  /** In quotes, no character has a special meaning. */
  readonly isQuoted: boolean;
}

const QUOTED = /"((?:[^"\\\n]|\\.)*)"/y;
const CONTINUATION = /\\[^\S\n]*\n/y;
const [NEWLINE, SPACE, QUOTE, HASH, BACKSLASH, NO_BREAK_SPACE] = [10, 32, 34, 35, 92, 160];

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function endsWord(code: number): boolean {
  return code <= SPACE || code === HASH || code === QUOTE || code === NO_BREAK_SPACE;
}

/** Calls `visit` with the words of each line from `from` to `to`. A final `\` joins two lines. */
export function forEachLine(
  source: Source,
  from: number,
  to: number,
  visit: (words: Word[]) => void,
): void {
  const { text } = source;
  let words: Word[] = [];
  for (let at = from; at < to;) {
    const code = text.charCodeAt(at);
    if (code === NEWLINE && words.length > 0) {
      visit(words);
      words = [];
    } else if (code === HASH) {
      const lineEnd = text.indexOf('\n', at);
      at = lineEnd < 0 ? to : lineEnd;
    } else if (code === QUOTE) {
      const match = matchAt(QUOTED, text, at);
      if (!match) throw source.error(at, 'this quote is never closed', 'Add the closing ".');
      words.push({ text: match[1].replace(/\\(["\\])/g, '$1'), at, isQuoted: true });
      at += match[0].length;
    } else if (endsWord(code)) {
      at++;
    } else {
      let end = at + 1;
      while (end < to && !endsWord(text.charCodeAt(end))) end++;
      const joint = text.charCodeAt(end - 1) === BACKSLASH && matchAt(CONTINUATION, text, end - 1);
      if (joint) end--;
      if (end > at) words.push({ text: text.slice(at, end), at, isQuoted: false });
      at = joint ? end + joint[0].length : end;
    }
  }
  if (words.length > 0) visit(words);
}
