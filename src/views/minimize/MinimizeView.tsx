import type { ReactElement } from 'react';
import { targetIn } from '../../algorithms/dfa.js';
import { shownSymbol } from '../../automaton/notation.js';
import { AutomatonPanel } from '../../components/AutomatonPanel.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import { Columns, REST, Rows, useSize } from '../../components/Layout.js';
import { FRAME_HEIGHT, Panel, WaitingPanel } from '../../components/Panel.js';
import { useSession } from '../../components/stage.js';
import { marks, pointed, tableLines } from '../../components/table.js';
import type { Table } from '../../components/table.js';
import type { Viewport } from '../../components/viewport.js';
import type { Look } from '../../diagram/draw.js';
import { blockText, symbolsText } from '../../handouts/minimal.js';
import { aligned, joined, line, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import { clamp } from '../../text/numbers.js';
import { grouped, plural } from '../../text/phrases.js';
import { DeltaPanel } from './DeltaPanel.js';
import { minimizingOf, stepIndexOf } from './minimizing.js';
import type { Minimizing } from './minimizing.js';
import { mergedAtlasOf, mergedDfaOf } from './result-picture.js';

interface Props {
  minimizing: Minimizing;
  index: number;
}

const AT_REST: Look = { node: () => ({ style: 'plain' }), arrow: () => 'plain' };
const MEMBERS_SHOWN = 8;
const BLOCKS_SHOWN = 40;
const WORD_SHOWN = 12;

function BlocksPanel({ minimizing, index }: Props): ReactElement {
  const step = minimizing.steps[index];
  const blocks = minimizing.blocksAt(index);
  const fresh = step.kind === 'split' ? blocks.indexOf(step.part) : -1;
  return (
    <Panel id="blocks" title="Blocks now" note={span(String(blocks.length), 'dim')}>
      {(view) =>
        view
          .rows(blocks.length, view.height, fresh)
          .map((i) => pointed(blockText(minimizing.dfa, blocks[i], view.width), i === fresh))
      }
    </Panel>
  );
}

/** `Round 1  by 0  {r0} {r1,r2} {r3}`. */
function roundRow(minimizing: Minimizing, index: number, isCurrent: boolean): Line[] {
  const { dfa, refinement } = minimizing;
  const step = minimizing.steps[index];
  const compared = minimizing.comparedAt(index);
  const word = compared && refinement.distinguishingWord(...compared);
  const blocks = minimizing
    .blocksAt(index)
    .slice(0, BLOCKS_SHOWN)
    .map((block) => {
      const isNew = step.kind === 'split' && block === step.part;
      return line(
        span(
          blockText(dfa, block, MEMBERS_SHOWN),
          isNew ? (isCurrent ? 'fresh' : 'strong') : 'plain',
        ),
      );
    });
  return [
    pointed(`Round ${minimizing.roundAt(index)}`, isCurrent),
    word
      ? line(span('by ', 'dim'), symbolsText(dfa, word, WORD_SHOWN))
      : line(span('no split', 'dim')),
    joined(blocks, ' '),
  ];
}

const PLAN = [
  '1. Take a complete DFA, without its unreachable states.',
  '2. Round 0 splits accepting states from the others.',
  '3. In each later round, a block splits if a symbol leads its states into different blocks.',
  '4. When nothing splits, each block becomes one state.',
];

function RoundsPanel({ minimizing, index }: Props): ReactElement {
  const first = minimizing.firstRoundStep;
  const lines = (view: Viewport): Line[] => {
    if (index < first) return view.paragraphs(...PLAN);
    const rows = view
      .rows(index - first + 1, view.height, index - first)
      .map((row) => roundRow(minimizing, first + row, first + row === index));
    const [rounds, words] = [0, 1].map((column) => aligned(rows.map((row) => row[column])));
    return rows.map((row, i) => joined([rounds[i], words[i], row[2]], '  '));
  };
  return (
    <Panel id="rounds" title="Rounds">
      {lines}
    </Panel>
  );
}

function MinimalPanel({ minimizing }: Pick<Props, 'minimizing'>): ReactElement {
  const { refinement, dfa, completion, hasLetters } = minimizing;
  const { minimal } = refinement;
  const { name } = mergedDfaOf(minimizing);
  const classes = refinement.classes();
  // The word comes first, so that a wide alphabet cannot push it out of sight.
  const table: Table = {
    rows: minimal.size,
    columns: 1 + minimal.alphabet.length,
    corner: '',
    heading: (column) =>
      column === 0
        ? span('reached by', 'dim')
        : span(shownSymbol(minimal.alphabet[column - 1]), 'strong'),
    label: (state) => line(marks(state === minimal.start, minimal.accepts(state)), name(state)),
    cell: (state, column) =>
      column === 0
        ? pointed(symbolsText(dfa, refinement.wordTo(state), WORD_SHOWN), false, 'good')
        : pointed(name(targetIn(minimal, state, column - 1)), false),
    tag: (state) =>
      hasLetters
        ? span(classes[state].slice(0, MEMBERS_SHOWN).map(completion.dfa.name).join(' '), 'dim')
        : [],
  };
  return (
    <Panel
      id="minimal"
      title="Minimal DFA"
      note={span(`${grouped(dfa.size)} → ${plural(minimal.size, 'state')}`, 'dim')}
    >
      {(view) => tableLines(table, view)}
    </Panel>
  );
}

function ResultLayout({ minimizing }: Pick<Props, 'minimizing'>): ReactElement {
  const { height } = useSize();
  const { isPlain } = useSession();
  const picture = isPlain ? undefined : mergedAtlasOf(minimizing).value?.whole;
  const tableHeight = FRAME_HEIGHT + 1 + minimizing.refinement.minimal.size;
  const fitsBoth = picture && tableHeight + FRAME_HEIGHT + picture.height <= height;
  return (
    <Rows sizes={fitsBoth ? [tableHeight, REST] : [REST]}>
      <MinimalPanel minimizing={minimizing} />
      {picture && <DiagramPanel title="Diagram" picture={picture} look={AT_REST} focus={[0]} />}
    </Rows>
  );
}

export default function MinimizeView(): ReactElement {
  const session = useSession();
  const { width, height } = useSize();
  const job = minimizingOf(session.model);
  const minimizing = job.value;
  if (!minimizing) return <WaitingPanel title="Minimize" job={job} />;
  const index = stepIndexOf(session, minimizing);
  const { kind } = minimizing.steps[index];
  if (kind === 'result') return <ResultLayout minimizing={minimizing} />;
  const rows = kind === 'intro' ? minimizing.nfa.stateCount : minimizing.dfa.size;
  const top = clamp(FRAME_HEIGHT + 1 + rows, 5, Math.ceil(height * 0.62));
  return (
    <Rows sizes={[top, REST]}>
      {kind === 'intro' ? (
        <AutomatonPanel live={[]} />
      ) : (
        <Columns sizes={[REST, index < minimizing.firstRoundStep ? 0 : Math.round(width * 0.34)]}>
          <DeltaPanel minimizing={minimizing} index={index} />
          <BlocksPanel minimizing={minimizing} index={index} />
        </Columns>
      )}
      <RoundsPanel minimizing={minimizing} index={index} />
    </Rows>
  );
}
