/** From a state and a size to every cell of the screen. It writes nothing, so tests can read it. */
import type { State } from '../debugger/state.js';
import { VIEWS } from '../debugger/views.js';
import type { Size } from '../diagram/picture.js';
import { clip, line, lineWidth, span, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { graphemes } from '../text/width.js';
import { banner, outcomeOf } from './banner.js';
import { footer } from './footer.js';
import { header } from './header.js';
import { message, promptLabel } from './message.js';
import { framed, overflows, viewportOf } from './panel.js';
import type { Rect, Tile, Viewport } from './panel.js';
import { withSource } from './panels/source.js';
import { checkView } from './views/check.js';
import { epsilonView } from './views/epsilon.js';
import { graphView } from './views/graph.js';
import { pageView } from './views/pages.js';
import { runView } from './views/run.js';
import { dfaView, subsetsView } from './views/subsets.js';
import { treeView } from './views/tree.js';

const LEAST: Size = { width: 60, height: 18 };

export interface Drawn extends Rect {
  readonly title: string;
  readonly lines: readonly Line[];
  readonly view: Viewport;
}

/** The prompt's row. The text field holds `typed`: as much as fits of what is before the cursor. */
export interface Field {
  readonly label: Line;
  readonly typed: string;
  readonly typedWidth: number;
  readonly rest: Line;
}

export interface Screen extends Size {
  readonly top: readonly Line[];
  readonly panels: readonly Drawn[];
  readonly message: readonly Line[];
  readonly field?: Field;
  readonly footer: Line;
}

export function tilesOf(state: State, body: Rect): Tile[] {
  if (state.page) return pageView(state, state.page, body);
  const { tab } = VIEWS[state.view];
  if (tab === 'run' || tab === 'graph') return (tab === 'run' ? runView : graphView)(state, body);
  const views = {
    subsets: state.view === 'dfa' ? dfaView : subsetsView,
    epsilon: epsilonView,
    tree: treeView,
    check: checkView,
  };
  return withSource(state, body, (rect) => views[tab](state, rect));
}

function fieldOf(state: State, width: number): Field | undefined {
  if (!state.prompt) return undefined;
  const { before, after } = state.prompt;
  const label = clip(promptLabel(state, state.prompt), width - 16);
  const [under = ' ', ...later] = graphemes(after.slice(0, width));
  let room = width - lineWidth(label) - 4 - Math.min(10, later.length);
  let typed = '';
  for (const character of graphemes(before.slice(-4 * width)).reverse()) {
    if ((room -= lineWidth(line(character))) < 0) break;
    typed = character + typed;
  }
  const lead = line(' ', label, typed.length < before.length ? span('…', 'dim') : []);
  const typedWidth = lineWidth(line(typed));
  const rest = clip(
    line(span(under, 'selected'), later.join('')),
    width + 1 - lineWidth(lead) - typedWidth,
  );
  return { label: lead, typed, typedWidth, rest };
}

/** The prompt's row alone, which is all that its text field needs in order to take a key. */
export function composeField(state: State, size: Size): Screen {
  const width = Math.max(size.width, LEAST.width);
  const field = fieldOf(state, width - 2);
  return { width, height: 2, top: [], panels: [], message: [], field, footer: [] };
}

/** The panel that the keys scroll: the one picked, else the largest with something out of sight. */
export function scrolledPanel(
  { panels }: Screen,
  state: State,
  axis: 'vertical' | 'horizontal',
): Drawn | undefined {
  const hiding = panels.filter(({ view }) => overflows(view[axis]));
  hiding.sort(
    (a, b) =>
      Number(a.title === 'Source') - Number(b.title === 'Source') ||
      b.width * b.height - a.width * a.height,
  );
  return panels.find(({ title }) => title === state.focus) ?? hiding.at(0);
}

export function compose(state: State, { width, height }: Size): Screen {
  if (width < LEAST.width || height < LEAST.height) {
    const text = `nfastep needs ${LEAST.width}×${LEAST.height}, and this terminal is too small: ${width}×${height}. Enlarge it, or press q and run with --plain.`;
    return {
      width,
      height,
      top: wrap(text, width, Math.max(1, height - 1)),
      panels: [],
      message: [],
      footer: [],
    };
  }
  const inner = width - 2;
  const inset = (text: Line): Line => line(' ', clip(text, inner));
  const top = [header(state, inner), ...banner(state, inner)].map(inset);
  const field = fieldOf(state, inner);
  // The message keeps its height from step to step, so the panels above it keep theirs.
  const rows = 2 + Number(height >= 30 || (width < 80 && height >= 22));
  const said = wrap(message(state), inner, rows);
  const room = field ? Math.max(said.length, rows - 1, state.prompt?.question ? 2 : 0) : rows;
  while (said.length < room) said.push([]);
  const body = { x: 0, y: top.length, width, height: height - top.length - room - (field ? 2 : 1) };
  const border = outcomeOf(state)?.ok ? 'good' : 'dim';
  const panels = tilesOf(state, body)
    .filter((tile) => tile.height >= (tile.panel.frame === 'bare' ? 1 : 3))
    .map((tile): Drawn => {
      const { title } = tile.panel;
      const view = viewportOf(tile, state.scrolls[title]);
      const lines = framed(tile, view, tile.panel.lines(view), {
        focused: title === state.focus,
        border,
      });
      return { ...tile, title, view, lines };
    });
  return {
    width,
    height,
    top,
    panels,
    message: said.map(inset),
    field,
    footer: inset(footer(state, inner)),
  };
}
