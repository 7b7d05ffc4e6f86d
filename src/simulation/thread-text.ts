/** How threads and their counts are written. */
import { countText } from '../algorithms/count.js';
import type { Count } from '../algorithms/count.js';
import { total } from '../algorithms/threads.js';
import type { Threads } from '../algorithms/threads.js';
import type { Automaton } from '../automaton/automaton.js';
import { memberName } from '../automaton/notation.js';
import { display } from '../text/display.js';
import { textWidth } from '../text/width.js';

/** `1 thread`, `∞ threads`. */
export function counted(count: Count, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `⟨q0, q1, q1⟩` if that fits in `width` cells. */
export function tupleText(nfa: Automaton, threads: Threads, width: number): string | undefined {
  // A name takes at least three cells, with its comma.
  const all = threads.states.length * 3 > width ? Infinity : total(threads);
  if (typeof all !== 'number' || all * 3 > width) return undefined;
  const names = threads.states.flatMap((state, i) =>
    new Array<string>(Number(threads.counts[i])).fill(memberName(nfa.name(state))),
  );
  const text = `⟨${names.join(', ')}⟩`;
  return textWidth(display(text)) <= width ? text : undefined;
}

/** `⟨q0, q1 ×30⟩`, for the first `most` states. */
export function tallyText(nfa: Automaton, { states, counts }: Threads, most = Infinity): string {
  const items = states.slice(0, most).map((state, i) => {
    return memberName(nfa.name(state)) + (counts[i] === 1 ? '' : ` ×${countText(counts[i], 20)}`);
  });
  return `⟨${items.join(', ')}${states.length > most ? ', …' : ''}⟩`;
}
