import type { Located, Source } from '../../source.js';

/** Each line that is no comment, as its words. Double quotes keep a word together. */
export function* wordsByLine(source: Source, from?: number, to?: number): Generator<Located[]> {
  for (const { text, at } of source.lines(from, to)) {
    if (/^\s*#/.test(text)) continue;
    const matches = [...text.replace(/\s#\s.*\w\w.*/, '').matchAll(/"([^"]+)"|\S+/g)];
    yield matches.map((match) => ({ text: match[1] ?? match[0], at: at + match.index }));
  }
}
