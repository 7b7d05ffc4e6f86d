import type { State } from '../automaton/automaton.js';
import type { AutomatonBuilder } from '../automaton/builder.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { suggestion } from '../text/nearest.js';
import type { Findings } from './findings.js';
import { cited } from './source.js';
import type { Located, Source } from './source.js';

interface Entry {
  readonly index: number;
  readonly key: string;
  name: string;
  /** Where it is declared; until then, its earliest mention. */
  at: number;
  declared: boolean;
}

export function normalized(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize('NFC') : text;
}

/** The states that a file mentions, by the key that it refers to them with: a name or an id. */
export class DraftStates {
  /** Set once the file lists its states: what to do about a key outside the list. */
  closedHint: string | undefined;
  /** What a key is called in messages. */
  noun = 'state';
  private readonly entries = new Map<string, Entry>();
  private readonly declared: Entry[] = [];

  has(key: string): boolean {
    return this.entries.has(key);
  }

  isDeclared(key: string): boolean {
    return this.entries.get(key)?.declared ?? false;
  }

  /** The state's index in the draft, which is not yet its place in the state order. */
  mention(key: Located): number {
    return this.entry(key).index;
  }

  declare(key: Located, name?: string): void {
    const entry = this.entry(key);
    if (entry.declared) return;
    Object.assign(entry, { declared: true, at: key.at, name: name ? normalized(name) : entry.key });
    this.declared.push(entry);
  }

  /** The key of the state that is shown as `name`, or else has it as its key. */
  keyOf(name: string): string | undefined {
    const entry = this.declared.find((candidate) => candidate.name === name);
    return (entry ?? this.entries.get(name))?.key;
  }

  names(): string[] {
    return [...this.entries.values()].map((entry) => entry.name);
  }

  /** Adds the states to `builder` in their order, and returns them by index in the draft. */
  commit(builder: AutomatonBuilder, source: Source, findings: Findings): State[] {
    const others = [...this.entries.values()].filter((entry) => !entry.declared);
    others.sort((a, b) => a.at - b.at);
    builder.declaresStates = others.length === 0;
    const uses = new Map<string, number>();
    for (const { name } of this.entries.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
    const states = new Array<State>(this.entries.size);
    for (const { index, key, name, at, declared } of [...this.declared, ...others]) {
      if (name === '') {
        findings.error(at, 'a state has an empty name', 'Give it a name.');
      } else if (!declared && this.closedHint !== undefined && !findings.hopeless) {
        const near =
          this.noun === 'state'
            ? suggestion(
                key,
                this.declared.map((e) => e.key),
              )
            : '';
        findings.error(at, `there is no ${this.noun} ${cited(key)}`, near + this.closedHint);
      }
      let unique = uses.get(name) === 1 ? name : `${name}#${key}`;
      while (builder.hasState(unique)) unique += '′';
      states[index] = builder.state(unique, source.lineOf(at));
    }
    return states;
  }

  private entry({ text, at }: Located): Entry {
    const key = normalized(text);
    let entry = this.entries.get(key);
    if (!entry) {
      if (this.entries.size >= LIMITS.states) throw tooMany('states', LIMITS.states);
      entry = { index: this.entries.size, key, name: key, at, declared: false };
      this.entries.set(key, entry);
    }
    if (!entry.declared) entry.at = Math.min(entry.at, at);
    return entry;
  }
}
