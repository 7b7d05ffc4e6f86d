import type { State } from '../automaton/automaton.js';
import type { AutomatonBuilder } from '../automaton/builder.js';
import type { StateNotes } from '../automaton/document.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { suggestion } from '../text/nearest.js';
import type { Findings } from './findings.js';
import { cited } from './source.js';
import type { Located, Source } from './source.js';

export function normalized(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text;
}

/**
 * The states that a file mentions, by the key that it refers to them with: a name or an id. A
 * state's id here is its place among the mentions, which is not yet its place in the state order.
 */
export class DraftStates {
  /** Set once the file lists its states: what to do about a key outside the list. */
  closedHint: string | undefined;
  /** What a key is called in messages. */
  noun = 'state';
  /** Cleared where states are declared for their names, in an order that the author did not give. */
  ordered = true;
  /** By the name of the state. `commit` fills it. */
  readonly notes = new Map<string, StateNotes>();
  private readonly notesById = new Map<number, StateNotes>();
  private readonly ids = new Map<string, number>();
  /** Whether some state has a name other than its key, so that two may share one. */
  private isRenamed = false;
  private readonly keys: string[] = [];
  /** Where each is declared; until then, its earliest mention. */
  private readonly places: number[] = [];
  /** The name of each state that is declared. */
  private readonly shown: (string | undefined)[] = [];
  /** Their ids, in the order of declaration. */
  private readonly declared: number[] = [];

  get count(): number {
    return this.keys.length;
  }

  has(key: string): boolean {
    return this.ids.has(key);
  }

  isDeclared(key: string): boolean {
    const id = this.ids.get(key);
    return id !== undefined && this.shown[id] !== undefined;
  }

  mention({ text, at }: Located): number {
    return this.idOf(text, at);
  }

  idOf(text: string, at: number): number {
    const id = this.ids.get(text);
    if (id !== undefined) {
      if (at < this.places[id] && this.shown[id] === undefined) this.places[id] = at;
      return id;
    }
    const key = normalized(text);
    if (key !== text) return this.idOf(key, at);
    if (this.count >= LIMITS.states) throw tooMany('states', LIMITS.states);
    this.ids.set(key, this.count);
    this.places.push(at);
    this.shown.push(undefined);
    return this.keys.push(key) - 1;
  }

  declare(key: Located, name?: string): void {
    const id = this.mention(key);
    if (this.shown[id] !== undefined) return;
    this.declared.push(id);
    this.shown[id] = name ? normalized(name) : this.keys[id];
    this.isRenamed ||= this.shown[id] !== this.keys[id];
    this.places[id] = key.at;
  }

  annotate(key: Located, notes: StateNotes): void {
    this.notesById.set(this.mention(key), notes);
  }

  /** The key of the state that is shown as `name`, or else has it as its key. */
  keyOf(name: string): string | undefined {
    for (const id of this.declared) if (this.shown[id] === name) return this.keys[id];
    return this.has(name) ? name : undefined;
  }

  names(): string[] {
    return this.keys.map((key, id) => this.shown[id] ?? key);
  }

  /** Adds the states to `builder` in their order, and returns them by id. */
  commit(builder: AutomatonBuilder, source: Source, findings: Findings): Int32Array {
    const { keys, places, shown, isRenamed } = this;
    const others = keys.map((_, id) => id).filter((id) => shown[id] === undefined);
    others.sort((a, b) => places[a] - places[b]);
    builder.declaresStates = this.ordered && others.length === 0;
    if (this.closedHint !== undefined) this.reportStrays(others, findings);
    const names = isRenamed ? this.uniqueNames() : keys;
    const states = new Int32Array(keys.length);
    this.declared.concat(others).forEach((id) => {
      if (names[id] === '') {
        findings.error(places[id], 'a state has an empty name', 'Give it a name.');
      }
      const line = source.lineOf(places[id]);
      states[id] = isRenamed
        ? this.added(builder, names[id], line)
        : builder.newState(keys[id], line);
    });
    for (const [id, notes] of this.notesById) this.notes.set(builder.nameOf(states[id]), notes);
    return states;
  }

  private added(builder: AutomatonBuilder, name: string, line: number): State {
    const next = builder.stateCount;
    while (builder.state(name, line) !== next) name += '′';
    return next;
  }

  /** States that share a name are told apart by their keys. */
  private uniqueNames(): readonly string[] {
    const names = this.names();
    const uses = new Map<string, number>();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    return names.map((name, id) => (uses.get(name) === 1 ? name : `${name}#${this.keys[id]}`));
  }

  private reportStrays(strays: readonly number[], findings: Findings): void {
    if (strays.length === 0) return;
    const listed = this.declared.map((id) => this.keys[id]);
    for (const id of strays) {
      if (findings.hopeless) return;
      const key = this.keys[id];
      if (key === '') continue;
      const hint = (this.noun === 'state' ? suggestion(key, listed) : '') + this.closedHint;
      findings.error(this.places[id], `there is no ${this.noun} ${cited(key)}`, hint);
    }
  }
}
