/** From columns and rows to cells: each gap is as wide as its labels and passing lines need. */
import { textWidth } from '../text/width.js';
import type { Figure } from './figure.js';
import { centring } from './picture.js';
import type { Box, DiagramStyle, Lattice, Size } from './picture.js';
import { METRICS } from './shapes.js';
import type { Loop, Shape } from './shapes.js';

/** A column or a row of states, with the gap before it. */
interface Band {
  readonly size: number;
  readonly minGap: number;
  readonly idealGap: number;
}

/** A figure with a place and a size for each state. */
export interface Plan {
  readonly figure: Figure;
  readonly style: DiagramStyle;
  readonly lattice: Lattice;
  readonly shapes: readonly Shape[];
}

export interface Packed extends Size {
  readonly boxes: readonly Box[];
}

/** What `─` and `─▶` add to a label between two neighbours. */
const ARROW_WIDTH = 3;
/** Cells across for each upright line in a gap: itself, and a blank to part it from the next. */
const TRACK_WIDTH = 2;
const WIDENING = 1.4;

/** Cells across that a gap would like beyond what its labels need. */
const AIR = { boxes: 4, compact: 0 };
/** Rows for `│`, a label and `▼`. A line that starts in a frame can do without the first. */
const UPRIGHT_ARROW = { ideal: 3, boxes: 2, compact: 3 };

type Axis = 'x' | 'y';

function bandCount(lattice: Lattice, axis: Axis): number {
  return 1 + Math.max(...lattice.map((place) => place[axis]));
}

/**
 * By column (or row): how many lines will run side by side along the gap before it. An arrow that
 * cannot go straight may use any gap between its ends, so each of those gets an equal share.
 */
function tracksNeeded({ arrows }: Figure, lattice: Lattice, axis: Axis): number[] {
  const along = axis === 'x' ? 'y' : 'x';
  const loads = Array.from({ length: bandCount(lattice, axis) + 1 }, () =>
    new Array<number>(bandCount(lattice, along)).fill(0),
  );
  for (const { from, to } of arrows) {
    const [low, high] = [lattice[from][axis], lattice[to][axis]].sort((a, b) => a - b);
    const [first, last] = [lattice[from][along], lattice[to][along]].sort((a, b) => a - b);
    if (low === high && last - first <= 1) continue;
    // Within one column, it passes the states between its ends on either side.
    const [firstGap, lastGap] = low === high ? [low, low + 1] : [low + 1, high];
    for (let gap = firstGap; gap <= lastGap; gap++) {
      for (let at = first; at < last; at++) loads[gap][at] += 1 / (lastGap - firstGap + 1);
    }
  }
  return loads.map((load) => Math.max(...load));
}

export class Spacing {
  private readonly columns: Band[];
  private readonly rows: Band[];

  constructor(private readonly plan: Plan) {
    const { figure, lattice } = plan;
    const bands = (axis: Axis, band: (index: number, tracks: number) => Band): Band[] =>
      tracksNeeded(figure, lattice, axis)
        .slice(0, -1)
        .map((tracks, index) => band(index, tracks));
    this.columns = bands('x', (x, tracks) => this.column(x, tracks));
    this.rows = bands('y', (y, tracks) => this.row(y, tracks));
  }

  /** With each gap `stretch` of the way from its least to its ideal size; 1 is the ideal. */
  stretched(stretch: number, stretchDown = stretch): Packed {
    const { starts: lefts, end: width } = layOutBands(this.columns, stretch);
    const { starts: tops, end: height } = layOutBands(this.rows, stretchDown);
    const boxes = this.plan.shapes.map((shape, node) => {
      const { x, y } = this.plan.lattice[node];
      const left = lefts[x] + centring(shape.width, this.columns[x].size);
      return { x: left, y: tops[y], width: shape.width, height: shape.height };
    });
    return { boxes, width, height: height + this.loopRoom(this.rows.length - 1, 'below') };
  }

  /** As near the ideal as fits in `room`, with `margin` to spare for lines round the outside. */
  within(room: Size, margin: Size): Packed | undefined {
    const tightest = this.stretched(0);
    if (tightest.width > room.width || tightest.height > room.height) return undefined;
    const ideal = this.stretched(1);
    const share = (side: keyof Size): number => {
      const spare = room[side] - margin[side] - tightest[side];
      return Math.min(1, Math.max(0, spare / Math.max(1, ideal[side] - tightest[side])));
    };
    // Compact gaps have no air in them, so where rows are short, spare width gives lines a way.
    const widened = this.stretched(WIDENING, share('height'));
    const widen =
      this.plan.style === 'compact' &&
      share('height') < 1 &&
      widened.width + margin.width <= room.width;
    return widen ? widened : this.stretched(share('width'), share('height'));
  }

  private column(x: number, tracks: number): Band {
    const { figure, lattice, style } = this.plan;
    const members = [...lattice.keys()].filter((node) => lattice[node].x === x);
    const size = Math.max(...members.map((node) => this.plan.shapes[node].width));
    const hasStart = members.some((node) => figure.nodes[node].start);
    const start = hasStart ? METRICS[style].startArrow.length : 0;
    if (x === 0) return { size, minGap: start, idealGap: start };
    const labels = figure.arrows
      .filter(({ from, to }) => {
        const [a, b] = [lattice[from].x, lattice[to].x];
        return Math.min(a, b) === x - 1 && Math.max(a, b) === x;
      })
      .map(({ label }) => textWidth(label));
    const arrow = Math.max(1, ...labels) + ARROW_WIDTH;
    const minGap = Math.max(arrow, start + 2) + Math.floor(tracks / 2);
    // One line can usually pass through the room that narrower states and empty places leave.
    const forTracks = Math.round(TRACK_WIDTH * Math.max(0, tracks - 1));
    return { size, minGap, idealGap: Math.max(minGap, arrow + AIR[style] + forTracks) };
  }

  private row(y: number, tracks: number): Band {
    const size = METRICS[this.plan.style].height;
    const loops = this.loopRoom(y - 1, 'below') + this.loopRoom(y, 'above');
    if (y === 0) return { size, minGap: loops, idealGap: loops };
    const { figure, lattice, style } = this.plan;
    const hasUpright = figure.arrows.some(({ from, to }) => {
      const [a, b] = [lattice[from], lattice[to]];
      return a.x === b.x && Math.min(a.y, b.y) === y - 1 && Math.max(a.y, b.y) === y;
    });
    const minDown = hasUpright ? UPRIGHT_ARROW[style] : 1;
    const idealDown = hasUpright || style === 'boxes' ? UPRIGHT_ARROW.ideal : 1;
    const minGap = Math.max(minDown, loops + 1, 1 + Math.round(tracks));
    const idealGap = Math.max(idealDown, loops + 1) + Math.round(Math.max(0, tracks - 0.5));
    return { size, minGap, idealGap: Math.max(minGap, idealGap) };
  }

  private loopRoom(y: number, side: Loop['side']): number {
    const used = this.plan.shapes.some(
      ({ loop }, node) => loop?.side === side && this.plan.lattice[node].y === y,
    );
    return used ? METRICS[this.plan.style].loopHeight : 0;
  }
}

function layOutBands(bands: readonly Band[], stretch: number): { starts: number[]; end: number } {
  let end = 0;
  const starts = bands.map(({ size, minGap, idealGap }, index) => {
    const squeezed = minGap + Math.floor(Math.min(1, stretch) * (idealGap - minGap));
    // Past the ideal a whole gap grows, since one with no slack may be the one that is too narrow.
    const gap = stretch > 1 && index > 0 ? Math.ceil(idealGap * stretch) : squeezed;
    end += gap + size;
    return end - size;
  });
  return { starts, end };
}
