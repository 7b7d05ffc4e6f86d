import type { Located } from '../../source.js';
import { isBraced, namesIn } from './tokens.js';
import type { Token } from './tokens.js';

const EMPTY_SET = /^(∅|Ø|ø|⌀|φ|ϕ|Φ|\\emptyset|\\varnothing)$/;
export const NO_TARGET = /^[-–—]{1,3}$/;

/** The same for all spellings of one set, whatever its order and spacing. */
function keyOf(token: Token): string | undefined {
  if (token.kind === 'word') return EMPTY_SET.test(token.text) ? '{' : undefined;
  if (token.kind !== 'group') return undefined;
  const members = (token.items ?? []).filter(({ kind }) => kind !== 'mark');
  const keys = members.map((member) => keyOf(member) ?? `${member.text.length}:${member.text}`);
  return token.text[0] + (token.text[0] === '(' ? keys : keys.sort()).join();
}

/**
 * States that are named by sets, as in a subset construction done by hand. A set equal to such a
 * name is that one state; any other set is its members.
 */
export class SetNames {
  private readonly names = new Map<string, string>();

  /** Notes a token in a place where only one state can stand, and gives that state. */
  define(token: Token): Located {
    const key = keyOf(token);
    if (key !== undefined && !this.names.has(key)) this.names.set(key, token.text);
    return this.named(token) ?? token;
  }

  /** The states that a list of tokens stands for. */
  resolve(tokens: readonly Token[]): Located[] {
    return namesIn(tokens).flatMap((token) => {
      const state = this.named(token);
      if (state) return [state];
      if (isBraced(token) || (token.kind === 'group' && token.text.startsWith('['))) {
        return this.resolve(token.items ?? []);
      }
      const nothing = EMPTY_SET.test(token.text) || NO_TARGET.test(token.text);
      return token.kind === 'word' && nothing ? [] : [token];
    });
  }

  private named(token: Token): Located | undefined {
    const text = this.names.size > 0 ? this.names.get(keyOf(token) ?? '') : undefined;
    return text === undefined ? undefined : { text, at: token.at };
  }
}
