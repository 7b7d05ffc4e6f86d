/** The working of state elimination. */
import type { Derivation, Elimination, LabelledEdge, Removal } from '../algorithms/eliminate.js';
import { acceptingStates } from '../algorithms/operations.js';
import type { State } from '../automaton/automaton.js';
import { tooMany } from '../automaton/limits.js';
import { needsBrackets } from '../automaton/pattern.js';
import type { Pattern } from '../automaton/pattern.js';
import { namesText } from '../automaton/short-forms.js';
import { display } from '../text/display.js';
import { grouped } from '../text/phrases.js';
import { textWidth } from '../text/width.js';
import { wrapped } from './page.js';
import { each, namesOf, patternText } from './working.js';
import type { Working } from './working.js';

/** Every label is written out again at each step that uses it, which can far outgrow the result. */
const MAX_WORKING_CHARACTERS = 20_000_000;

export function labelText({ nfa }: Elimination, label: Pattern, characters = Infinity): string {
  return patternText(label.text, nfa.epsilon, characters);
}

/** `R(p,r)`. */
export function edgeName(elimination: Elimination, { from, to }: LabelledEdge): string {
  return `R(${namesOf(elimination, [from, to]).join()})`;
}

export function newEndsText(elimination: Elimination, members: number): string {
  const { nfa } = elimination;
  const [start, end] = namesOf(elimination, [elimination.start, elimination.end]);
  const finals = acceptingStates(nfa);
  const last =
    finals.length > 0
      ? `and from ${namesText(nfa, finals, members)} to ${end}`
      : `but nothing accepts, so none to ${end}`;
  return `Add the states ${start} and ${end}, with ${nfa.epsilon}-edges from ${start} to ${namesText(nfa, nfa.start, members)}, ${last}.`;
}

export function removalText(
  elimination: Elimination,
  { state, isCheapest, useless, derivations }: Removal,
): string {
  const name = elimination.name(state);
  if (useless) {
    const why = useless === 'dead' ? 'it leads to no accepting state' : 'no word leads to it';
    return `Remove ${name}. It needs no new label, since ${why}.`;
  }
  const paths =
    derivations.length === 1
      ? 'The one path through it gets'
      : `Each of the ${grouped(derivations.length)} paths through it gets`;
  return `Remove ${name}${isCheapest ? ', which adds least text' : ', as chosen'}. ${paths} an edge that goes round it.`;
}

/** `R(p,r) | R(p,q) R(q,q)* R(q,r)`, by name. */
export function ruleText(elimination: Elimination, state: State, { from, to }: Derivation): string {
  const [p, q, r] = namesOf(elimination, [from, state, to]);
  return `R(${p},${r}) | R(${p},${q}) R(${q},${q})* R(${q},${r})`;
}

/** The same with the four labels filled in: `0 | 1 (01*0)* 1`. */
export function partsText(
  elimination: Elimination,
  { direct, into, loop, out }: Derivation,
  characters = Infinity,
): string {
  const inside = (label: Pattern, kind: Pattern['kind']): string => {
    const text = labelText(elimination, label, characters);
    return needsBrackets(label, kind) ? `(${text})` : text;
  };
  return `${inside(direct, 'union')} | ${inside(into, 'concatenation')} ${inside(loop, 'repeat')}* ${inside(out, 'concatenation')}`;
}

export function resultText(elimination: Elimination, result: Pattern): string {
  const [start, end] = namesOf(elimination, [elimination.start, elimination.end]);
  if (result.kind === 'empty-set')
    return `No edge leads from ${start} to ${end}, so the pattern is ∅.`;
  return `Only ${start} and ${end} are left, and the label between them is the pattern.`;
}

/** `edges` are those before any state was removed. */
export function eliminationWorking(
  elimination: Elimination,
  edges: readonly LabelledEdge[],
  removals: readonly Removal[],
): Working {
  let characters = 0;
  for (const { derivations } of removals)
    for (const { label } of derivations) characters += label.text.length;
  if (characters > MAX_WORKING_CHARACTERS) {
    throw tooMany(
      'characters of labels in the working',
      MAX_WORKING_CHARACTERS,
      'Leave out --steps.',
    );
  }
  const edgeJson = ({ from, to, label }: LabelledEdge): object => ({
    from: elimination.name(from),
    to: elimination.name(to),
    label: label.text,
  });
  return {
    *lines() {
      yield 'State elimination. R(p,r) is the pattern on the edge from p to r, or ∅.';
      yield* wrapped(newEndsText(elimination, Infinity), '');
      for (const edge of edges)
        yield `   ${edgeName(elimination, edge)} = ${labelText(elimination, edge.label)}`;
      for (const [i, removal] of removals.entries()) {
        yield* ['', ...wrapped(`${i + 1}. ${removalText(elimination, removal)}`, '')];
        for (const derivation of removal.derivations) {
          const name = edgeName(elimination, derivation);
          const under = ' '.repeat(textWidth(display(name)));
          yield `   ${name} ← ${ruleText(elimination, removal.state, derivation)}`;
          yield `   ${under} = ${partsText(elimination, derivation)}`;
          yield `   ${under} = ${labelText(elimination, derivation.label)}`;
        }
      }
      yield* ['', resultText(elimination, elimination.result), ''];
    },
    json: () => ({
      start: elimination.name(elimination.start),
      end: elimination.name(elimination.end),
      edges: each(edges, edgeJson),
      removals: each(removals, ({ state, derivations }) => ({
        state: elimination.name(state),
        edges: derivations.map((it) => ({
          ...edgeJson(it),
          parts: [it.direct, it.into, it.loop, it.out].map(({ text }) => text),
        })),
      })),
    }),
  };
}
