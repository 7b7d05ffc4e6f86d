/** The working of minimising: the rounds, the table of pairs and the classes. */
import type { Completion } from '../algorithms/complete.js';
import { targetIn } from '../algorithms/dfa.js';
import type { Dfa } from '../algorithms/dfa.js';
import type { Block, BlockSplit, Refinement } from '../algorithms/refinement.js';
import type { Automaton, State, SymbolId } from '../automaton/automaton.js';
import { memberName, shownSymbol } from '../automaton/notation.js';
import { separatorFor } from '../automaton/word.js';
import { plural } from '../text/phrases.js';
import { completionLines } from './completion.js';
import { inColumns, wrapped } from './page.js';
import { each, IN_FULL, namesOf, upTo } from './working.js';
import type { Brevity, Working } from './working.js';

/** A larger triangle would not fit a page. The JSON has every pair. */
const MAX_STATES_IN_TRIANGLE = 40;

/** `{r1,r4}`. */
export function blockText(dfa: Dfa, block: Block, members = Infinity): string {
  // Counting one more member would take as much room as naming it.
  const shown = block.length > members + 1 ? block.slice(0, members) : block;
  const names = shown.map((state) => memberName(dfa.name(state)));
  if (shown !== block) names.push(`… +${block.length - members}`);
  return `{${names.join(',')}}`;
}

export function symbolsText(dfa: Dfa, word: readonly SymbolId[], characters = Infinity): string {
  const symbols = word.slice(0, characters).map((symbol) => shownSymbol(dfa.alphabet[symbol]));
  if (word.length > characters) symbols.push('…');
  return symbols.join(separatorFor(dfa.alphabet)) || dfa.epsilon;
}

/** The move that parts two states in a round after round 0. `word` tells them apart. */
export function partingMoveText(dfa: Dfa, p: State, q: State, word: readonly SymbolId[]): string {
  const [toP, toQ] = [p, q].map((state) => dfa.name(targetIn(dfa, state, word[0])));
  const moves = `${dfa.name(p)} goes to ${toP} and ${dfa.name(q)} to ${toQ}`;
  return `On ${symbolsText(dfa, [word[0]])}, ${moves}, which round ${word.length - 1} parted.`;
}

/** Why two states that a round has parted cannot be merged: the symbol, and the shortest word. */
export function partingText(
  refinement: Refinement,
  p: State,
  q: State,
  { characters }: Brevity,
): string {
  const { dfa } = refinement;
  const word = refinement.distinguishingWord(p, q) ?? [];
  const end = word.reduce((state, symbol) => targetIn(dfa, state, symbol), p);
  const [yes, no] = namesOf(dfa, dfa.accepts(end) ? [p, q] : [q, p]);
  if (word.length === 0)
    return `${yes} accepts and ${no} does not, so ${dfa.epsilon} tells them apart.`;
  const verdicts = `is accepted from ${yes}, not from ${no}`;
  return `${partingMoveText(dfa, p, q, word)} The word ${symbolsText(dfa, word, characters)} ${verdicts}.`;
}

/** `part` leaves the first part of its block. */
export function splitText(
  refinement: Refinement,
  { round, parts }: BlockSplit,
  part: Block,
  brevity: Brevity,
): string {
  const { dfa } = refinement;
  const [leaving, staying] = [part, parts[0]].map((block) =>
    blockText(dfa, block, brevity.members),
  );
  if (round > 0) {
    return `${leaving} splits from ${staying}. ${partingText(refinement, part[0], parts[0][0], brevity)}`;
  }
  const [yes, no] = dfa.accepts(part[0]) ? [leaving, staying] : [staying, leaving];
  return `The accepting ${yes} splits from ${no}: the word ${dfa.epsilon} tells them apart.`;
}

/** For a round in which no block splits. */
export function quietRoundText({ dfa }: Refinement, round: number): string {
  if (round === 0) return `${dfa.accepts(0) ? 'Every' : 'No'} state accepts, so all stay together.`;
  return 'Nothing splits, so no word tells apart the states of one block.';
}

export function minimalSizeText({ dfa, minimal }: Refinement): string {
  const already = minimal.size === dfa.size ? ' Nothing merges: it was minimal already.' : '';
  return `The minimal DFA has ${plural(minimal.size, 'state')}.${already}`;
}

function* roundLines(refinement: Refinement): Generator<string> {
  for (const round of upTo(refinement.lastRound + 2)) {
    const blocks = refinement.blocks(round).map((block) => blockText(refinement.dfa, block));
    yield `Round ${round}: ${blocks.join(' ')}`;
    const splits = refinement.splits(round);
    if (splits.length === 0) yield `   ${quietRoundText(refinement, round)}`;
    for (const split of splits) {
      for (const part of split.parts.slice(1)) {
        yield* wrapped(splitText(refinement, split, part, IN_FULL));
      }
    }
  }
  yield '';
}

function* triangleLines(refinement: Refinement): Generator<string> {
  const { dfa } = refinement;
  if (dfa.size < 2) return;
  if (dfa.size > MAX_STATES_IN_TRIANGLE) {
    return yield* [
      `The table of pairs is too wide to print for ${dfa.size} states; --json has it.`,
      '',
    ];
  }
  yield 'Table of pairs: the shortest word that tells each pair apart, whose length is';
  yield 'the round that marks the pair. No word tells apart a pair with =.';
  const cell = (p: State, q: State): string => {
    const word = refinement.distinguishingWord(p, q);
    return word ? symbolsText(dfa, word) : '=';
  };
  const states = [...upTo(dfa.size)];
  const rows = states
    .slice(1)
    .map((q) => [dfa.name(q), ...states.slice(0, q).map((p) => cell(p, q))]);
  yield* inColumns([...rows, ['', ...namesOf(dfa, states.slice(0, -1))]]);
  yield '';
}

function* pairsOf(refinement: Refinement): Generator<object> {
  const { dfa } = refinement;
  const names = namesOf(dfa, upTo(dfa.size));
  for (let p = 0; p < dfa.size; p++) {
    for (let q = p + 1; q < dfa.size; q++) {
      const word = refinement.distinguishingWord(p, q)?.map((symbol) => dfa.alphabet[symbol]);
      yield { states: [names[p], names[q]], word: word ?? null };
    }
  }
}

export function minimalWorking(
  nfa: Automaton,
  completion: Completion,
  refinement: Refinement,
  hasShortNames = false,
): Working {
  const { dfa, minimal } = refinement;
  return {
    *lines() {
      yield* completionLines(nfa, completion, hasShortNames);
      yield 'Minimising. Two states stay together while, on every symbol, their targets do.';
      yield* roundLines(refinement);
      yield* triangleLines(refinement);
      yield 'Each block becomes one state, with a new name:';
      yield* inColumns(
        refinement
          .classes()
          .map((block, state) => [
            `${minimal.name(state)} = ${blockText(dfa, block)}`,
            `reached by ${symbolsText(dfa, refinement.wordTo(state))}`,
          ]),
      );
      yield* ['', minimalSizeText(refinement), ''];
    },
    json: () => ({
      dropped: namesOf(nfa, completion.dropped),
      rounds: each(upTo(refinement.lastRound + 1), (round) =>
        refinement.blocks(round).map((block) => namesOf(dfa, block)),
      ),
      pairs: pairsOf(refinement),
      classes: each(refinement.classes().entries(), ([state, block]) => ({
        name: minimal.name(state),
        states: namesOf(dfa, block),
        word: refinement.wordTo(state).map((symbol) => dfa.alphabet[symbol]),
      })),
    }),
  };
}
