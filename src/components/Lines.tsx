/** Styled lines, which are cut to their width already. */
import { Box, Text, Transform } from 'ink';
import { memo } from 'react';
import type { ReactElement } from 'react';
import type { Line, Span } from '../text/line.js';
import { useStage } from './stage.js';
import { lookOf, styled } from './theme.js';

function isBlank({ text, style }: Span): boolean {
  return style === 'plain' && text.trim() === '';
}

/**
 * Neighbours that look alike become one span, since each costs a node of Ink's layout or escape
 * codes that it must parse. A space looks the same in any style but inverse.
 */
function merged(spans: Line): Span[] {
  const runs: Span[] = [];
  const takes = (run: Span, other: Span): boolean =>
    run.style === other.style || (isBlank(other) && !lookOf(run.style, false).inverse);
  for (const next of spans) {
    if (next.text === '') continue;
    const last = runs.at(-1);
    const host = last && (takes(last, next) ? last : takes(next, last) && next);
    if (host) runs[runs.length - 1] = { text: last.text + next.text, style: host.style };
    else runs.push(next);
  }
  return runs;
}

function isSameLine(a: Line, b: Line): boolean {
  return (
    a.length === b.length &&
    a.every(({ text, style }, i) => text === b[i].text && style === b[i].style)
  );
}

/** Most lines are the same from one frame to the next, and then React passes over them. */
export const LineText = memo(
  function LineText({ spans }: { spans: Line }): ReactElement {
    const { colour } = useStage();
    return (
      <Box height={1} flexShrink={0}>
        {merged(spans).map(({ text, style }, i) => (
          <Text key={i} {...lookOf(style, colour)}>
            {text}
          </Text>
        ))}
      </Box>
    );
  },
  (before, after) => isSameLine(before.spans, after.spans),
);

export function Lines({ lines }: { lines: readonly Line[] }): ReactElement {
  return (
    <>
      {lines.map((spans, row) => (
        <LineText key={row} spans={spans} />
      ))}
    </>
  );
}

/** Ink parses each cell that it is given, and those that it is not given are blank. */
function trimmed(spans: Line): Line {
  return spans.slice(0, spans.findLastIndex((part) => !isBlank(part)) + 1);
}

/**
 * One leaf for the lines of a panel. Ink measures a placeholder and gets the rows only to draw,
 * because it measures text again in every frame, and its cache of measured text never shrinks.
 */
export function PanelLines({ lines }: { lines: readonly Line[] }): ReactElement {
  const { colour } = useStage();
  const placeholder = lines.map(() => '.').join('\n');
  const drawn = (_: string, row: number): string => styled(merged(trimmed(lines[row])), colour);
  return <Transform transform={drawn}>{placeholder}</Transform>;
}
