import type { TestWord } from '../../automaton/document.js';
import { Source } from '../source.js';
import { headerOf, wordsIn } from './native/headers.js';
import { attempt, Slip } from './native/tokens.js';

const VERDICT = /(?:^|[\s,;])(accept|reject)(?:ed|s)?\s*$/i;

/** One word a line, perhaps followed by `accept` or `reject`; or `should` lines. */
export function readTestWords(file: string, text: string): TestWord[] {
  const source = new Source(file, text);
  const tests: TestWord[] = [];
  for (const line of source.lines()) {
    if (/^\s*#(\s|$)/.test(line.text)) continue;
    const place = { file, line: source.lineOf(line.at) };
    const header = headerOf(line, false);
    if (header?.keyword === 'should match') {
      throw source.error(
        line.at,
        'a file of test words cannot hold a pattern',
        'Pass it as --against regex:PATTERN.',
      );
    }
    if (header?.keyword.startsWith('should')) {
      const words = attempt(() => wordsIn(header.value, { source }));
      if (words instanceof Slip) throw source.error(words.at, words.message, words.hint);
      const expected = header.keyword === 'should accept';
      for (const word of words) {
        tests.push({
          text: word.quoted ? word.text : word.text.replace(/(?<=.),$/, ''),
          expected,
          ...place,
        });
      }
      continue;
    }
    const written = line.text.replace(/\s#\s.*/, '');
    const verdict = VERDICT.exec(written);
    const word = written
      .slice(0, verdict?.index)
      .trim()
      .replace(/(?<=.)[,;]$/, '');
    const expected = verdict ? verdict[1].toLowerCase() === 'accept' : null;
    tests.push({ text: word.replace(/^"([^"]*)"$/, '$1'), expected, ...place });
  }
  return tests;
}
