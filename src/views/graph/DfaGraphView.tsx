import type { ReactElement } from 'react';
import { useSession } from '../../components/stage.js';
import { hints } from '../../session/hints.js';
import { momentOf } from '../run/moment.js';
import { DfaDiagram } from './Diagrams.js';
import { PictureLayout } from './GraphView.js';
import { dfaAtlasOf } from './atlases.js';

export default function DfaGraphView(): ReactElement {
  const session = useSession();
  const { loop } = momentOf(session);
  return (
    <PictureLayout job={dfaAtlasOf(session.input)} keys={hints(['d', 'the automaton'])}>
      {(atlas, foot) => loop && <DfaDiagram atlas={atlas} moment={loop} foot={foot} />}
    </PictureLayout>
  );
}
