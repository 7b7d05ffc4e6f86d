import { edgeLine } from '../../automaton/automaton.js';
import { suspectLines, takenEdges } from '../../debugger/inspection.js';
import type { State } from '../../debugger/state.js';
import { line, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { hints } from '../hints.js';
import { beside, clamp, stacked } from '../panel.js';
import type { Panel, Rect, Tile } from '../panel.js';

const NARROWEST = 32;

/** Whether a body this wide keeps a full view beside the source. */
export function hasRoomBeside(width: number): boolean {
  return width >= 76 + NARROWEST;
}

/** The file, with `▸` on the edges just taken and `!` on lines under suspicion. */
export function sourcePanel(state: State): Panel {
  const { model } = state.trial;
  const source = model.source();
  const chosen = state.view === 'check' ? model.items().at(state.item)?.line : undefined;
  const taken = new Set(
    chosen ? [chosen] : takenEdges(state).map((edge) => edgeLine(model.nfa, edge)),
  );
  const suspects = suspectLines(state);
  const [follow = suspects[0] ?? model.nfa.origin?.edgeLine[0] ?? 1] = taken;
  const digits = String(source.length).length;
  return {
    title: 'Source',
    note: span(state.broken ? 'the last good version' : '', 'bad'),
    foot: state.editable ? hints('edit') : '',
    lines: (view) => {
      const rows = view.rows(
        source.length,
        view.height,
        follow - 1,
        follow - 1 - Math.floor(view.height / 3),
      );
      const longest = Math.max(0, ...rows.map((row) => source[row].length));
      const left = view.columns(longest, view.width - digits - 3);
      return rows.map((row): Line => {
        const [isTaken, isSuspect] = [taken.has(row + 1), suspects.includes(row + 1)];
        const text = source[row]
          .slice(left, left + 4 * view.width)
          .replaceAll('\t', '  ')
          .replace(/&#13;$/, '');
        const style = isSuspect
          ? 'bad'
          : isTaken
            ? 'fresh'
            : /^\s*#\s/.test(source[row])
              ? 'dim'
              : 'plain';
        return line(
          span(isTaken ? '▸' : ' ', 'fresh'),
          span(String(row + 1).padStart(digits), 'dim'),
          span(isSuspect ? '! ' : '  ', 'bad'),
          span(text, style),
        );
      });
    },
  };
}

/** The width of a column for the source, where the rest wants `wanted` cells. */
export function sourceWidth(body: Rect, wanted = 80): number {
  return clamp(body.width - wanted, NARROWEST, Math.floor(body.width * 0.4));
}

/** Gives the source its place: beside the view where there is room, else under it on request. */
export function withSource(
  state: State,
  body: Rect,
  view: (rect: Rect) => Tile[],
  wanted?: number,
): Tile[] {
  const isBeside =
    hasRoomBeside(body.width) && (state.showsSource || body.width - NARROWEST >= (wanted ?? 0));
  if (!isBeside && !state.showsSource) return view(body);
  const [main, rest] = isBeside
    ? beside(body, body.width - sourceWidth(body, wanted))
    : stacked(body, body.height - Math.max(4, Math.floor(body.height * 0.4)));
  return [...view(main), { ...rest, panel: sourcePanel(state) }];
}
