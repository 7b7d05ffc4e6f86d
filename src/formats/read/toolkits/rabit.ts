/** RABIT's `.ba`: the start, then `symbol,source->target` lines, then the accepting states. */
import { NoAutomatonError } from '../../../automaton/errors.js';
import type { Draft } from '../../draft.js';
import type { Located } from '../../source.js';
import { warnOfEpsilon } from './words.js';

/** `[0]` is called 0, and `[0][1]` keeps its brackets. */
function state(written: string, at: number): Located {
  return { text: written.trim().replace(/^\[([^[\]]+)\]$/, '$1'), at };
}

export function read(draft: Draft): void {
  const { source, findings } = draft;
  const [starts, finals]: Located[][] = [[], []];
  let first: Located | undefined;
  draft.hasFixedColumns = true;
  for (const { text, at } of source.lines()) {
    if (text.startsWith('%')) continue;
    const [comma, arrow] = [text.indexOf(','), text.indexOf('->')];
    if (arrow < 0 && (comma < 0 || text.trimStart().startsWith('['))) {
      (first ? finals : starts).push(state(text, at));
    } else if (comma < 0 || arrow < comma || finals.length > 0) {
      const hint = 'Write each edge as a,[p]->[q], before the accepting states.';
      findings.error(at, 'this line is not an edge in its place', hint);
    } else {
      const from = state(text.slice(comma + 1, arrow), at + comma + 1);
      first ??= from;
      const symbol = { text: text.slice(0, comma).trim(), at };
      warnOfEpsilon(draft, symbol, 'RABIT');
      draft.edge(from, { ...symbol, kind: 'symbol' }, state(text.slice(arrow + 2), at + arrow + 2));
    }
  }
  if (!first) {
    const prose = starts.find(({ at }) => /^\s*[^\s[]+\s+\S/.test(source.lineAt(at).text));
    const hint = 'A file of RABIT has edges such as a,[p]->[q].';
    if (prose)
      throw new NoAutomatonError(source.diagnostic(prose.at, 'this is no state and no edge', hint));
    // With no edge between the two lists, only the first line starts.
    for (const final of starts.splice(1)) finals.push(final);
  }
  for (const start of starts.length > 0 || !first ? starts : [first]) draft.start(start);
  for (const final of finals) draft.accept(final);
  if (finals.length > 0) return;
  const end = source.text.trimEnd().length;
  for (const text of draft.states.names()) draft.accept({ text, at: end });
  findings.guess(end, 'no accepting state is listed, so all accept, as in RABIT');
}
