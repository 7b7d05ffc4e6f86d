/** The statements of a Mermaid state diagram. */
import type { Findings } from '../../findings.js';
import { cited } from '../../source.js';
import type { Located, Source } from '../../source.js';
import { drawnText } from './chart.js';
import type { Chart, ChartNode } from './chart.js';

const STATE = String.raw`("[^"]*"|(?:[^\s:;-]|-(?!->))+)(?::::([\w-]*\w))?`;
const TRANSITION = new RegExp(String.raw`^${STATE}\s*-->\s*${STATE}\s*(?::(.*)|;|%%.*)?$`);
const DESCRIPTION = new RegExp(String.raw`^(?:state +)?${STATE}\s*(?::(.*)|<<(\w+)>>|;)?$`);
const RENAMING = new RegExp(String.raw`^state +("[^"]*") +as +${STATE};?$`);

const REJECTING = /reje[ci]t|rechaz|(^|[_ ])(dead|trap|error|invalid|fail)/i;

export class StateDiagram {
  /** The state whose note of several lines is open. */
  private noted: ChartNode | undefined;

  constructor(
    private readonly chart: Chart,
    private readonly source: Source,
    private readonly findings: Findings,
  ) {}

  read({ text, at }: Located): void {
    if (this.noted) {
      if (/^end note/.test(text)) this.noted = undefined;
      else this.noted.note += ` ${text}`;
      return;
    }
    if (text.startsWith('%%') || this.chart.takeStyling(text) || this.takeNote(text, at)) return;
    if (/^state\b.*(\{|<<(fork|join)>>)$/.test(text)) {
      const message = 'this is a statechart with nested or parallel states, not a finite automaton';
      throw this.source.error(at, message, 'Write all its states at one level.');
    }
    const transition = TRANSITION.exec(text);
    if (transition) return this.addTransition(transition, at);
    const renaming = RENAMING.exec(text);
    const description = renaming ? null : DESCRIPTION.exec(text);
    if (renaming) {
      this.state(renaming[2], renaming[3], at).text = drawnText(renaming[1]);
    } else if (description) {
      const [, id, className, note, stereotype] = description;
      this.state(id, className ?? stereotype, at).note += ` ${drawnText(note ?? '')}`;
    } else {
      const message = `this is not valid Mermaid: ${cited(text)} is no state and no transition`;
      throw this.source.error(at, message, 'Write an edge as: p --> q : a');
    }
  }

  private takeNote(text: string, at: number): boolean {
    const [, id, note] = /^note +(?:left|right) of +([^\s:]+)\s*(?::(.*))?$/.exec(text) ?? [];
    if (id === undefined) return /^note +"/.test(text);
    const node = this.state(id, undefined, at);
    if (note === undefined) this.noted = node;
    else node.note += ` ${note.trim()}`;
    return true;
  }

  /** People also write `q2((q2))` here, which Mermaid takes for one name. */
  private state(written: string, className: string | undefined, at: number): ChartNode {
    const node = this.chart.node({ text: written.replace(/^"(.*)"$/, '$1'), at });
    if (className !== undefined) node.classes.add(className);
    if (/\(\(.*\)\)/.test(written)) {
      const message = `a state diagram has no shapes, so Mermaid takes ${cited(written)} for a name`;
      throw this.source.error(at, message, 'Mark an accepting state with: q --> [*]');
    }
    return node;
  }

  private addTransition(match: RegExpExecArray, at: number): void {
    const [, tail, tailClass, head, headClass, written = ''] = match;
    const label = drawnText(written.replace(/(?<![#&]\w{1,8});$/, '') || written);
    // `[*]` is a dot before the start, and another after the end. A symbol makes a state of it.
    const isMark = !/^[\p{L}\d](, ?[\p{L}\d])*$/u.test(label);
    const dot = (name: string, shape: ChartNode['shape']): ChartNode =>
      Object.assign(this.chart.node({ text: name, at }), { shape });

    let from = tail === '[*]' ? dot('[start]', 'dot') : this.state(tail, tailClass, at);
    if (tail === '[*]' && !isMark) {
      const first = dot('[*]', 'other');
      this.chart.link({ from, to: first, label: '', look: 'arrow', at });
      from = first;
    }
    if (head === '[*]' && (REJECTING.test(label) || REJECTING.test(tail))) {
      const message = `${tail} leads to [*], but is taken to reject, as it says`;
      return this.findings.guess(at, message, 'Only an accepting state needs an arrow to [*].');
    }
    const exit = (): ChartNode => (isMark ? dot('[exit]', 'dot') : dot('[end]', 'double'));
    const to = head === '[*]' ? exit() : this.state(head, headClass, at);
    const touchesDot = from.shape === 'dot' || to.shape === 'dot';
    this.chart.link({ from, to, label: touchesDot ? '' : label, look: 'arrow', at });
  }
}
