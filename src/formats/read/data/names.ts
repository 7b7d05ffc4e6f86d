/** From a cell to the states that it names. */
import type { Findings } from '../../findings.js';
import type { Located } from '../../source.js';
import { fieldsOf } from '../plain/fields.js';
import type { Guesses } from './guesses.js';
import type { Listed } from './states.js';
import { membersOf, textsOf } from './tree.js';
import type { Node, Scalar } from './tree.js';

const NO_STATE = /^(-+|∅|Ø|ø|φ|phi|none|null|nil|empty|-1|\{\s*\}|\[\s*\]|set\(\))$/i;

export function setName(members: readonly string[]): string {
  return `{${members.toSorted().join(',')}}`;
}

/** Edges may refer to a state by its name, or by its place in the list, though it has an id. */
function aliasesOf(states: ReadonlyMap<string, Listed>): Map<string, string> {
  const all = [...states.values()];
  const aliases = new Map<string, string>();
  if (all.every(({ details }) => details.kind !== 'map')) return aliases;
  if (!all.some(({ id }) => /^\d+$/.test(id.text))) {
    all.forEach(({ id }, index) => aliases.set(String(index), id.text));
  }
  if (new Set(all.map(({ name }) => name)).size < all.length) return aliases;
  for (const { id, name } of all) if (name) aliases.set(name, id.text);
  return aliases;
}

export class StateNames {
  private aliases: Map<string, string> | undefined;

  constructor(
    private readonly listed: ReadonlyMap<string, Listed>,
    /** Whether a name is a state: one that is listed, or else one that has a row or a mark. */
    private readonly isKnown: (name: string) => boolean,
    /** In a DFA of subsets, a list of names is one state. */
    private readonly areSets: boolean,
    /** Both are absent while an order is only tried. */
    private readonly guesses?: Guesses,
    private readonly findings?: Findings,
  ) {}

  of(cell: Node): Located[] {
    if (cell.kind === 'scalar') return cell.isNull ? [] : this.ofText(cell);
    const members = membersOf(cell);
    if (this.areSets && members.every(({ kind }) => kind === 'scalar')) {
      this.guesses?.add('each list of names as one state');
      const whole = { text: setName(textsOf(cell)), at: cell.at };
      if (this.isKnown(whole.text) || (this.listed.size === 0 && members.length > 0))
        return [whole];
    }
    return members.flatMap((member) => {
      if (member.kind === 'scalar' || (this.areSets && member !== cell)) return this.of(member);
      this.findings?.error(member.at, 'a name was expected here', 'Write it as a string.');
      return [];
    });
  }

  private ofText(cell: Scalar): Located[] {
    const { text, at } = cell;
    const isClosed = this.listed.size > 0;
    if ((!isClosed && !this.areSets && /^\w+$/.test(text)) || this.isKnown(text)) return [cell];
    if (text === '') return [];
    const alias = (this.aliases ??= aliasesOf(this.listed)).get(text);
    if (alias !== undefined) {
      this.guesses?.add(`states referred to by ${/^\d+$/.test(text) ? 'their place' : 'name'}`);
      return [{ text: alias, at }];
    }
    if (isClosed && NO_STATE.test(text)) {
      this.guesses?.key(cell, 'no state');
      return [];
    }
    const parts = fieldsOf(text);
    if (this.areSets && this.isKnown(setName(parts))) return [{ text: setName(parts), at }];
    const isList = isClosed
      ? parts.every(this.isKnown)
      : /[,{[]/.test(text) && parts.some(this.isKnown);
    if (!isList) return [cell];
    this.guesses?.add('a string of several names as a list');
    return parts.map((part) => ({ text: part, at }));
  }
}
