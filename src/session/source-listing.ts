/** The source as people can read it: the file's own lines, or its edges where those are XML or none. */
import { drawnStates, edgeLine, stateLine } from '../automaton/automaton.js';
import type { Automaton, Edge } from '../automaton/automaton.js';
import { indexIn } from '../automaton/int-list.js';
import { drawnEdgeText } from '../automaton/notation.js';

export interface SourceRow {
  /** In the file; 0 where there is none. */
  readonly line: number;
  readonly text: string;
}

export class SourceListing {
  readonly rows: SourceRow[] = [];
  /** Whether the rows are made from the automaton, and are not the file's text. */
  readonly listsEdges: boolean;
  private readonly rowOfEdge = new Map<Edge, number>();

  constructor(
    text: string,
    private readonly nfa: Automaton,
  ) {
    this.listsEdges = /^\s*(<[?!a-z]|$)/i.test(text);
    if (this.listsEdges) this.listEdges();
    else
      this.rows = text
        .trimEnd()
        .split('\n')
        .map((row, i) => ({ line: i + 1, text: row }));
  }

  /** The index of the row that holds `edge`, or -1. */
  rowOf(edge: Edge): number {
    return this.rowOfEdge.get(edge) ?? edgeLine(this.nfa, edge) - 1;
  }

  private listEdges(): void {
    const { nfa, rows } = this;
    for (const state of drawnStates(nfa)) {
      const roles = [
        indexIn(nfa.start, state) >= 0 && 'start',
        nfa.accepting[state] && 'accepting',
      ];
      const text = ['state', nfa.name(state), ...roles.filter(Boolean)].join(' ');
      rows.push({ line: stateLine(nfa, state), text });
    }
    // The symbols of one string label are several edges with one text.
    const rowOfText = new Map<string, number>();
    const edges = [...nfa.edgeTarget.keys()].sort((a, b) => edgeLine(nfa, a) - edgeLine(nfa, b));
    for (const edge of edges) {
      const text = drawnEdgeText(nfa, edge);
      const row = rowOfText.get(text) ?? rows.push({ line: edgeLine(nfa, edge), text }) - 1;
      rowOfText.set(text, row);
      this.rowOfEdge.set(edge, row);
    }
  }
}
