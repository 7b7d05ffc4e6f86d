/** The computation tree, with time running left to right. An ε-move hangs under its state. */
import type { Moment } from '../../debugger/run-moment.js';
import { reachOf, treeAt } from '../../debugger/tree.js';
import type { TreeNode } from '../../debugger/tree.js';
import { Canvas } from '../../diagram/canvas.js';
import { display } from '../../text/display.js';
import { clip, lineText } from '../../text/line.js';
import type { Line, Style } from '../../text/line.js';
import { textWidth } from '../../text/width.js';
import { range } from '../panel.js';

/** The cells of ` ─┬─ ` between two positions. */
const LINK = 5;

function shown(text: string): string {
  return lineText(clip(text, 14));
}

/** The tree's lines, under the symbols read; or nothing if it needs more room than this. */
export function treeLines(moment: Moment, width: number, height: number): Line[] | undefined {
  const { run, cursor } = moment;
  const { nfa } = run;
  const reach = reachOf(moment);
  const last = Math.min(reach, run.diedAt);
  if (last * (LINK + 1) > width) return undefined;
  const roots = treeAt(moment, (height * width) >> 2);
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
