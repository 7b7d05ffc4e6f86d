import { cursorOf } from '../../debugger/state.js';
import type { State } from '../../debugger/state.js';
import { stacked } from '../panel.js';
import type { Panel, Rect, Tile } from '../panel.js';
import { inputLine, inputPanel, verdictLine } from '../panels/input.js';

/** One large panel under the word. The word has its own panel only where that costs no needed row. */
export function underInput(
  state: State,
  body: Rect,
  wanted: number,
  make: (inner: Rect) => Panel,
): Tile[] {
  const isRoomy = body.height >= wanted + 6;
  const [top, rest] = stacked(body, isRoomy ? 4 : 1);
  const panel = make({ ...rest, width: rest.width - 4, height: rest.height - 2 });
  const { run } = state.trial;
  const hasVerdict = !isRoomy && state.hasWord && cursorOf(state).step === run.length;
  return [
    { ...top, panel: isRoomy ? inputPanel(state) : inputLine(state) },
    { ...rest, panel: hasVerdict ? { ...panel, foot: verdictLine(run) } : panel },
  ];
}
