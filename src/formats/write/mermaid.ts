import type { Automaton } from '../../automaton/automaton.js';
import type { Warning } from '../../automaton/errors.js';
import { arcsFrom, arcsOf } from '../../diagram/arcs.js';
import { visible } from '../../text/display.js';
import { grouped } from '../../text/phrases.js';
import { alphabetComment, captions } from './captions.js';
import { withEntities } from './xml.js';

/** Mermaid's `maxEdges` and `maxTextSize`, unless a site raises them. */
const MAX_EDGES = 500;
const MAX_CHARACTERS = 50_000;

/** In quotes, with all punctuation that Mermaid, Markdown or HTML could read as entity codes. */
function text(value: string): string {
  const entity = (code: number): string => `#${code};`;
  const plain = visible(value).replace(/[!-+./:-@[-`|~]/g, (c) => entity(c.charCodeAt(0)));
  return `"${withEntities(plain, entity)}"`;
}

export function* write(automaton: Automaton): Generator<string> {
  yield 'flowchart LR\n';
  const comment = alphabetComment(automaton);
  if (comment) yield `  %% ${comment}\n`;
  for (let state = 0; state < automaton.stateCount; state++) {
    const name = text(automaton.name(state));
    yield `  s${state}${automaton.accepting[state] ? `(((${name})))` : `((${name}))`}\n`;
  }
  for (const state of automaton.start) {
    yield `  start${state}[" "]:::hidden --> s${state}\n`;
  }
  const captionOf = captions(automaton);
  for (const arc of arcsOf(automaton)) {
    yield `  s${arc.from} -->|${text(captionOf(arc))}| s${arc.to}\n`;
  }
  yield '  classDef hidden fill:none,stroke:none\n';
}

function excessOf(automaton: Automaton): string | undefined {
  let [edges, characters] = [0, 0];
  for (let state = 0; state < automaton.stateCount && edges <= MAX_EDGES; state++) {
    edges += arcsFrom(automaton, state).length;
  }
  if (edges + automaton.start.length > MAX_EDGES) return `${MAX_EDGES} edges`;
  for (const piece of write(automaton)) {
    if ((characters += piece.length) > MAX_CHARACTERS)
      return `${grouped(MAX_CHARACTERS)} characters`;
  }
  return undefined;
}

export function warnings(automaton: Automaton): Warning[] {
  const excess = excessOf(automaton);
  if (!excess) return [];
  const message = `Mermaid refuses to draw a diagram of more than ${excess}, as this one is`;
  const hint = 'Write --format dot, or raise maxEdges and maxTextSize where Mermaid is set up.';
  return [{ code: 'mermaid-too-large', message, hint }];
}
