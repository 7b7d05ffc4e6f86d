/** RABIT's `.ba`: the start, then `symbol,source->target` lines, then the accepting states. */
import type { Draft } from '../../draft.js';
import type { Located } from '../../source.js';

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
    const [comma, arrow] = [text.indexOf(','), text.indexOf('->')];
    if (arrow < 0 && (comma < 0 || text.trimStart().startsWith('['))) {
      (first ? finals : starts).push(state(text, at));
    } else if (comma < 0 || arrow < comma || finals.length > 0) {
      const hint = 'Write each edge as a,[p]->[q], before the accepting states.';
      findings.error(at, 'this line is not an edge in its place', hint);
    } else {
      const from = state(text.slice(comma + 1, arrow), at + comma + 1);
      first ??= from;
      draft.edge(
        from,
        { text: text.slice(0, comma).trim(), at, kind: 'symbol' },
        state(text.slice(arrow + 2), at + arrow + 2),
      );
    }
  }
  for (const start of starts.length > 0 || !first ? starts : [first]) draft.start(start);
  for (const final of finals) draft.accept(final);
  if (finals.length > 0) return;
  const end = source.text.trimEnd().length;
  for (const text of draft.states.names()) draft.accept({ text, at: end });
  findings.guess(end, 'no accepting state is listed, so all accept, as in RABIT');
}
