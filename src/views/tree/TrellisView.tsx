import type { ReactElement } from 'react';
import { UnderInput } from '../../components/InputPanel.js';
import { Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { hints } from '../../session/hints.js';
import { span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { followedIn } from '../run/follow.js';
import { momentOf } from '../run/moment.js';
import { TREE_ROWS } from './tree.js';
import { trellisLines } from './trellis-lines.js';

export function TrellisPanel({ title, foot }: { title: string; foot: Line }): ReactElement {
  const session = useSession();
  const thread = followedIn(session);
  const note = `threads by state  ✗ die  [ ] ${thread ? 'followed' : 'accepting path'}`;
  return (
    <Panel id="tree" title={title} note={span(note, 'dim')} foot={foot}>
      {(view) => trellisLines(momentOf(session), view, thread?.path)}
    </Panel>
  );
}

export default function TrellisView(): ReactElement {
  const keys = hints(['t', 'tree'], ['d', 'derivation']);
  return (
    <UnderInput wanted={TREE_ROWS}>
      {(verdict) => <TrellisPanel title="Trellis" foot={verdict ?? keys} />}
    </UnderInput>
  );
}
