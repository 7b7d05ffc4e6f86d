/** The statements of a Mermaid flowchart. */
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { drawnText } from './chart.js';
import type { Chart, ChartNode } from './chart.js';

const ID = /\s*((?:[\p{L}\p{N}_'′*∅$#+]|[-.](?![-.>=])|:(?!::))+)/uy;
const CLASS = /:::([\w-]*\w)/y;
const OPENER = /\s?(\(\(\(|\(\(|\(\[|\[\[|\[\(|\{\{|@\{|[[({>])/y;
// The stroke alone, as in `-->`, or in two halves round a label, as in `-- a -->`.
const STROKE =
  /\s*(?:\w+@)?([<ox](?=[-=]))?(-{2,}[->]|={2,}[=>]|-?\.+->?|~{3,}|(?:--|==)[ox](?=[\s|]))/y;
const SPLIT_STROKE =
  /\s*(<)?(?:--|==|-\.)(\s*"[^"]*"\s*|.{1,300}?)(-{2,}[->ox]|={2,}[=>ox]|\.+-[>ox]?)/y;
const PIPED = /\s*\|(\s*"[^"]*"\s*|[^|]*)\|/y;
const AND = /\s*&/y;
const END = /\s*(?:;|%%.*|$)/y;

const SHAPES = new Map<string, ChartNode['shape']>([
  ['(((', 'double'],
  ['((', 'circle'],
]);

function closerOf(opener: string): string {
  return [...opener.replace('@', '')]
    .reverse()
    .map((c) => ')]}]'['([{>'.indexOf(c)])
    .join('');
}

/** `id@{ shape: dbl-circ, label: "q2" }`. */
function applySettings(node: ChartNode, settings: string): void {
  const shape = /shape: *"?([\w-]+)/.exec(settings)?.[1] ?? '';
  const label = /label: *("[^"]*"|[^,]*)/.exec(settings)?.[1];
  if (label !== undefined) node.text = drawnText(label);
  if (/^(dbl-circ|double-circle)$/.test(shape)) node.shape = 'double';
  else if (/^(circle|circ)$/.test(shape)) node.shape = 'circle';
  else if (/^(sm|small|f|filled|fr|framed)-circ|^(start|stop|junction)$/.test(shape))
    node.shape = 'dot';
}

export class FlowLine {
  private at = 0;

  constructor(
    private readonly line: Located,
    private readonly chart: Chart,
    private readonly source: Source,
  ) {}

  read(): void {
    while (this.at < this.line.text.length) {
      if (this.take(END)) continue;
      const rest = this.line.text.slice(this.at).trim();
      if (/^(subgraph\b|end\s*;?$)/.test(rest) || this.chart.takeStyling(rest)) return;
      this.chain();
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.line.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private invalid(expected: string): Error {
    const rest = this.line.text.slice(this.at).trim();
    const found = rest === '' ? 'the line ends' : `${cited(rest)} follows`;
    const message = `this is not valid Mermaid: ${expected} is expected, but ${found}`;
    return this.source.error(this.line.at + this.at, message, 'Write an edge as: p -->|a| q');
  }

  private chain(): void {
    for (let tails = this.nodes(); !this.take(END);) {
      const at = this.line.at + this.at;
      const whole = this.take(STROKE);
      const split = whole ? null : this.take(SPLIT_STROKE);
      const stroke = whole?.[2] ?? split?.[3];
      if (stroke === undefined) throw this.invalid('an arrow');
      const label = drawnText(split?.[2] ?? this.take(PIPED)?.[1] ?? '');
      const look = stroke[0] === '~' ? 'hidden' : /[>ox]$/.test(stroke) ? 'arrow' : 'line';
      const heads = this.nodes();
      for (const from of tails) {
        for (const to of heads) {
          this.chart.link({ from, to, label, look, at });
          if ((whole ?? split)?.[1]) this.chart.link({ from: to, to: from, label, look, at });
        }
      }
      tails = heads;
    }
  }

  private nodes(): ChartNode[] {
    const nodes = [this.node()];
    while (this.take(AND)) nodes.push(this.node());
    return nodes;
  }

  private node(): ChartNode {
    const id = this.take(ID)?.[1];
    if (id === undefined) throw this.invalid('a node');
    const node = this.chart.node({ text: id, at: this.line.at + this.at - id.length });
    const opener = this.take(OPENER)?.[1];
    if (opener !== undefined) {
      const { text } = this.line;
      const start = this.at;
      this.take(/\s*"[^"]*"/y);
      const end = text.indexOf(closerOf(opener), this.at);
      if (end < 0) throw this.invalid(closerOf(opener));
      this.at = end + closerOf(opener).length;
      if (opener === '@{') applySettings(node, text.slice(start, end));
      else
        Object.assign(node, {
          text: drawnText(text.slice(start, end)),
          shape: SHAPES.get(opener) ?? 'other',
        });
    }
    const name = this.take(CLASS)?.[1];
    if (name !== undefined) node.classes.add(name);
    return node;
  }
}
