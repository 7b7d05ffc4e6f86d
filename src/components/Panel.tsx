/** A bordered box with a title. It asks its child for the lines that are in sight, and no others. */
import { Box } from 'ink';
import { useLayoutEffect } from 'react';
import type { ReactElement } from 'react';
import { progressText } from '../algorithms/task.js';
import type { Job } from '../session/job.js';
import { outcomeOf } from '../session/outcome.js';
import { overflows } from '../session/scrolling.js';
import type { Extent } from '../session/scrolling.js';
import { isAscii } from '../text/display.js';
import { clip, line, lineWidth, span } from '../text/line.js';
import type { Line, Piece } from '../text/line.js';
import { grouped } from '../text/phrases.js';
import { useSize } from './Layout.js';
import { LineText, PanelLines } from './Lines.js';
import { useSession, useStage } from './stage.js';
import { lookOf } from './theme.js';
import { Viewport } from './viewport.js';

/** Rows that a panel's border takes; and columns, with the margin inside it. */
export const FRAME_HEIGHT = 2;
export const FRAME_WIDTH = 4;

export interface PanelProps {
  /** Unique on the screen. */
  readonly id: string;
  readonly title: string;
  /** In the top border, on the right. */
  readonly note?: Piece;
  /** In the bottom border. */
  readonly foot?: Piece;
  /** In the bottom border, in place of the arrows that say that something is out of sight. */
  readonly more?: (view: Viewport) => Piece;
  /** `tight` has no margin inside its border; `bare` has no border. */
  readonly frame?: 'tight' | 'bare';
  /** The id of a panel whose rows stand level with these. */
  readonly scrollsWith?: string;
  readonly children: (view: Viewport) => readonly Line[];
}

function moreText({ vertical, horizontal }: Viewport): Piece {
  const side = (
    shown: Extent | undefined,
    back: string,
    on: (count: string) => string,
  ): string[] => {
    if (!overflows(shown)) return [];
    const after = shown.total - shown.first - shown.room;
    return [shown.first > 0 ? back : '', after > 0 ? on(grouped(after)) : ''];
  };
  const parts = [
    ...side(horizontal, '<', () => '>'),
    ...side(vertical, '▲', (count) => `▼ ${count} more`),
  ];
  return span(parts.filter(Boolean).join(' '), 'strong');
}

/** Text over both ends of a border's row. The left one keeps up to half the width. */
function BorderLabels(props: { row: number; left: Piece; right: Piece }): ReactElement {
  const room = useSize().width - 2;
  const padded = (piece: Piece, cells: number): Line =>
    lineWidth(line(piece)) === 0 || cells < 5 ? [] : line(' ', clip(piece, cells - 2), ' ');
  const right = padded(props.right, room - Math.min(lineWidth(line(props.left)) + 3, room >> 1));
  const left = padded(props.left, room - lineWidth(right));
  return (
    <Box
      position="absolute"
      marginTop={props.row}
      marginLeft={1}
      width={room}
      justifyContent="space-between"
    >
      <LineText spans={left} />
      <LineText spans={right} />
    </Box>
  );
}

export function Panel(props: PanelProps): ReactElement | null {
  const { id, title, note = '', foot = '', frame, scrollsWith: scrollId = id } = props;
  const session = useSession();
  const { shown, colour } = useStage();
  const { width, height } = useSize();
  const isBare = frame === 'bare';
  const view = new Viewport(
    width - (frame ? FRAME_WIDTH / 2 : FRAME_WIDTH),
    height - (isBare ? 0 : FRAME_HEIGHT),
    session.scrolls.get(scrollId),
  );
  const fits = view.height > 0 && view.width > 0;
  const content = fits ? props.children(view).slice(0, view.height) : [];
  const lines = Array.from(content, (text?: Line) => clip(text ?? [], view.width));
  useLayoutEffect(() => {
    const { vertical, horizontal } = view;
    const panel = {
      id,
      scrollId,
      title,
      note: line(note),
      lines,
      width,
      height,
      vertical,
      horizontal,
    };
    return fits ? shown(panel) : undefined;
  });
  if (!fits) return null;
  const body = <PanelLines lines={lines} />;
  if (isBare)
    return (
      <Box paddingX={1} flexDirection="column">
        {body}
      </Box>
    );
  const { color } = lookOf(outcomeOf(session)?.ok ? 'good' : 'dim', colour);
  return (
    <>
      <Box
        height={height}
        flexDirection="column"
        paddingX={frame ? 0 : 1}
        borderStyle={isAscii() ? 'classic' : 'round'}
        borderColor={color}
        borderDimColor={!color}
      >
        {body}
      </Box>
      <BorderLabels
        row={0}
        left={span(title, id === session.focus ? 'selected' : 'strong')}
        right={note}
      />
      <BorderLabels row={height - 1} left={foot} right={(props.more ?? moreText)(view)} />
    </>
  );
}

/** In place of a panel whose job is not done, or has ended at a limit. */
export function WaitingPanel(props: {
  title: string;
  job: Job<unknown>;
  failure?: string;
  foot?: Piece;
}): ReactElement {
  const { title, job, failure, foot } = props;
  const progress = job.progress ? `: ${progressText(job.progress)}` : '';
  const going = useSession().halted ? 'Stopped. Open this view again to go on.' : 'Esc stops.';
  const { message = '', hint = '' } = job.limit?.diagnostics[0] ?? {};
  const text = job.done
    ? (failure ?? `This stops at ${message}. ${hint}`)
    : `${job.label}${progress}. ${going}`;
  return (
    <Panel id="waiting" title={title} foot={foot}>
      {(view) => view.paragraphs(text)}
    </Panel>
  );
}
