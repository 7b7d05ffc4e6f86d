/** What Mermaid's flowcharts and state diagrams share: nodes, links, classes and styles. */
import { LIMITS, tooMany } from '../../../automaton/limits.js';
import type { Located } from '../../source.js';
import type { Arrow } from '../drawing/drawing.js';
import { entityNamed, linesOfHtml, withoutEntities } from '../entities.js';
import { textOfTex } from '../tikz/tex.js';

export interface ChartNode {
  readonly id: Located;
  text: string;
  shape: 'circle' | 'double' | 'dot' | 'other';
  readonly classes: Set<string>;
  style: string;
  /** What a note beside it says. */
  note: string;
}

export interface Link {
  readonly from: ChartNode;
  readonly to: ChartNode;
  readonly label: string;
  readonly look: Arrow['look'];
  readonly at: number;
}

/** The text that Mermaid draws. It spells an entity `#35;`, and sets `$$…$$` as TeX. */
export function drawnText(written: string): string {
  const inner = written
    .trim()
    .replace(/^"(.*)"$/s, '$1')
    .replace(/^`(.*)`$/s, '$1');
  const set = inner.replace(/\$\$?([^$]+)\$\$?/g, (all, tex: string) =>
    /^\$\$|[\\_]/.test(all) || /[\\_]/.test(tex) ? textOfTex(tex) : all,
  );
  const text = /<\/?[a-z]/i.test(set) ? linesOfHtml(set) : set;
  return text.replaceAll('\\n', '\n').replace(/&#?\w{1,8};|#(\w{1,8});/g, (all, name?: string) => {
    if (name === undefined) return withoutEntities(all);
    return entityNamed(/^\d+$/.test(name) ? `#${name}` : name) ?? all;
  });
}

export class Chart {
  readonly nodes = new Map<string, ChartNode>();
  readonly links: Link[] = [];
  private readonly classStyles = new Map<string, string>();
  private readonly stylings: { ids: string[]; apply: (node: ChartNode) => void }[] = [];

  node(id: Located): ChartNode {
    let node = this.nodes.get(id.text);
    if (!node) {
      if (this.nodes.size > 2 * LIMITS.states) throw tooMany('states', LIMITS.states);
      node = { id, text: id.text, shape: 'other', classes: new Set(), style: '', note: '' };
      this.nodes.set(id.text, node);
    }
    return node;
  }

  link(link: Link): void {
    if (this.links.push(link) > LIMITS.edges + LIMITS.states) throw tooMany('edges', LIMITS.edges);
  }

  /** Takes a statement that is about looks alone, and tells whether it is one. */
  takeStyling(statement: string): boolean {
    const [, keyword, list, value] =
      /^(classDef|class|style) +([^\s,]+(?:, ?[^\s,]+)*) +(?![-=])(.*)/.exec(statement) ?? [];
    const ids = list?.split(/, ?/) ?? [];
    if (keyword === 'classDef') {
      for (const name of ids) this.classStyles.set(name, value);
    } else if (keyword === 'class') {
      this.stylings.push({ ids, apply: (node) => node.classes.add(value.replace(/[\s;]/g, '')) });
    } else if (keyword === 'style') {
      this.stylings.push({ ids, apply: (node) => (node.style = value) });
    }
    return (
      keyword !== undefined ||
      /^(direction +\w\w\b|(linkStyle|click|title|scale) +[^-=\s]|hide empty|acc(Title|Descr) *:)/.test(
        statement,
      )
    );
  }

  /** Gives each node the styles that name it or its classes, wherever they stand. */
  applyStyles(): void {
    for (const { ids, apply } of this.stylings) {
      for (const node of ids.map((id) => this.nodes.get(id))) if (node) apply(node);
    }
    for (const node of this.nodes.values()) {
      for (const name of node.classes) node.style += `,${this.classStyles.get(name) ?? ''}`;
    }
  }
}
