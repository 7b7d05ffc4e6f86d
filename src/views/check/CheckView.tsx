import type { ReactElement } from 'react';
import type { Item, Section } from '../../checking/report-items.js';
import type { Report } from '../../checking/report.js';
import { diagnosisText } from '../../checking/tutor.js';
import { Panel, WaitingPanel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import type { Session } from '../../session/session.js';
import { line, spaces, span, wrap } from '../../text/line.js';
import type { Line, Piece, Span } from '../../text/line.js';
import { grouped, plural } from '../../text/phrases.js';
import { selectedRow, showsHints } from './selection.js';

/** One with nothing in it is left out, unless it can say so, or say how to fill it. */
const SECTIONS: Record<Section, { title: string; empty?: string }> = {
  shape: { title: 'Asked for by --expect' },
  comparison: {
    title: 'Comparison',
    empty: 'None. Pass --against SOURCE, or add a line "should match: PATTERN".',
  },
  suspects: { title: 'Where to look' },
  tests: {
    title: 'Test words',
    empty: 'None. Pass --tests FILE, or add a line "should accept: WORDS".',
  },
  lint: { title: 'Lint', empty: 'No findings.' },
  unused: { title: 'Edges that no test word uses' },
};

/** Cells before a row's text: the pointer and the mark. */
const INDENT = 9;
const MAX_ROW_LINES = 4;
/** Only so many rows, and the selected one, are wrapped. The rest are made when they are in sight. */
const MAX_WRAPPED = 40;

function markOf({ outcome }: Item): Span {
  if (outcome === 'pass') return span('✓ pass ', 'good');
  if (outcome === 'fail') return span('✗ FAIL ', 'bad');
  return outcome === 'warn' ? span('! warn ', 'fresh') : span('       ');
}

function textOf({ line: number, text }: Item): Line {
  return line(number ? span(`line ${number}: `, 'dim') : [], text);
}

function wrappedRow(item: Item, isSelected: boolean, showsHint: boolean, width: number): Line[] {
  const parts = (text: Piece): Line[] => wrap(text, width - INDENT, MAX_ROW_LINES);
  const own = parts(textOf(item)).map((part) =>
    isSelected ? part.map((piece): Span => ({ ...piece, style: 'selected' })) : part,
  );
  const hint = showsHint && item.hint ? parts(span(`hint: ${item.hint}`, 'fresh')) : [];
  const lead = line(span(isSelected ? '▸ ' : '  ', 'strong'), markOf(item));
  return [...own, ...hint].map((part, i) => line(i === 0 ? lead : spaces(INDENT), part));
}

function listLines(session: Session, report: Report, view: Viewport): Line[] {
  const items = session.model.items();
  const [selected, showsHint] = [selectedRow(session), showsHints.get(session)];
  const diagnosis = diagnosisText(report);
  const rows: (() => Line)[] = [];
  let follow = 0;
  for (const [section, { title, empty }] of Object.entries(SECTIONS)) {
    const indexes = [...items.keys()].filter((index) => items[index].section === section);
    if (indexes.length === 0 && empty === undefined) continue;
    const remark = section === 'suspects' && diagnosis ? `: ${diagnosis}` : '';
    for (const part of wrap(line(span(title, 'strong'), remark), view.width, 2))
      rows.push(() => part);
    if (indexes.length === 0) rows.push(() => line('  ', span(empty ?? '', 'dim')));
    for (const index of indexes) {
      const item = items[index];
      if (index !== selected && index >= MAX_WRAPPED && !item.hint) {
        rows.push(() => line('  ', markOf(item), textOf(item)));
        continue;
      }
      for (const part of wrappedRow(item, index === selected, showsHint, view.width))
        rows.push(() => part);
      // Its last line, so that all of it is scrolled into sight.
      if (index === selected) follow = rows.length - 1;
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
      {(view) => listLines(session, report, view)}
    </Panel>
  );
}
