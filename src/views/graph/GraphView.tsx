import type { ReactElement, ReactNode } from 'react';
import { AutomatonPanel } from '../../components/AutomatonPanel.js';
import { UnderInput } from '../../components/InputPanel.js';
import { WaitingPanel } from '../../components/Panel.js';
import { WithSource } from '../../components/SourcePanel.js';
import { useSession } from '../../components/stage.js';
import type { Atlas } from '../../diagram/atlas.js';
import { SMALL_SCREEN } from '../../diagram/layout.js';
import type { Hint } from '../../session/hints.js';
import type { Job } from '../../session/job.js';
import type { Line } from '../../text/line.js';
import { momentOf } from '../run/moment.js';
import { AutomatonDiagram } from './Diagrams.js';
import { graphAtlas, styleHint } from './atlases.js';

/** The word over a picture, which is waited for, with the source beside both where it fits. */
export function PictureLayout(props: {
  job: Job<Atlas>;
  /** Gets the verdict, where the word's own panel has no room for it. */
  children: (atlas: Atlas, verdict: Line | undefined) => ReactNode;
}): ReactElement {
  const { job, children } = props;
  const { width, height } = job.value?.whole ?? SMALL_SCREEN;
  return (
    <WithSource wanted={Math.max(width + 2, SMALL_SCREEN.width)}>
      <UnderInput wanted={height}>
        {(verdict) =>
          job.value ? children(job.value, verdict) : <WaitingPanel title="Graph" job={job} />
        }
      </UnderInput>
    </WithSource>
  );
}

export default function GraphView(): ReactElement {
  const session = useSession();
  // A picture cannot be read aloud, but a table can.
  if (session.isPlain) return <AutomatonPanel live={momentOf(session).set} />;
  const keys: Hint[] = [styleHint(session), ['d', 'the DFA so far']];
  return (
    <PictureLayout job={graphAtlas(session)}>
      {(atlas, foot) => <AutomatonDiagram atlas={atlas} foot={foot} keys={keys} />}
    </PictureLayout>
  );
}
