import type { Automaton } from '../../automaton/automaton.js';
import { arcLabel, arcsOf } from '../../diagram/arcs.js';
import { visible } from '../../text/display.js';

/** In quotes, with all punctuation that Mermaid, Markdown or HTML could read as entity codes. */
function text(value: string): string {
  return `"${visible(value).replace(/[!-+./:-@[-`|~]/g, (c) => `#${c.charCodeAt(0)};`)}"`;
}

export function* write(automaton: Automaton): Generator<string> {
  yield 'flowchart LR\n';
  for (let state = 0; state < automaton.stateCount; state++) {
    const name = text(automaton.name(state));
    yield `  s${state}${automaton.accepting[state] ? `(((${name})))` : `((${name}))`}\n`;
  }
  for (const state of automaton.start) {
    yield `  start${state}[" "]:::hidden --> s${state}\n`;
  }
  for (const arc of arcsOf(automaton)) {
    yield `  s${arc.from} -->|${text(arcLabel(automaton, arc))}| s${arc.to}\n`;
  }
  yield '  classDef hidden fill:none,stroke:none\n';
}
