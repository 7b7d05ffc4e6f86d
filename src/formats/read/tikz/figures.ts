/** What the options of TikZ, and of its `automata` library, make of nodes and lines. */
import { countUpTo } from '../../../automaton/int-list.js';
import type { Draft } from '../../draft.js';
import { cited } from '../../source.js';
import { roleOf } from '../../vocabulary.js';
import { captionOf } from '../drawing/captions.js';
import type { Arrow, Caption, Figure } from '../drawing/drawing.js';
import type { End, Line, Paths, TikzNode } from './paths.js';
import { textOfTex } from './tex.js';
import type { Macros } from './tex.js';

const SIDE = '( (above|below|left|right|by \\w+))?';
const INITIAL = new RegExp(`^(initial${SIDE}|start|init|initial state)$`);
const ACCEPTING = new RegExp(
  `^(accepting${SIDE}|accept|final|(final|accepting) state|double\\b.*)$`,
);
const OUTLINED = /^(state\b.*|circle|ellipse|draw\b.*|shape ?=.*)$/;
const TIP = String.raw`(?:[<>|]+|\{.{0,80}\}|(?:stealth|latex|to|triangle \d+|angle \d+)'?)`;
const ARROW_TIPS = new RegExp(`^(?:arrows ?= ?)?(${TIP})? ?- ?(${TIP})?$`, 'i');

/** The last word on `draw` counts. */
function isDrawn(options: readonly string[]): boolean | undefined {
  const last = options.findLast((option) => /^draw\b|^opacity ?= ?0$/.test(option));
  return last === undefined ? undefined : !/= ?(none|0)$/.test(last);
}

export function isMarked({ options }: TikzNode): boolean {
  return options.some((option) => INITIAL.test(option) || ACCEPTING.test(option));
}

export function looksLikeState(node: TikzNode): boolean {
  return (
    node.options.some((option) => /^state( with(out)? output)?$/.test(option)) || isMarked(node)
  );
}

function figureOf(node: TikzNode, key: string, macros: Macros): Figure {
  const { options, at } = node;
  const name = textOfTex(node.tex, macros).replaceAll('\n', ' ');
  const hasShape = looksLikeState(node) || options.some((option) => OUTLINED.test(option));
  const isDot =
    name === '' && options.some((option) => /^(coordinate|fill( ?= ?black)?)$/.test(option));
  const isOutlined = hasShape && isDrawn(options) !== false && (!isDot || looksLikeState(node));
  return {
    id: { text: key, at },
    name,
    look: isOutlined ? 'outline' : name === '' ? 'dot' : 'text',
    isStart: options.some((option) => INITIAL.test(option)),
    isAccepting: options.some((option) => ACCEPTING.test(option)),
  };
}

/** Labels may also be options: `"a"` of the quotes library, or `edge label=a`. */
function labelsOf({ labels, options }: Line): string[] {
  const pattern = /^"(.*)"|^edge label'? ?= ?(.*)|^edge node ?= ?\{? ?node ?(?:\[[^\]]*\])?(.*)/;
  const more = options.flatMap((option) => pattern.exec(option)?.slice(1).find(Boolean) ?? []);
  return [...labels, ...more];
}

function captionOn(line: Line, macros: Macros, draft: Draft): Caption | undefined {
  const labels = labelsOf(line);
  const text = labels.map((tex) => textOfTex(tex, macros)).join('\n');
  const unknown = /\\[a-zA-Z]+/.exec(text)?.[0];
  if (unknown && labels.some((tex) => tex.includes(unknown))) {
    const message = `the macro ${unknown} is not known, so it is read as part of a symbol`;
    const hint = `Define it in this file, or pass --epsilon '${unknown}' if it is the empty word.`;
    if (unknown !== draft.options.epsilon) draft.findings.warn('tex-macro', line.at, message, hint);
  }
  return captionOf(text, line.at);
}

export class Picture {
  readonly figures: Figure[] = [];
  readonly arrows: Arrow[] = [];
  /** A name may be given again, and then stands for the new node from there on. */
  private readonly named = new Map<string, { places: number[]; figures: Figure[] }>();

  constructor(
    { nodes, lines }: Paths,
    private readonly macros: Macros,
    private readonly draft: Draft,
  ) {
    for (const node of nodes) this.addNode(node);
    for (const line of lines) this.addLine(line);
  }

  private addNode(node: TikzNode): void {
    if (node.name === undefined && !looksLikeState(node)) return;
    const name = node.name ?? 'state';
    const same = this.named.get(name) ?? { places: [], figures: [] };
    const key = same.figures.length > 0 ? `${name}#${same.figures.length + 1}` : name;
    const figure = figureOf(node, key, this.macros);
    same.places.push(node.at);
    same.figures.push(figure);
    this.named.set(name, same);
    this.figures.push(figure);
  }

  private figureAt(end: End, at: number): Figure | undefined {
    if (!end) {
      const id = { text: `(point ${this.figures.length})`, at };
      this.figures.push({ id, name: '', look: 'dot', isStart: false, isAccepting: false });
      return this.figures.at(-1);
    }
    const same = this.named.get(end.text);
    if (same) return same.figures[Math.max(0, countUpTo(same.places, end.at) - 1)];
    const hint = `Add \\node[state] (${end.text}) {…};, or use the name of another node.`;
    this.draft.findings.error(end.at, `there is no node called ${cited(end.text)}`, hint);
    return undefined;
  }

  private addLine(line: Line): void {
    const { options, at } = line;
    if (!isDrawn(options) || (!line.from && !line.to)) return;
    const [from, to] = [this.figureAt(line.from, at), this.figureAt(line.to, at)];
    if (!from || !to) return;
    const caption = captionOn(line, this.macros, this.draft);
    if (caption && !(line.from && line.to) && !roleOf(caption.text)) {
      const message = 'this labelled arrow ends at a point, not at a node';
      return this.draft.findings.error(at, message, 'Draw it between two named nodes.');
    }
    const tips = options.map((option) => ARROW_TIPS.exec(option)).findLast(Boolean);
    const [hasTail, hasHead] = [Boolean(tips?.[1]), Boolean(tips?.[2])];
    // Tips are often set in a preamble that the file lacks, so a line without any goes as written.
    const look = tips && !hasTail && !hasHead ? 'line' : 'arrow';
    if (hasHead || !hasTail) this.arrows.push({ from, to, caption, look, at });
    if (hasTail) this.arrows.push({ from: to, to: from, caption, look, at });
  }
}
