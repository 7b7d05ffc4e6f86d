/** The nodes of a TikZ picture and the lines between them, from its path commands. */
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { closeOf, optionsIn } from './syntax.js';
import type { Definitions } from './syntax.js';

export interface TikzNode {
  readonly name: string | undefined;
  readonly options: readonly string[];
  readonly tex: string;
  readonly at: number;
}

/** The name of a node, or else a bare point. */
export type End = Located | undefined;

export interface Line {
  readonly from: End;
  to: End;
  /** Those of its picture, its scope and its path, and then its own. */
  readonly options: string[];
  /** The TeX of each node that stands on it. */
  readonly labels: string[];
  readonly isEdge: boolean;
  readonly at: number;
}

export interface Paths {
  readonly nodes: TikzNode[];
  readonly lines: Line[];
}

/** Path operations that draw no line between two nodes. */
const SHAPES =
  /^(circle|ellipse|arc|rectangle|grid|plot|coordinates|cycle|parabola|bend|sin|cos|pic|decorate)$/;
const MAX_INHERITED = 100;
const WORD = /\\?[a-zA-Z]+|--|-\||\|-|\.\.|[^]/y;

/** `(q0)`, `(q0.north)` and `([xshift=2pt]q0.30)` all stand for q0. */
function endOf({ text, at }: Located): End {
  const place = text.replace(/^\s*\[[^\]]*\]/, '').trim();
  return /[,:$]|\|-|-\|/.test(place) ? undefined : { text: place.replace(/\.[^.]*$/, ''), at };
}

/** Reads one path, up to its semicolon. */
export class PathReader {
  private readonly options: string[];
  private current: End;
  /** The line whose far end is still to come, and the last that was finished. */
  private open: Line | undefined;
  private last: Line | undefined;
  private isInControls = false;

  constructor(
    private readonly picture: {
      source: Source;
      text: string;
      end: number;
      definitions: Definitions;
    },
    private readonly paths: Paths,
    inherited: readonly string[],
    public at: number,
  ) {
    this.options = [...inherited];
  }

  read(command: string, start: number): void {
    if (command === 'node' || command === 'coordinate') this.node(command, start);
    if (command.endsWith('draw')) this.options.push('draw');
    for (let next = this.peek(); next !== ';'; next = this.peek()) {
      const { at } = this;
      if (next === '[') this.addOptions(this.open?.options ?? this.options);
      else if (next === '(') this.moveTo(this.group());
      else if (next === '{') this.group();
      else this.operation(this.word(), at, start);
    }
    if (this.open?.isEdge) this.unfinished(this.open.at, 'this edge has no target');
  }

  private unfinished(at: number, message: string): never {
    throw this.picture.source.error(at, message, 'Check that LaTeX can set the picture.');
  }

  private peek(): string {
    const { text, end } = this.picture;
    while (this.at < end && text[this.at] <= ' ') this.at++;
    return this.at < end ? text[this.at] : ';';
  }

  private word(): string {
    WORD.lastIndex = this.at;
    const [word] = WORD.exec(this.picture.text) ?? [' '];
    this.at += word.length;
    return word;
  }

  private group(): Located {
    const { text, end } = this.picture;
    const { at } = this;
    const close = closeOf(text, at, end);
    if (close < 0) this.unfinished(at, `this ${text[at]} is never closed`);
    this.at = close + 1;
    return { text: text.slice(at + 1, close), at };
  }

  private addOptions(to: string[]): void {
    for (const option of this.picture.definitions.expanded(optionsIn(this.group().text))) {
      to.push(option);
    }
  }

  private operation(word: string, at: number, start: number): void {
    if (word === 'node' || word === 'coordinate') return this.node(word, at);
    if (/^\\(node|path|draw)$/.test(word))
      this.unfinished(start, 'this command has no ; at its end');
    const isMacro = word[0] === '\\' && this.picture.definitions.drawing.has(word.slice(1));
    if (isMacro || /^(\\?foreach|child|let)$/.test(word)) {
      throw this.picture.source.error(
        at,
        `${word} draws part of this picture, and TeX is not run`,
        'Write each node and edge out.',
      );
    }
    if (word === 'controls') this.isInControls = true;
    if (word === '..' && this.isInControls) this.isInControls = false;
    else if (['edge', 'to', '--', '-|', '|-', '..'].includes(word)) this.startLine(word, at);
    else if (SHAPES.test(word) && !this.open?.isEdge) this.open = undefined;
    else if (!/^(\+|and|controls|\\\w+)$/.test(word))
      this.unfinished(at, `${cited(word)} is out of place in a path`);
  }

  private startLine(word: string, at: number): void {
    if (this.open?.isEdge) this.unfinished(this.open.at, 'this edge has no target');
    const isEdge = word === 'edge';
    const { last, current, options } = this;
    // A line goes on through a bare point, as round a corner.
    if (!isEdge && last && !last.isEdge && !last.to) {
      this.open = last;
      return;
    }
    const own = isEdge ? this.picture.definitions.expanded(['draw', 'every edge']) : [];
    const inherited = options.slice(-MAX_INHERITED);
    this.open = {
      from: current,
      to: undefined,
      options: [...inherited, ...own],
      labels: [],
      isEdge,
      at,
    };
    this.paths.lines.push(this.open);
  }

  private moveTo(place: Located): void {
    if (this.isInControls) return;
    const { open } = this;
    const end = endOf(place);
    // TikZ takes a loop back to where it starts, whatever target is written.
    const isLoop = end?.text === '' || open?.options.some((option) => /^loop\b/.test(option));
    if (open) open.to = isLoop ? open.from : end;
    if (!open?.isEdge) this.current = open ? open.to : end;
    this.last = open;
    this.open = undefined;
  }

  private node(command: string, at: number): void {
    const options = this.picture.definitions.expanded(['every node']);
    let name: string | undefined;
    for (let next = this.peek(); next !== '{'; next = this.peek()) {
      const rest = this.picture.text.slice(this.at, this.at + 12);
      if (next === '[') this.addOptions(options);
      else if (next === '(' && name === undefined) name = this.group().text.trim();
      else if (/^<[\d,+-]+>/.test(rest)) this.at += rest.indexOf('>') + 1;
      else if (/^at\b/.test(rest)) this.skipPlace();
      else if (command === 'coordinate') break;
      else this.unfinished(at, 'this node has no text in braces');
    }
    name ??= options.find((option) => /^name ?=/.test(option))?.replace(/^name ?= ?/, '');
    const tex = command === 'node' ? this.group().text : '';
    const isState = options.includes('state');
    const line = this.open ?? (this.last?.labels.length === 0 ? this.last : undefined);
    if (line && !isState && (this.open || name === undefined)) {
      if (tex.trim()) line.labels.push(tex);
      return;
    }
    this.paths.nodes.push({ name, options: command === 'node' ? options : [], tex, at });
    if (name !== undefined) this.current = { text: name, at };
  }

  private skipPlace(): void {
    this.at += 'at'.length;
    while (this.peek() === '+') this.at++;
    if (this.peek() === '(') this.group();
  }
}
