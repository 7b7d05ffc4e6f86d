/** Grail: `(START) |- 0`, `0 a 1` and `1 -| (FINAL)`. */
import type { Draft } from '../../draft.js';
import { wordsOf } from './words.js';

export function read(draft: Draft): void {
  draft.hasFixedColumns = true;
  draft.startHint = 'Add a line such as "(START) |- 0".';
  // Grail has no ε. This is what Vcsn writes for it.
  draft.labels.declareEpsilon('@epsilon');
  for (const line of draft.source.lines()) {
    const words = wordsOf(line, (_, index) => index === 1);
    if (words.length === 0) continue;
    const [from, symbol, to] = words;
    const isMarked = words.some(({ text }) => /^(\((START|FINAL)\)|\|-|-\|)$/.test(text));
    if (words.length === 3 && from.text === '(START)' && symbol.text === '|-') draft.start(to);
    else if (words.length === 3 && to.text === '(FINAL)' && symbol.text === '-|')
      draft.accept(from);
    else if (words.length === 3 && !isMarked) draft.edge(from, { ...symbol, kind: 'symbol' }, to);
    else
      draft.findings.error(
        from.at,
        'this is not an instruction of Grail',
        'Write: source symbol target.',
      );
  }
}
