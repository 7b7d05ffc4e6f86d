import { Box, Transform } from 'ink';
import TextInput from 'ink-text-input';
import type { ReactElement } from 'react';
import type { Prompt } from '../session/prompt.js';
import { display } from '../text/display.js';
import { clip, line, lineWidth, span } from '../text/line.js';
import { graphemes } from '../text/width.js';
import { LineText } from './Lines.js';
import { useStage } from './stage.js';

/** Cells that the label leaves for the text, and that the text leaves for what follows the cursor. */
const LEAST_FIELD = 16;
const MAX_AFTER_CURSOR = 10;

/** As much of the end of `text` as fits. */
function endOf(text: string, width: number): string {
  let [end, room] = ['', width];
  for (const character of graphemes(text.slice(-4 * width)).reverse()) {
    if ((room -= lineWidth(line(character))) < 0) break;
    end = character + end;
  }
  return end;
}

/**
 * The text field holds what is in sight before the cursor. It edits at its end only, so it is made
 * anew for each text, with its own cursor there.
 */
export function PromptField({ prompt, width }: { prompt: Prompt; width: number }): ReactElement {
  const { typed } = useStage();
  const { form, before, after } = prompt;
  const label = clip(span(form.label, 'strong'), width - LEAST_FIELD);
  const [under = ' ', ...later] = graphemes(after.slice(0, width));
  const marks = lineWidth(line('…', under));
  const inSight = endOf(
    before,
    width - lineWidth(label) - marks - Math.min(MAX_AFTER_CURSOR, later.length),
  );
  const hidden = before.slice(0, before.length - inSight.length);
  const lead = line(label, hidden ? span('…', 'dim') : []);
  const fieldWidth = lineWidth(line(inSight));
  const rest = line(span(under, 'selected'), later.join(''));
  return (
    <Box height={1} flexShrink={0}>
      <LineText spans={lead} />
      <Box width={fieldWidth} flexShrink={0}>
        <Transform transform={() => display(inSight)}>
          <TextInput
            key={inSight}
            value={inSight}
            showCursor={false}
            onChange={(text) => typed(hidden + text)}
          />
        </Transform>
      </Box>
      <LineText spans={clip(rest, width - lineWidth(lead) - fieldWidth)} />
    </Box>
  );
}
