import type { Located } from '../../source.js';
import type { Role } from '../../vocabulary.js';
import { headingOf } from './headings.js';

/** Where the labels begin anew, after a start and accepting states, and go on to give both again. */
export function repeatsIn(lines: readonly Located[]): number[] {
  const rounds: { at: number; roles: Role[] }[] = [];
  const isWhole = (roles: Role[]): boolean => roles.includes('start') && roles.includes('accept');
  for (const { text, at } of lines) {
    const meaning = /[a-z]{2}/i.test(text) && headingOf({ text: text.trim(), at }, true)?.meaning;
    if (!meaning) continue;
    const roles = rounds.at(-1)?.roles;
    const isAnew = roles?.includes(meaning.role) && isWhole(roles) && roles.at(-1) !== meaning.role;
    if (!roles || isAnew) rounds.push({ at, roles: [meaning.role] });
    else roles.push(meaning.role);
  }
  return rounds.slice(1).flatMap(({ at, roles }) => (isWhole(roles) ? at : []));
}
