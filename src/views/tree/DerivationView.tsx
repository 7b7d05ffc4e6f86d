import type { ReactElement } from 'react';
import { UnderInput } from '../../components/InputPanel.js';
import { Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import type { Viewport } from '../../components/viewport.js';
import { hints } from '../../session/hints.js';
import { derivationHead, derivationTerm, firstTerm } from '../../simulation/derivation.js';
import { line, lineWidth, spaces, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { momentOf } from '../run/moment.js';
import type { Moment } from '../run/moment.js';
import { TREE_ROWS } from './tree.js';

/** The cells of ` = ` and of `δ(, )` round a term. */
const AROUND_TERM = 8;

function derivationLines({ run, cursor }: Moment, view: Viewport): Line[] {
  const head = line(derivationHead(run, view.width >> 2));
  const first = firstTerm(run);
  const count = cursor.step - first + 1;
  if (count <= 0) return [head];
  return view.rows(count, view.height, count - 1).map((row) => {
    const term = derivationTerm(run, first + row, view.width - lineWidth(head) - AROUND_TERM);
    return line(
      row === 0 ? head : spaces(lineWidth(head)),
      ' = ',
      span(term, row === count - 1 ? 'fresh' : 'plain'),
    );
  });
}

export default function DerivationView(): ReactElement {
  const moment = momentOf(useSession());
  const keys = hints(['t', 'trellis'], ['d', 'tree']);
  return (
    <UnderInput wanted={TREE_ROWS}>
      {(verdict) => (
        <Panel id="tree" title="Derivation" foot={verdict ?? keys}>
          {(view) => derivationLines(moment, view)}
        </Panel>
      )}
    </UnderInput>
  );
}
