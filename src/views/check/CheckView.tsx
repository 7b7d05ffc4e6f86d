import type { ReactElement } from 'react';
import type { Item } from '../../checking/report-items.js';
import { Panel, WaitingPanel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import { line, span, wrap } from '../../text/line.js';
import type { Line, Span } from '../../text/line.js';
import { grouped, plural } from '../../text/phrases.js';
import { selectedRow } from './selection.js';

/** A section with nothing in it says so, or how to fill it. */
const EMPTY: Record<Item['section'], string | undefined> = {
  Comparison: 'None. Pass --against SOURCE, or add a line "should match: PATTERN".',
  'Test words': 'None. Pass --tests FILE, or add a line "should accept: WORDS".',
  Lint: 'No findings.',
  'Edges that no test word uses': undefined,
};

function markOf({ outcome }: Item): Span {
  if (outcome === 'pass') return span('✓ pass ', 'good');
  if (outcome === 'fail') return span('✗ FAIL ', 'bad');
  return outcome === 'warn' ? span('! warn ', 'fresh') : span('       ');
}

function listLines(items: readonly Item[], selected: number, view: Viewport): Line[] {
  const rows: (() => Line)[] = [];
  let follow = 0;
  for (const [section, empty] of Object.entries(EMPTY)) {
    const indexes = [...items.keys()].filter((index) => items[index].section === section);
    if (indexes.length === 0 && empty === undefined) continue;
    rows.push(() => line(span(section, 'strong')));
    if (indexes.length === 0) rows.push(() => line('  ', span(empty ?? '', 'dim')));
    for (const index of indexes) {
      const item = items[index];
      const text = (): Line => line(item.line ? span(`line ${item.line}: `, 'dim') : [], item.text);
      if (index !== selected) {
        rows.push(() => line('  ', markOf(item), text()));
        continue;
      }
      follow = rows.length;
      // The selected row is shown whole.
      wrap(text(), view.width - 9, 4).forEach((part, i) => {
        const strong = part.map((piece): Span => ({ ...piece, style: 'selected' }));
        rows.push(() =>
          line(i === 0 ? line(span('▸ ', 'strong'), markOf(item)) : ' '.repeat(9), strong),
        );
      });
    }
  }
  return view.rows(rows.length, view.height, follow).map((row) => rows[row]());
}

export default function CheckView(): ReactElement {
  const session = useSession();
  const { model } = session;
  const report = model.report().value;
  if (!report) return <WaitingPanel title="Check" job={model.report()} />;
  const items = model.items();
  const count = (outcome: Item['outcome']): number =>
    items.filter((item) => item.outcome === outcome).length;
  const note = line(
    span(`${grouped(count('pass'))} passed`, report.ok ? 'good' : 'plain'),
    ' · ',
    span(`${grouped(count('fail'))} failed`, report.ok ? 'plain' : 'bad'),
    ` · ${plural(count('warn'), 'warning')}`,
  );
  return (
    <Panel id="check" title="Check" note={note}>
      {(view) => listLines(items, selectedRow(session), view)}
    </Panel>
  );
}
