/** The backup that FSM Designer keeps of its canvas: nodes, and links that count them from 0. */
import type { Draft } from '../../draft.js';
import { captionOf } from '../drawing/captions.js';
import { readDrawing } from '../drawing/drawing.js';
import type { Arrow, Figure } from '../drawing/drawing.js';
import { textOfTex } from '../tikz/tex.js';
import { membersOf, textOf, valueOf } from './tree.js';
import type { Node } from './tree.js';

function itemsUnder(root: Node, key: string): readonly Node[] {
  const list = valueOf(root, key);
  return list ? membersOf(list) : [];
}

export function isFsmDesigner(root: Node): boolean {
  const [link] = itemsUnder(root, 'links');
  return /^(Start|Self)?Link$/.test(textOf(valueOf(link, 'type')) ?? '');
}

/** It draws `\epsilon` and `q_0` as TeX would, and all else as it is typed. */
function drawnText(item: Node): string {
  const text = textOf(valueOf(item, 'text')) ?? '';
  return text.replace(/\\[a-zA-Z]+|_\d/g, (macro) => textOfTex(`$${macro}$`)).trim();
}

export function readFsmDesigner(root: Node, draft: Draft): void {
  const nodes = itemsUnder(root, 'nodes');
  const starts = new Set<Node>();
  const links = itemsUnder(root, 'links').flatMap((link) => {
    const [from, to] = ['nodea', 'nodeb'].map((key) => {
      const index = textOf(valueOf(link, key, 'node')) ?? '';
      const node = /^\d+$/.test(index) ? nodes.at(Number(index)) : undefined;
      if (node) return Number(index);
      throw draft.source.error(link.at, 'this link lacks a node', 'Export the drawing again.');
    });
    if (textOf(valueOf(link, 'type')) !== 'StartLink') return [{ link, from, to }];
    starts.add(nodes[to]);
    return [];
  });
  const figures = nodes.map((node, i): Figure => ({
    id: { text: String(i), at: node.at },
    name: drawnText(node),
    look: 'outline',
    // Some of its forks mark the start on the node.
    isStart: starts.has(node) || textOf(valueOf(node, 'isinitialstate')) === 'true',
    isAccepting: textOf(valueOf(node, 'isacceptstate')) === 'true',
  }));
  const arrows = links.map(({ link, from, to }): Arrow => {
    const caption = captionOf(drawnText(link), link.at);
    return { from: figures[from], to: figures[to], caption, look: 'arrow', at: link.at };
  });
  draft.startHint = 'Shift-drag from an empty place to it.';
  readDrawing(draft, { figures, arrows, at: root.at });
}
