/** From the name of a row, as people write it, to the set of the reference's states that it means. */
import { drawnStates } from '../automaton/automaton.js';
import type { Automaton, State } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { groupedBy } from './grouped-by.js';

const EMPTY =
  /^(?:[∅Øø⌀φϕΦ]|\\?(?:emptyset|varnothing|phi)|empty(?: set)?|\\?[{[(<⟨]\s*[∅Øø]?\s*\\?[}\])>⟩])$/i;
const BRACKETS = /^(?:\w{1,3}\s*[=:]\s*)?\\?[{[(<⟨](.*?)\\?[}\])>⟩]$/s;
/** A member is in quotes, or runs up to a comma, a semicolon or a space. */
const MEMBER = /"((?:[^"\\]|\\.)*)"|'([^']*)'(?=[\s,;]|$)|[^\s,;]+/g;
const GLUE = /[\s,;_+|&./∪-]/;
const MAX_NAME_LENGTH = 2000;

/** `q₁`, `q_1` and `q_{1}` as `q1`. */
function plain(name: string): string {
  return name.normalize('NFKC').replace(/_\{?(\d+)\}?/g, '$1');
}

/** Other spellings of the states. One that two states share stands for neither. */
function aliases(
  nfa: Automaton,
  aliasOf: (name: string) => string | undefined,
): Map<string, State> {
  const states = groupedBy(drawnStates(nfa), (state) => aliasOf(nfa.name(state)));
  return new Map(
    [...states].flatMap(([alias, all]) => (alias && all.length === 1 ? [[alias, all[0]]] : [])),
  );
}

export class SubsetNames {
  /** Ways to spell a state, the surest first. The members of one set are all spelt in one way. */
  private readonly spellings: Map<string, State>[];
  private readonly ids: Map<string, State>;

  constructor({ automaton, stateNotes }: Document) {
    this.ids = aliases(automaton, (name) => stateNotes?.get(name)?.id);
    this.spellings = [
      aliases(automaton, (name) => name),
      aliases(automaton, (name) => plain(name).toLowerCase()),
      aliases(automaton, (name) => /^\D+(\d+)$/.exec(plain(name))?.[1]),
    ];
  }

  /** In increasing order; `undefined` if `name` is no set of the reference's states. */
  read(name: string): State[] | undefined {
    const [exact, loose, numbers] = this.spellings;
    const whole = exact.get(name);
    if (whole !== undefined && !BRACKETS.test(name)) return [whole];
    const text = name.trim().replace(/^\$(.+)\$$/, '$1');
    if (EMPTY.test(text)) return whole === undefined ? [] : [whole];
    const inside = BRACKETS.exec(text)?.[1] ?? text;
    const folded = plain(inside).toLowerCase();
    const states =
      listed(inside, exact) ??
      glued(inside, exact) ??
      listed(folded, loose) ??
      glued(folded, loose) ??
      listed(folded, numbers) ??
      glued(this.withoutLetter(folded), numbers) ??
      (whole === undefined ? undefined : [whole]);
    return states && [...new Set(states)].sort((a, b) => a - b);
  }

  /** JFLAP labels a state of its DFA with the ids of the NFA's states: `0,2`. */
  readLabel(label: string): State[] | undefined {
    const states = /^[\d\s,]+$/.test(label) ? listed(label, this.ids) : undefined;
    return states ? [...new Set(states)].sort((a, b) => a - b) : this.read(label);
  }

  /** `012` for `q012`, if the reference's states begin with that letter. */
  private withoutLetter(name: string): string {
    const isPrefix =
      /^\p{L}\d/u.test(name) && [...this.spellings[1].keys()].some((key) => key[0] === name[0]);
    return isPrefix ? name.slice(1) : name;
  }
}

function listed(text: string, spelling: ReadonlyMap<string, State>): State[] | undefined {
  const states: State[] = [];
  for (const [bare, double, single] of text.matchAll(MEMBER)) {
    const state = spelling.get(double?.replace(/\\(.)/g, '$1') ?? single ?? bare);
    if (state === undefined) return undefined;
    states.push(state);
  }
  return states.length > 0 ? states : undefined;
}

/** `q0q1` or `q0_q1`, cut into the fewest names, of which none comes twice. */
function glued(text: string, spelling: ReadonlyMap<string, State>): State[] | undefined {
  if (text.length > MAX_NAME_LENGTH) return undefined;
  const lengths = [...new Set([...spelling.keys()].map((name) => name.length))].sort(
    (a, b) => a - b,
  );
  // cuts[i] is the best cut of the text from i on.
  const cuts: (State[] | undefined)[] = [];
  cuts[text.length] = [];
  for (let i = text.length - 1; i >= 0; i--) {
    cuts[i] = GLUE.test(text[i]) ? cuts[i + 1] : undefined;
    for (const length of lengths) {
      const [state, rest] = [spelling.get(text.slice(i, i + length)), cuts[i + length]];
      if (state === undefined || !rest || rest.includes(state)) continue;
      if (rest.length + 1 < (cuts[i]?.length ?? Infinity)) cuts[i] = [state, ...rest];
    }
  }
  return cuts[0]?.length ? cuts[0] : undefined;
}
