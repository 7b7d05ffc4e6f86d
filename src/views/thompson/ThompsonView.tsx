import type { ReactElement } from 'react';
import type { Stretch } from '../../algorithms/pumping.js';
import type { State } from '../../automaton/automaton.js';
import { withEpsilon } from '../../automaton/pattern.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import { REST, Rows } from '../../components/Layout.js';
import { FRAME_HEIGHT, Panel, WaitingPanel } from '../../components/Panel.js';
import { WithSource } from '../../components/SourcePanel.js';
import { useSession } from '../../components/stage.js';
import type { Look } from '../../diagram/draw.js';
import { newEdgeText, rewritingText } from '../../handouts/thompson.js';
import { cursorOf } from '../../session/session.js';
import { line, lineWidth, spaces, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { grouped, plural } from '../../text/phrases.js';
import { growthOf, thompsonAtlas } from './growth.js';
import type { Growth } from './growth.js';

interface Props {
  growth: Growth;
  step: number;
}

const MAX_LISTED = 200;

/** The text, with a row of marks under the part. A long pattern is shown round that part's end. */
function markedLines(text: string, { from, to }: Stretch, width: number): Line[] {
  const first = clamp(to - Math.floor(width * 0.7), 0, text.length - width + 8);
  const cut = (start: number, end: number): string =>
    text.slice(Math.max(first, start), Math.min(first + 2 * width, end));
  const before = line(first > 0 ? '…' : '', cut(0, from));
  const part = line(span(cut(from, to), 'fresh'));
  return [
    line(before, part, cut(to, Infinity)),
    line(spaces(lineWidth(before)), span('^'.repeat(lineWidth(part)), 'fresh')),
  ];
}

function PatternPanel({ growth, step }: Props): ReactElement {
  const { model } = useSession();
  const { pattern, nfa, steps } = growth.construction;
  const part = growth.partAt(step);
  const isRewritten = step > 0 || growth.firstPart === 1;
  const text = withEpsilon(
    (isRewritten ? pattern : (model.document.pattern ?? pattern)).text,
    nfa.epsilon,
  );
  const note = part
    ? `part ${grouped(step - growth.firstPart + 1)} of ${grouped(steps.length)}`
    : '';
  return (
    <Panel id="pattern" title="Pattern" note={span(note, 'dim')}>
      {(view) => markedLines(text, part ?? { from: 0, to: 0 }, view.width)}
    </Panel>
  );
}

function lookAt(growth: Growth, step: number): Look {
  const part = growth.partAt(step);
  const isOutside = (state: State): boolean =>
    part !== undefined && (state < part.start || state > part.end);
  return {
    node: (state) => {
      if (growth.stepOfState(state) > step) return undefined;
      if (state === part?.start || state === part?.end) return { style: 'live', mark: 'live' };
      return { style: isOutside(state) ? 'dim' : 'plain' };
    },
    arrow: (from, to) => {
      const made = growth.stepOfEdge(from, to);
      if (made >= step) return made === step ? 'taken' : undefined;
      return isOutside(from) || isOutside(to) ? 'dim' : 'plain';
    },
  };
}

const rules = (epsilon: string): string[] => [
  `A symbol, or ${epsilon}: two states and one edge.`,
  `Union, r|s: a new start and a new end, and four ${epsilon}-edges.`,
  `Star, r*: a new start and a new end, and four ${epsilon}-edges.`,
  "Concatenation, rs: r's end and s's start become one state.",
];

function NfaPanel({ growth, step }: Props): ReactElement {
  const { size, isPlain } = useSession();
  const { construction } = growth;
  const { nfa } = construction;
  const part = growth.partAt(step);
  if (step < growth.firstPart) {
    const rewritings = step > 0 ? construction.rewritings.slice(0, MAX_LISTED) : [];
    const texts =
      rewritings.length > 0
        ? rewritings.map((it) => rewritingText(construction, it, 200))
        : rules(nfa.epsilon);
    return (
      <Panel id="edges" title={step > 0 ? 'Rewriting' : 'The rules'}>
        {(view) => view.paragraphs(...texts)}
      </Panel>
    );
  }
  if (isPlain) {
    const edges = part?.edges ?? construction.steps.slice(0, MAX_LISTED).flatMap((it) => it.edges);
    const added = edges.map((edge) => newEdgeText(construction, edge));
    return (
      <Panel id="edges" title={part ? 'New edges' : 'Edges'}>
        {(view) => view.paragraphs(added.join(', ') || 'none')}
      </Panel>
    );
  }
  const job = thompsonAtlas(growth, size);
  if (!job.value) return <WaitingPanel title="NFA" job={job} />;
  const focus = part ? [part.end, ...part.operands.map(({ end }) => end), part.start] : [0];
  const { whole } = job.value;
  const mark = whole?.style === 'boxes' ? '●' : '[n]';
  const note = part ? `${mark} ends of this part  ━ new` : plural(nfa.stateCount, 'state');
  return (
    <DiagramPanel
      title="NFA"
      note={span(note, 'dim')}
      picture={whole ?? job.value.around(growth.network, [...new Set(focus)])}
      look={lookAt(growth, step)}
      focus={focus}
      partOf={whole ? undefined : nfa.stateCount}
    />
  );
}

function ThompsonPanels(): ReactElement {
  const session = useSession();
  const job = growthOf(session.model);
  if (!job) {
    const text =
      "Thompson's construction builds an NFA from a pattern, and this source is an automaton. Press r to type a pattern.";
    return (
      <Panel id="pattern" title="Thompson">
        {(view) => view.paragraphs(text)}
      </Panel>
    );
  }
  if (!job.value) return <WaitingPanel title="Thompson" job={job} />;
  const step = Math.min(cursorOf(session).step, job.value.lastStep);
  return (
    <Rows sizes={[FRAME_HEIGHT + 2, REST]}>
      <PatternPanel growth={job.value} step={step} />
      <NfaPanel growth={job.value} step={step} />
    </Rows>
  );
}

/** The picture has the whole width, unless the source is asked for. */
export default function ThompsonView(): ReactElement {
  return (
    <WithSource wanted={Infinity}>
      <ThompsonPanels />
    </WithSource>
  );
}
