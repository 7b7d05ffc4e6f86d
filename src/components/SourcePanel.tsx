/** The file, with `▸` on the edges just taken and `!` on lines under suspicion. */
import type { ReactElement, ReactNode } from 'react';
import { hints } from '../session/hints.js';
import { suspectLines } from '../session/outcome.js';
import { SOURCE_PANEL } from '../session/scrolling.js';
import { focusOf } from '../session/session.js';
import { line, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { Columns, REST, Rows, useSize } from './Layout.js';
import { Panel } from './Panel.js';
import { hasRoomBeside, NARROWEST_SOURCE, SOURCE_SHARE, sourceWidth } from './source-room.js';
import { useSession } from './stage.js';
import type { Viewport } from './viewport.js';

/** Columns for the two marks and the space after the line's number. */
const GUTTER = 3;

export function SourcePanel(): ReactElement {
  const session = useSession();
  const listing = session.model.source();
  const { rows } = listing;
  const focus = focusOf(session);
  const suspects = suspectLines(session);
  const rowOfLine = (wanted: number): number => rows.findIndex((row) => row.line === wanted);
  const taken = new Set(
    focus.line ? [rowOfLine(focus.line)] : focus.edges.map((edge) => listing.rowOf(edge)),
  );
  const [follow = suspects.length > 0 ? rowOfLine(suspects[0]) : listing.rowOf(0)] = taken;
  const lines = (view: Viewport): Line[] => {
    const shown = view.rows(rows.length, view.height, follow, follow - Math.floor(view.height / 3));
    const numbers = shown.map((row) => String(rows[row].line || ''));
    const digits = Math.max(
      String(rows.at(-1)?.line || '').length,
      ...numbers.map(({ length }) => length),
    );
    const longest = Math.max(0, ...shown.map((row) => rows[row].text.length));
    const left = view.columns(longest, view.width - digits - GUTTER);
    return shown.map((row, i) => {
      const { text } = rows[row];
      const [isTaken, isSuspect] = [taken.has(row), suspects.includes(rows[row].line)];
      const style = isSuspect ? 'bad' : isTaken ? 'fresh' : /^\s*#\s/.test(text) ? 'dim' : 'plain';
      return line(
        span(isTaken ? '▸' : ' ', 'fresh'),
        span(numbers[i].padStart(digits), 'dim'),
        span(isSuspect ? '! ' : '  ', 'bad'),
        span(text.slice(left, left + 4 * view.width).replaceAll('\t', '  '), style),
      );
    });
  };
  const note = session.broken
    ? span('the last good version', 'bad')
    : span(listing.listsEdges ? 'as edges' : '', 'dim');
  return (
    <Panel
      id={SOURCE_PANEL}
      title="Source"
      note={note}
      foot={session.editable ? hints('edit') : ''}
    >
      {lines}
    </Panel>
  );
}

/** The source stands beside the view where there is room for `wanted` columns, else under it on request. */
export function WithSource({
  wanted,
  children,
}: {
  wanted?: number;
  children: ReactNode;
}): ReactElement {
  const { showsSource } = useSession();
  const { width, height } = useSize();
  const isBeside =
    hasRoomBeside(width) && (showsSource || width - NARROWEST_SOURCE >= (wanted ?? 0));
  const Split = isBeside ? Columns : Rows;
  const under = showsSource ? Math.max(4, Math.floor(height * SOURCE_SHARE)) : 0;
  return (
    <Split sizes={[REST, isBeside ? sourceWidth(width, wanted) : under]}>
      {children}
      <SourcePanel />
    </Split>
  );
}
