import type { ReactElement } from 'react';
import { UnderInput } from '../../components/InputPanel.js';
import { useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, FRAME_WIDTH, Panel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { hints } from '../../session/hints.js';
import { span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { followedIn } from '../run/follow.js';
import { momentOf } from '../run/moment.js';
import { TrellisPanel } from './TrellisView.js';
import { treeLines } from './tree-lines.js';
import { TREE_ROWS } from './tree.js';

function TreePanel({ foot }: { foot: Line }): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const thread = followedIn(session);
  const inside = { width: width - FRAME_WIDTH, height: height - FRAME_HEIGHT };
  const tree = treeLines(momentOf(session), inside, thread?.path);
  if (!tree) return <TrellisPanel title="Tree, folded into a trellis" foot={foot} />;
  const note = `✗ dead end  ✓ accepts  ━ ${thread ? 'the followed thread' : 'an accepting path'}`;
  return (
    <Panel id="tree" title="Tree" note={span(note, 'dim')} foot={foot}>
      {() => tree}
    </Panel>
  );
}

export default function TreeView(): ReactElement {
  const keys = hints(['t', 'trellis'], ['d', 'derivation']);
  return (
    <UnderInput wanted={TREE_ROWS}>{(verdict) => <TreePanel foot={verdict ?? keys} />}</UnderInput>
  );
}
