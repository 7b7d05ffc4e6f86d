/** The native format: labelled lines, and a body that is an edge list or a transition table. */
import type { Draft } from '../draft.js';
import type { Located, Source } from '../source.js';
import { noteSetNames, readEdgeList } from './native/edge-list.js';
import { applyHeader, headerOf, sectionOf, sentenceOf } from './native/headers.js';
import type { Header, Keyword } from './native/headers.js';
import { SetNames } from './native/set-names.js';
import { LINES_LOOKED_AT, looksLikeTable, readTable } from './native/table.js';
import { linesOf, runAt } from './native/runs.js';
import { attempt, Slip } from './native/tokens.js';

interface Parts {
  readonly headers: Header[];
  readonly body: Located[];
  /** The first line of the body, if no header comes before it. */
  readonly top: Located | undefined;
}

function partsOf(source: Source): Parts {
  const headers: Header[] = [];
  const body: Located[] = [];
  // Where a start is labelled, `# states` with its space is a comment.
  const spaced = !/^[^\S\n]*(start|init|q0\s*=)|^[^\S\n]*\*?\s?(->|→)/im.test(source.text);
  let section: Keyword | undefined;
  let statesSeen = false;
  let top: Located | undefined;
  for (let at = 0; at < source.text.length;) {
    const isInBody = body.length >= LINES_LOOKED_AT && (section ?? 'transitions') === 'transitions';
    const run = isInBody ? runAt(source.text, at) : undefined;
    const line = run ?? source.lineAt(at);
    at += line.text.length + 1;
    if (run) body.push(run);
    if (run || !/\S/.test(line.text)) continue;
    if (/^\s*(#|\/\/)/.test(line.text)) {
      const opened = sectionOf(line, spaced);
      if (opened === 'accept') headers.push({ keyword: opened, value: { text: '', at: line.at } });
      section = opened ?? section;
      continue;
    }
    if (/^\s*(```|sep=.\s*$)/.test(line.text)) continue;
    const header: Header | undefined =
      headerOf(line, statesSeen) ??
      (body.length > 0 && line.text.includes(' state') ? sentenceOf(line) : undefined);
    if (header) {
      headers.push(header);
      statesSeen ||= header.keyword === 'states';
      section = undefined;
    } else if (section && section !== 'transitions' && !/\S\s*(->|→|=>)/.test(line.text)) {
      headers.push({ keyword: section, value: line });
    } else if (body.push(line) === 1 && headers.length === 0) {
      top = line;
    }
  }
  return { headers, body, top };
}

export async function read(draft: Draft): Promise<void> {
  const { headers, body, top } = partsOf(draft.source);
  const forced = ['table', 'csv', 'markdown'].includes(draft.options.from ?? '');
  const isTable = looksLikeTable(body) || (forced && body.length > 0);
  const sets = isTable
    ? await readTable(linesOf(body, draft.source), top !== undefined, draft)
    : new SetNames();
  if (!isTable) {
    draft.startHint = 'Label the header lines, as in "start: q0" and "accept: q2".';
    noteSetNames(body, draft, sets);
  }
  // The list of states comes first, since it may name states by sets.
  const first = (header: Header): number => Number(header.keyword !== 'states');
  for (const header of headers.toSorted((a, b) => first(a) - first(b))) {
    const slip = attempt(() => applyHeader(header, draft, sets));
    if (slip instanceof Slip) draft.findings.error(slip.at, slip.message, slip.hint);
  }
  // With a header broken, every edge could seem wrong.
  draft.findings.settle();
  if (!isTable) readEdgeList(body, top, draft, sets);
}
