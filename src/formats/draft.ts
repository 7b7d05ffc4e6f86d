/** What every reader feeds, in any order. It validates once, at the end, and keeps source lines. */
import type { Automaton, State } from '../automaton/automaton.js';
import { AutomatonBuilder } from '../automaton/builder.js';
import { InputError } from '../automaton/errors.js';
import type { Diagnostic } from '../automaton/errors.js';
import { IntList } from '../automaton/int-list.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import type { Pattern } from '../automaton/pattern.js';
import { suggestion } from '../text/nearest.js';
import { DraftLabels } from './draft-labels.js';
import type { Label } from './draft-labels.js';
import { DraftStates } from './draft-states.js';
import { Findings } from './findings.js';
import type { ReadOptions } from './options.js';
import { cited } from './source.js';
import type { Located, Source } from './source.js';

interface Mark {
  readonly state: number;
  readonly at: number;
}

export class Draft {
  readonly states = new DraftStates();
  readonly labels = new DraftLabels();
  readonly findings: Findings;
  /** How a start state is marked in this format. */
  startHint = '';
  /** Set by a format that shows the empty label as λ. */
  epsilon: 'ε' | 'λ' = 'ε';
  /** Set by a format in which source, symbol and target cannot change places. */
  hasFixedColumns = false;
  /** Set where the file could hold several automata, so that `--pick` has been heeded. */
  isPicked = false;
  /** Set along with an error that may be why there is no start. */
  hasMisspeltHeader = false;
  /** Where the file lists F, if it does so in one place. */
  acceptingAt: number | undefined;
  readonly tests: (Located & { expected: boolean; quoted: boolean })[] = [];
  /** Set where the source is one pattern. */
  pattern: Pattern | undefined;
  readonly patterns: Located[] = [];
  private starts: Mark[] = [];
  private readonly finals: Mark[] = [];
  /** Four numbers an edge: source, label, target and offset. */
  private readonly edges = new IntList();
  private readonly strings = new Map<string, { from: number; to: number; label: Located }>();

  constructor(
    readonly source: Source,
    readonly options: ReadOptions,
  ) {
    this.findings = new Findings(source);
    if (options.epsilon) this.labels.declareEpsilon(options.epsilon);
  }

  start(state: Located): void {
    this.starts.push({ state: this.states.mention(state), at: state.at });
  }

  accept(state: Located): void {
    this.finals.push({ state: this.states.mention(state), at: state.at });
  }

  /** `at` is the place that stands for the edge. */
  edge(from: Located, label: Label, to: Located, at = to.at): void {
    const { states, labels } = this;
    this.edgeOf(states.mention(from), labels.mention(label), states.mention(to), at);
  }

  /** The same with ids from `idOf`, which spares a large file an object for each name. */
  edgeOf(from: number, label: number, to: number, at: number): void {
    const { edges } = this;
    this.expectEdges(edges.length / 4 + 1);
    edges.push(from);
    edges.push(label);
    edges.push(to);
    edges.push(at);
  }

  /** Refuses the file if it has `count` edges. A reader that can count cheaply does so first. */
  expectEdges(count: number): void {
    if (count > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
  }

  /** An edge that reads the characters of `label` one after another. */
  stringEdge(source: Located, label: Located, target: Located): void {
    const [from, to] = [this.states.mention(source), this.states.mention(target)];
    this.strings.set(`${from} ${to} ${label.text}`, { from, to, label });
  }

  finish(): Automaton {
    const { source, findings } = this;
    const builder = new AutomatonBuilder();
    builder.epsilon = this.epsilon;
    this.applyStartOption();
    const states = this.states.commit(builder, source, findings);
    const meanings = this.labels.commit(builder, this);
    for (const { state, at } of this.starts) builder.markStart(states[state], source.lineOf(at));
    for (const { state } of this.finals) builder.markAccepting(states[state]);
    builder.acceptLine = source.lineOf(this.acceptingAt ?? -1);
    this.addEdges(builder, states, meanings);
    for (const { from, to, label } of this.strings.values()) {
      addString(builder, states[from], label.text, states[to], source.lineOf(label.at));
    }
    this.checkColumnOrder();
    findings.settle(
      this.starts.length === 0 && !this.hasMisspeltHeader ? this.noStart() : undefined,
    );
    return builder.build();
  }

  private addEdges(
    builder: AutomatonBuilder,
    states: Int32Array,
    meanings: (readonly string[])[],
  ): void {
    const edges = this.edges.view();
    let count = 0;
    for (let i = 0; i < edges.length; i += 4) count += meanings[edges[i + 1]].length;
    this.expectEdges(count);
    builder.reserveEdges(count);
    for (let i = 0; i < edges.length; i += 4) {
      const symbols = meanings[edges[i + 1]];
      const line = this.source.lineOf(edges[i + 3]);
      for (let j = 0; j < symbols.length; j++) {
        builder.edge(states[edges[i]], symbols[j], states[edges[i + 2]], line);
      }
    }
  }

  private noStart(): Diagnostic {
    const hint = `${this.startHint} Or name it with --start.`.trim();
    const first = Math.max(0, this.source.text.search(/\S/));
    return this.source.diagnostic(first, 'no start state was found', hint);
  }

  private applyStartOption(): void {
    const { states, options } = this;
    if (!options.start?.length) return;
    this.starts = options.start.map((name) => {
      const text = states.keyOf(name);
      if (text !== undefined) return { state: states.mention({ text, at: Infinity }), at: -1 };
      throw new InputError({
        file: this.source.file,
        message: `--start names ${cited(name)}, which is not a state`,
        hint: `${suggestion(name, states.names())}Name one of the file's states.`,
      });
    });
  }

  /** Edges written as source, target, symbol would otherwise be read without a complaint. */
  private checkColumnOrder(): void {
    const edges = this.edges.view();
    if (edges.length < 8 || this.hasFixedColumns || this.states.closedHint !== undefined) return;
    if (!this.labels.texts().every((text) => this.states.has(text))) return;
    const known = new Set([...this.starts, ...this.finals].map(({ state }) => state));
    for (let i = 0; i < edges.length; i += 4) known.add(edges[i]);
    for (let i = 2; i < edges.length; i += 4) if (known.has(edges[i])) return;
    const hint = 'Write source, symbol, target. If they are in that order, list the states.';
    this.findings.error(edges[3], 'the edges seem to be written as source, target, symbol', hint);
  }
}

/** The states inside the edge are named for it, with a dot at how far it is read: `p[a·b]q`. */
function addString(
  builder: AutomatonBuilder,
  from: State,
  label: string,
  to: State,
  line: number,
): void {
  const symbols = [...label];
  let state = from;
  for (let read = 1; read < symbols.length; read++) {
    const before = (read > 8 ? '…' : '') + symbols.slice(Math.max(0, read - 8), read).join('');
    const after = symbols.slice(read, read + 8).join('') + (symbols.length > read + 8 ? '…' : '');
    const name = `${builder.nameOf(from)}[${before}·${after}]${builder.nameOf(to)}`;
    let unique = name;
    while (builder.hasState(unique)) unique += `#${builder.stateCount}`;
    const inner = builder.state(unique, line);
    builder.markInner(inner, { from, to, label });
    builder.edge(state, symbols[read - 1], inner, line);
    state = inner;
  }
  builder.edge(state, symbols[symbols.length - 1], to, line);
}
