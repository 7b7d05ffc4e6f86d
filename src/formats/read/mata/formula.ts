/** `%Initial` and `%Final`: a list of states, or a formula with `!`, `&`, `|` and brackets. */
import type { InputError } from '../../../automaton/errors.js';
import type { Draft } from '../../draft.js';
import type { Located } from '../../source.js';
import type { Word } from './words.js';

/** The states for which a formula holds: those named, or all but those. */
interface StateSet {
  readonly named: Map<string, Located>;
  readonly isComplement: boolean;
}

function not({ named, isComplement }: StateSet): StateSet {
  return { named, isComplement: !isComplement };
}

/** Reuses its operands, so that a long chain takes linear time. */
function and(left: StateSet, right: StateSet): StateSet {
  if (right.isComplement) {
    for (const [name, state] of right.named) {
      if (left.isComplement) left.named.set(name, state);
      else left.named.delete(name);
    }
    return left;
  }
  for (const name of right.named.keys()) {
    if (left.named.has(name) === left.isComplement) right.named.delete(name);
  }
  return right;
}

function or(left: StateSet, right: StateSet): StateSet {
  return not(and(not(left), not(right)));
}

class Formula {
  private next = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Word[],
    private readonly draft: Draft,
  ) {}

  whole(): StateSet {
    const set = this.list();
    if (this.next < this.tokens.length) throw this.error('this bracket was never opened');
    return set;
  }

  private is(text: string): boolean {
    const token = this.tokens.at(this.next);
    return token?.text === text && !token.isQuoted;
  }

  private skip(text: string): boolean {
    const found = this.is(text);
    if (found) this.next++;
    return found;
  }

  private error(message: string): InputError {
    const { at } = this.tokens[Math.min(this.next, this.tokens.length - 1)];
    return this.draft.source.error(at, message, 'List the states, or write !p & !q for the rest.');
  }

  /** `p q` lists the states that are in the set, and `!p !q` those that are not. */
  private list(): StateSet {
    let set = this.disjunction();
    while (this.next < this.tokens.length && !this.is(')')) {
      const more = this.disjunction();
      if (more.isComplement !== set.isComplement) throw this.error('an & or a | is missing here');
      set = set.isComplement ? and(set, more) : or(set, more);
    }
    return set;
  }

  private disjunction(): StateSet {
    let set = this.conjunction();
    while (this.skip('|')) set = or(set, this.conjunction());
    return set;
  }

  private conjunction(): StateSet {
    let set = this.operand();
    while (this.skip('&')) {
      const more = this.operand();
      const joinsStates = [set, more].every((side) => !side.isComplement && side.named.size > 0);
      set = and(set, more);
      if (joinsStates && set.named.size === 0) {
        throw this.error(
          'this formula asks for two states at once, as in an alternating automaton',
        );
      }
    }
    return set;
  }

  private operand(): StateSet {
    const token = this.tokens.at(this.next);
    if (!token || ['&', '|', ')'].some((mark) => this.is(mark))) {
      throw this.error('a state is missing from this formula');
    }
    if (this.skip('\\true')) return { named: new Map(), isComplement: true };
    if (this.skip('\\false')) return { named: new Map(), isComplement: false };
    if (!this.is('!') && !this.is('(')) {
      this.next++;
      return { named: new Map([[token.text, token]]), isComplement: false };
    }
    this.draft.source.checkDepth(++this.depth, token.at);
    const set = this.skip('!') ? not(this.operand()) : this.bracketed();
    this.depth--;
    return set;
  }

  private bracketed(): StateSet {
    this.next++;
    const set = this.list();
    if (!this.skip(')')) throw this.error('a bracket is never closed');
    return set;
  }
}

/** Operators need no spaces round them. A word that names a state of the edges stays whole. */
function tokensOf(word: Word, { states }: Draft): Word[] {
  if (word.isQuoted || states.has(word.text)) return [word];
  return Array.from(word.text.matchAll(/[!&|()]|[^!&|()]+/g), (match) => ({
    text: match[0],
    at: word.at + match.index,
    isQuoted: false,
  }));
}

/** The states of each formula. A complement is taken among all that the file names. */
export function statesOf(formulas: readonly (readonly Word[])[], draft: Draft): Located[][] {
  const sets = formulas.map((words): StateSet => {
    const tokens = words.flatMap((word) => tokensOf(word, draft));
    return tokens.length > 0
      ? new Formula(tokens, draft).whole()
      : { named: new Map(), isComplement: false };
  });
  for (const { named, isComplement } of sets) {
    if (!isComplement) for (const state of named.values()) draft.states.mention(state);
  }
  return sets.map(({ named, isComplement }) => {
    if (!isComplement) return [...named.values()];
    const others = draft.states.names().filter((name) => !named.has(name));
    return others.map((text) => ({ text, at: draft.source.text.length }));
  });
}
