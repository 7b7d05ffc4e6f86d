/** The automaton's name, and as many tabs as fit. */
import type { ReactElement } from 'react';
import { sourceName } from '../session/banner.js';
import { hints, relabelled } from '../session/hints.js';
import { showsAutomaton } from '../session/pages.js';
import { tabOf } from '../session/session.js';
import type { Session } from '../session/session.js';
import { digitOf } from '../session/view.js';
import type { Tab } from '../session/view.js';
import { joined, line, lineWidth, span, spread } from '../text/line.js';
import type { Line } from '../text/line.js';
import { range } from '../text/numbers.js';
import { LineText } from './Lines.js';
import { useSession } from './stage.js';

/** A name is cut no shorter than this before tabs are left out. */
const LEAST_NAME = 12;

function tabLine({ title }: Tab, index: number, isOpen: boolean): Line {
  const digit = digitOf(index);
  if (isOpen) return line(span(`[${digit ? `${digit} ` : ''}${title}]`, 'selected'));
  return line(span(digit ?? '', 'strong'), span(digit ? ` ${title}` : title, 'dim'));
}

/** The first `count` tabs, of which the last gives way to the open one, and the key for the rest. */
function tabsLine(session: Session, count: number, gap: string): Line {
  const { tabs } = session;
  const open = tabs.indexOf(tabOf(session));
  const shown = open < count ? range(0, count) : [...range(0, count - 1), open];
  const lines = shown.map((index) => tabLine(tabs[index], index, index === open));
  return joined(count < tabs.length ? [...lines, hints(relabelled('views', 'more'))] : lines, gap);
}

function headerLine(session: Session, width: number): Line {
  if (!showsAutomaton(session)) {
    return line(span('nfastep', 'strong'), span(' · a step-debugger for finite automata', 'dim'));
  }
  const { model, tabs } = session;
  const name = line(span(sourceName(model.document.file), 'strong'));
  const full = line(name, span(` · ${model.kind()}`, 'dim'));
  // The name may have a quarter of the line, and all that the tabs then leave.
  const kept = Math.min(lineWidth(full), Math.max(LEAST_NAME, Math.ceil(width / 4)));
  const fits = (text: Line): boolean => lineWidth(text) + kept < width;
  const count = range(1, tabs.length + 1).findLast((n) => fits(tabsLine(session, n, ' '))) ?? 1;
  const airy = tabsLine(session, count, '  ');
  const right = lineWidth(airy) + lineWidth(full) < width ? airy : tabsLine(session, count, ' ');
  return spread(lineWidth(full) + lineWidth(right) < width ? full : name, line(' ', right), width);
}

export function Header({ width }: { width: number }): ReactElement {
  return <LineText spans={headerLine(useSession(), width)} />;
}
