/** Which warnings a reader should see first. */
import type { Warning } from '../automaton/errors.js';

/** A cause says that the file may not mean what its author did; a symptom is what comes of that. */
export type Gravity = 'cause' | 'symptom' | 'minor';

const ORDER: readonly Gravity[] = ['cause', 'symptom', 'minor'];
const SYMPTOMS = ['no-accepting-state', 'empty-language'];
const MINOR = [
  'unreachable-state',
  'dead-state',
  'unused-symbol',
  'epsilon-cycle',
  'repeated-edge',
  'own-test',
  'out-of-reach',
];

/** Whatever a reader of a format warns of is a cause. */
export function gravityOf({ code }: Warning): Gravity {
  return MINOR.includes(code) ? 'minor' : SYMPTOMS.includes(code) ? 'symptom' : 'cause';
}

export function gravestFirst(warnings: readonly Warning[]): Warning[] {
  const rank = (warning: Warning): number => ORDER.indexOf(gravityOf(warning));
  return warnings.toSorted((a, b) => rank(a) - rank(b) || (a.line ?? 0) - (b.line ?? 0));
}
