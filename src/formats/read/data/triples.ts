/**
 * A large file is nearly all one list such as `[["q0", "a", "q1"], …]`. As a tree it would cost
 * five objects an edge, so it stays text, and each triple is made only while it is looked at.
 */
import { collection, scalar } from './tree.js';
import type { Collection, Node } from './tree.js';

const CELL = String.raw`[ \t\n]*(?:"[^"\\\n]*"|\d+)[ \t\n]*`;
// The bound keeps the matcher's stack small.
const RUN = new RegExp(
  String.raw`(?:[ \t\n]*\[${CELL},${CELL},${CELL}\][ \t\n]*(?:,|(?=\]))){1,500}`,
  'y',
);
const MIN_LENGTH = 10_000;
const [QUOTE, ZERO, NINE] = [34, 48, 57];

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}

export class Triples implements Collection, Iterable<readonly Node[]> {
  readonly kind = 'list';
  private made: Node[] | undefined;

  private constructor(
    private readonly text: string,
    readonly at: number,
    /** The offset of its closing bracket. */
    readonly end: number,
  ) {}

  /** The list that opens at the offset `at`, if it is long and holds only plain triples. */
  static at(text: string, at: number): Triples | undefined {
    let end = at + 1;
    for (RUN.lastIndex = end; RUN.test(text);) end = RUN.lastIndex;
    const isWhole = text[end] === ']' && text[end - 1] !== ',';
    return isWhole && end - at >= MIN_LENGTH ? new Triples(text, at, end) : undefined;
  }

  get items(): readonly Node[] {
    return (this.made ??= Array.from(this, (cells) => collection('list', cells[0].at, cells)));
  }

  *[Symbol.iterator](): Generator<Node[]> {
    const { text, end } = this;
    let cells: Node[] = [];
    for (let at = this.at; at < end; at++) {
      const start = at;
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        at = text.indexOf('"', at + 1);
        cells.push(scalar(text.slice(start + 1, at), start));
      } else if (isDigit(code)) {
        while (isDigit(text.charCodeAt(at + 1))) at++;
        cells.push(scalar(text.slice(start, at + 1), start));
      }
      if (cells.length < 3) continue;
      yield cells;
      cells = [];
    }
  }
}
