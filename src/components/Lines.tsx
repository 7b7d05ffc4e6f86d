/** Styled lines, which are cut to their width already. */
import { Box, Text, Transform } from 'ink';
import { memo } from 'react';
import type { ReactElement } from 'react';
import type { Line, Span } from '../text/line.js';
import { useStage } from './stage.js';
import { lookOf, styled } from './theme.js';

/** Neighbours that look alike become one `Text`, since each costs a node of Ink's layout. */
function merged(spans: Line): Span[] {
  const runs: Span[] = [];
  for (const next of spans) {
    const last = runs.at(-1);
    const isBlank = next.style === 'plain' && next.text.trim() === '';
    if (last && (last.style === next.style || (isBlank && !lookOf(last.style, false).inverse))) {
      runs[runs.length - 1] = { text: last.text + next.text, style: last.style };
    } else if (next.text !== '') {
      runs.push(next);
    }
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

/**
 * One leaf for a picture, or for text that hardly ever repeats. Ink measures a placeholder and
 * gets the rows only to draw, because its cache of measured text never shrinks.
 */
export function DenseLines({ lines }: { lines: readonly Line[] }): ReactElement {
  const { colour } = useStage();
  const placeholder = lines.map(() => '.').join('\n');
  return <Transform transform={(_, row) => styled(lines[row], colour)}>{placeholder}</Transform>;
}
