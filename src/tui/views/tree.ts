import { momentAt } from '../../debugger/run-moment.js';
import type { Moment } from '../../debugger/run-moment.js';
import { cursorOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import { derivationHead, derivationTerm, firstTerm } from '../../simulation/derivation.js';
import { line, lineWidth, spaces, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { hints } from '../hints.js';
import type { Panel, Rect, Tile, Viewport } from '../panel.js';
import { treeLines } from '../panels/tree.js';
import { trellisLines } from '../panels/trellis.js';
import { underInput } from './with-input.js';

function derivationLines({ run, cursor }: Moment, view: Viewport): Line[] {
  const head = line(derivationHead(run, view.width >> 2));
  const first = firstTerm(run);
  const count = cursor.step - first + 1;
  if (count <= 0) return [head];
  return view.rows(count, view.height, count - 1).map((row) => {
    const term = derivationTerm(run, first + row, view.width - lineWidth(head) - 8);
    return line(
      row === 0 ? head : spaces(lineWidth(head)),
      ' = ',
      span(term, row === count - 1 ? 'fresh' : 'plain'),
    );
  });
}

function panelFor(state: State, inner: Rect): Panel {
  const moment = momentAt(state.trial.run, cursorOf(state));
  const { view } = state;
  const foot = hints(
    ['trellis', view === 'trellis' ? 'tree' : 'trellis'],
    ['derivation', view === 'derivation' ? 'tree' : 'derivation'],
  );
  if (view === 'derivation')
    return { title: 'Derivation', foot, lines: (port) => derivationLines(moment, port) };
  const tree = view === 'tree' && treeLines(moment, inner.width, inner.height);
  if (tree) {
    return {
      title: 'Tree',
      note: span('✗ dead end  ✓ accepts  ━ an accepting path', 'dim'),
      foot,
      lines: () => tree,
    };
  }
  return {
    title: view === 'tree' ? 'Tree, folded into a trellis' : 'Trellis',
    note: span('threads by state  ✗ die  [ ] accepting path', 'dim'),
    foot,
    lines: (port) => trellisLines(moment, port),
  };
}

export function treeView(state: State, body: Rect): Tile[] {
  return underInput(state, body, 14, (inner) => panelFor(state, inner));
}
