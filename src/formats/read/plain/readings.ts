/** A candidate as a reading: its name for `--layout`, its description, and how it fills a draft. */
import { listed } from '../../../text/phrases.js';
import type { Label } from '../../draft-labels.js';
import type { Draft } from '../../draft.js';
import type { Reading } from '../../infer.js';
import { warnOfListedSign } from '../../label-slips.js';
import { spellsEpsilon } from '../../labels.js';
import { cited } from '../../source.js';
import type { Located } from '../../source.js';
import type { Body } from './bodies.js';
import type { Field } from './fields.js';
import type { Candidate } from './judge.js';
import { isEpsilonWord, SURE_EPSILON_SIGNS } from './layouts.js';
import { slotOf } from './slots.js';
import type { Slot } from './slots.js';

const COUNTS = {
  states: 'state-count',
  alphabet: 'symbol-count',
  start: 'start-count',
  accept: 'accept-count',
  transitions: 'edge-count',
};

function partName({ role, isCount }: Slot, body: Body): string {
  if (role === 'skip' || role === 'words' || role === 'epsilon') return role;
  const { flags, name } = body.notation;
  if (isCount) return COUNTS[role];
  return role === 'transitions' ? [flags, name].filter(Boolean).join() : role;
}

/**
 * The slots that have no label, as `--layout` names them, each with a comma after it. Then the same
 * as a user may well give it: each count under the name of what it counts, and no test words.
 */
export function layoutNames(slots: readonly Slot[], body: Body): [exact: string, rough: string] {
  const own = slots.filter(({ isLabelled, role }) => !isLabelled || role === 'transitions');
  const exact = own.map((slot) => `${partName(slot, body)},`);
  const rough = own.map((slot) => `${partName({ ...slot, isCount: false }, body)},`);
  return [
    exact.join(''),
    rough.filter((name, i) => name !== rough[i - 1] && name !== 'words,').join(''),
  ];
}

function description(candidate: Candidate): string {
  const { slots, body, starts, finals, isStartImplied, epsilon } = candidate;
  const names = (fields: readonly Field[]): string =>
    listed([...new Set(fields.map(({ name }) => name))], 4);
  const inOrder = slots.toSorted((a, b) => a.at - b.at);
  const parts = inOrder.map(({ role, isCount }) => {
    if (role === 'epsilon') return role;
    if (role === 'skip' || role === 'words')
      return role === 'skip' ? 'a line to skip' : 'test words';
    return isCount
      ? COUNTS[role].replace('-', ' ')
      : role === 'transitions'
        ? body.notation.how
        : role;
  });
  const facts = [
    `start: ${names(starts)}${isStartImplied ? ', which has the first edge' : ''}`,
    `accept: ${names(finals) || 'none'}`,
    // With no list to go by, one of these may be its author's ε, which only the reader can tell.
    ...(slotOf(slots, 'alphabet')
      ? []
      : [
          `symbols: ${
            listed(
              [...(candidate.columns ?? body.symbols.keys())].filter(
                (text) => text !== epsilon && !isEpsilonWord(text),
              ),
              8,
            ) || 'none'
          }`,
        ]),
    ...(epsilon === undefined ? [] : [`${cited(epsilon)} is ε`]),
  ];
  return `${parts.filter((part, i) => part !== parts[i - 1]).join(', ')} (${facts.join('; ')})`;
}

function fill({ body, slots, starts, finals, epsilon, columns }: Candidate, draft: Draft): void {
  const state = ({ name, at }: Field): Located => ({ text: name, at });
  const isEpsilon = (text: string): boolean =>
    text === epsilon || text === draft.options.epsilon || isEpsilonWord(text);
  const alphabet = slotOf(slots, 'alphabet')?.fields;
  const symbols = alphabet?.filter(({ text }) => !isEpsilon(text));
  if (symbols)
    draft.labels.declareAlphabet(symbols.map(({ text, at }) => ({ text, at, kind: 'literal' })));
  const signs = symbols?.filter(({ text }) => SURE_EPSILON_SIGNS.test(text)) ?? [];
  if (signs.length === 1) warnOfListedSign(signs[0], draft);
  draft.hasFixedColumns = true;
  const label = ({ text, at }: Field): Label => {
    const symbol = body.hasNumberedColumns ? (columns?.[Number(text)] ?? '') : text;
    return {
      text: isEpsilon(symbol) && !spellsEpsilon(symbol) ? '' : symbol,
      at,
      kind: 'symbol',
    };
  };
  for (const field of slotOf(slots, 'states')?.fields ?? []) draft.states.declare(state(field));
  if (!draft.options.start) for (const field of starts) draft.start(state(field));
  for (const field of finals) draft.accept(state(field));
  draft.acceptingAt = slotOf(slots, 'accept')?.at;
  for (const { from, moves } of body.rows) {
    if (body.notation.rows) draft.states.declare(state(from));
    draft.states.mention(state(from));
    for (const move of moves) {
      for (const symbol of move.symbols) {
        for (const to of move.targets) draft.edge(state(from), label(symbol), state(to));
      }
    }
  }
}

export function readingOf(candidate: Candidate): Reading {
  return {
    how: description(candidate),
    layout: layoutNames(candidate.slots, candidate.body)[0].slice(0, -1),
    fill: (draft) => fill(candidate, draft),
  };
}
