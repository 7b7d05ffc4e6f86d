/** The screen as Ink components. */
import { Box, Transform } from 'ink';
import TextInput from 'ink-text-input';
import { createContext, useContext } from 'react';
import type { ReactElement } from 'react';
import { display } from '../text/display.js';
import { lineWidth } from '../text/line.js';
import type { Line } from '../text/line.js';
import type { Drawn, Field, Screen } from './compose.js';
import { styled } from './theme.js';

const Colour = createContext(true);

/**
 * Lines that are fitted already. Ink is given a placeholder to measure and the text only to draw,
 * because its cache of measured text never shrinks.
 */
function Lines({ lines, width }: { lines: readonly Line[]; width: number }): ReactElement {
  const colour = useContext(Colour);
  const placeholder = lines.map(() => '.').join('\n');
  return (
    <Box width={width} height={lines.length} flexShrink={0}>
      <Transform transform={(_, row) => styled(lines[row], colour)}>{placeholder}</Transform>
    </Box>
  );
}

export function PanelBox({ panel, top }: { panel: Drawn; top: number }): ReactElement {
  return (
    <Box position="absolute" marginLeft={panel.x} marginTop={panel.y - top}>
      <Lines lines={panel.lines} width={panel.width} />
    </Box>
  );
}

/** The field edits at its end only, so it is made anew for each text, with its cursor there. */
export function PromptField({
  field,
  onChange,
}: {
  field: Field;
  onChange: (typed: string) => void;
}): ReactElement {
  const { label, typed, typedWidth, rest } = field;
  return (
    <Box height={1} flexShrink={0}>
      <Lines lines={[label]} width={lineWidth(label)} />
      <Box width={typedWidth} flexShrink={0}>
        <Transform transform={display}>
          <TextInput key={typed} value={typed} showCursor={false} onChange={onChange} />
        </Transform>
      </Box>
      <Lines lines={[rest]} width={lineWidth(rest)} />
    </Box>
  );
}

export function ScreenView({
  screen,
  colour,
  onType,
}: {
  screen: Screen;
  colour: boolean;
  onType: (typed: string) => void;
}): ReactElement {
  const { width, height, top, panels, message, field, footer } = screen;
  return (
    <Colour value={colour}>
      <Box flexDirection="column" width={width} height={height}>
        <Lines lines={top} width={width} />
        <Box flexGrow={1}>
          {panels.map((panel) => (
            <PanelBox key={panel.title} panel={panel} top={top.length} />
          ))}
        </Box>
        <Lines lines={message} width={width} />
        {field && <PromptField field={field} onChange={onType} />}
        <Lines lines={[footer]} width={width} />
      </Box>
    </Colour>
  );
}
