/** The computation tree, with time running left to right. An ε-move hangs under its state. */
import { Canvas } from '../../diagram/canvas.js';
import type { Size } from '../../diagram/picture.js';
import type { Place } from '../../simulation/path.js';
import { display } from '../../text/display.js';
import { clip, lineText } from '../../text/line.js';
import type { Line, Style } from '../../text/line.js';
import { range } from '../../text/numbers.js';
import { textWidth } from '../../text/width.js';
import type { Moment } from '../run/moment.js';
import { reachOf, treeAt } from './tree.js';
import type { TreeNode } from './tree.js';

/** The cells of ` ─┬─ ` between two positions. */
const LINK = 5;

/** No node takes fewer cells than this, so a tree with more nodes than then fit is not grown. */
const LEAST_NODE = 4;
const WIDEST_NAME = 24;

function shown(text: string): string {
  return lineText(clip(text, WIDEST_NAME));
}

/** The tree's lines, under the symbols read; or nothing if it needs more room than this. */
export function treeLines(
  moment: Moment,
  { width, height }: Size,
  followed?: readonly Place[],
): Line[] | undefined {
  const { run, cursor } = moment;
  const { nfa } = run;
  const reach = reachOf(moment);
  const last = Math.min(reach, run.diedAt);
  if (last * (LINK + 1) > width) return undefined;
  const roots = treeAt(moment, Math.floor((height * width) / LEAST_NODE), followed);
  if (!roots) return undefined;
  const hook = `${display(nfa.epsilon)} `;
  const indent = 1 + hook.length;
  const widths = range(0, last + 1).map((at) =>
    at > 0 ? textWidth(shown(run.symbolText(run.symbolAt(at - 1)))) : 0,
  );
  const measure = (node: TreeNode, depth: number): number => {
    widths[node.position] = Math.max(
      widths[node.position],
      depth * indent + textWidth(shown(nfa.name(node.state))),
    );
    const read = node.read.reduce((rows, child) => rows + measure(child, 0), 0);
    return node.silent.reduce((rows, child) => rows + measure(child, depth + 1), Math.max(1, read));
  };
  const rows = roots.reduce((sum, root) => sum + measure(root, 0), 1);
  const lefts = [0];
  for (const column of widths) lefts.push(lefts[lefts.length - 1] + column + LINK);
  if (rows > height || lefts[last + 1] - LINK + 2 > width) return undefined;

  const canvas = new Canvas({ x: 0, y: 0, width, height: rows });
  const put = (x: number, y: number, text: string, style: Style): void =>
    canvas.put({ x, y }, text, style);
  /** Draws a subtree from row `y`, and returns the row after it. */
  const drawNode = (node: TreeNode, x: number, y: number): number => {
    const name = shown(nfa.name(node.state));
    const end = x + textWidth(name) + 1;
    const isLeaf = node.position === reach && node.end !== 'cycle';
    const accepts = isLeaf && cursor.step === run.length && nfa.accepting[node.state] === 1;
    const isDead = node.end === 'dead' && node.silent.length === 0;
    put(x, y, name, node.marked || accepts ? 'good' : isLeaf ? 'live' : isDead ? 'dim' : 'plain');
    if (accepts) put(end, y, '✓', 'good');
    if (node.end)
      put(end, y, node.end === 'dead' ? '✗' : display('∞'), node.end === 'dead' ? 'bad' : 'fresh');
    let next = y;
    let above = y;
    const fork = lefts[node.position + 1] - 3;
    const marked = node.read.findIndex((child) => child.marked);
    node.read.forEach((child, i) => {
      const [stem, arm] = [i <= marked, i === marked];
      const style = (on: boolean): Style => (on ? 'good' : 'dim');
      const isLast = i === node.read.length - 1;
      if (i === 0) put(end, y, (stem ? '━' : '─').repeat(fork - end), style(stem));
      for (const row of range(above + 1, next)) put(fork, row, stem ? '┃' : '│', style(stem));
      const joint = i === 0 ? (isLast ? '─━' : '┬┳') : isLast ? '╰┗' : '├┣';
      put(fork, next, joint[Number(stem)], style(stem));
      put(fork + 1, next, arm ? '━' : '─', style(arm));
      above = next;
      next = drawNode(child, fork + 3, next);
    });
    [next, above] = [Math.max(next, y + 1), y];
    node.silent.forEach((child, i) => {
      const style = child.marked ? 'good' : 'dim';
      for (const row of range(above + 1, next)) put(x, row, child.marked ? '┃' : '│', style);
      put(
        x,
        next,
        (i === node.silent.length - 1 ? '╰┗' : '├┣')[Number(child.marked)] + hook,
        style,
      );
      above = next;
      next = drawNode(child, x + indent, next);
    });
    return next;
  };
  for (const at of range(1, last + 1))
    put(lefts[at], 0, shown(run.symbolText(run.symbolAt(at - 1))), 'strong');
  roots.reduce((y, root) => drawNode(root, 0, y), 1);
  return canvas.lines();
}
