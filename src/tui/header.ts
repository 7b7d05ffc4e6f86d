import { basename } from 'node:path';
import type { State } from '../debugger/state.js';
import { TABS, titleOf, VIEWS } from '../debugger/views.js';
import { clip, line, lineWidth, span, spread } from '../text/line.js';
import type { Line } from '../text/line.js';
import { joined } from './hints.js';

export function nameOf(file: string): string {
  return file.startsWith('regex:') ? file : basename(file.replace(/^example:/, ''));
}

export function header(state: State, width: number): Line {
  if (state.page?.kind === 'picker') {
    return line(span('nfastep', 'strong'), span(' · a step-debugger for finite automata', 'dim'));
  }
  const { document, kind } = state.trial.model;
  const name = line(span(nameOf(document.file), 'strong'));
  const full = line(name, span(` · ${kind()}`, 'dim'));
  const tabs = (gap: string, letters = Infinity): Line =>
    joined(
      TABS.map((tab, i) =>
        tab === VIEWS[state.view].tab
          ? line(span(`[${i + 1} ${titleOf(tab)}]`, 'selected'))
          : line(
              span(String(i + 1), 'strong'),
              span(
                ` ${titleOf(tab).length > letters ? titleOf(tab).slice(0, 3) : titleOf(tab)}`,
                'dim',
              ),
            ),
      ),
      gap,
    );
  const forms = [
    [full, tabs('  ')],
    [name, tabs('  ')],
    [clip(name, 26), tabs(' ')],
  ];
  const [left, right] = forms.find(([a, b]) => lineWidth(a) + lineWidth(b) < width) ?? [
    name,
    tabs(' ', 5),
  ];
  return spread(left, line(' ', right), width);
}
