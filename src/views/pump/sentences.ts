/** What the Pump view says at each step, and when it is asked why. */
import type { Pumping, Split } from '../../algorithms/pumping.js';
import type { Automaton, State } from '../../automaton/automaton.js';
import { edgeText } from '../../automaton/notation.js';
import { briefWord } from '../../automaton/short-forms.js';
import type { Word } from '../../automaton/word.js';
import type { Input } from '../../session/model.js';
import type { Explanation } from '../../session/view.js';
import { line, span } from '../../text/line.js';
import { grouped, plural } from '../../text/phrases.js';
import { partAt, PARTS } from './timeline.js';
import type { Part, PumpMoment } from './timeline.js';

/** Up to this i, the y's are written out. */
const MAX_WRITTEN = 3;

/** `xz`, `xyyz`, `x y^7 z`. */
export function formula(times: number): string {
  return times <= MAX_WRITTEN ? `x${'y'.repeat(times)}z` : `x y^${times} z`;
}

/** x, y and z, each in at most about `most` symbols. */
export function partTexts({ model, word }: Input, { y }: Split, most = 12): Record<Part, string> {
  const text = (from: number, to: number): string => briefWord(model.nfa, word, from, to, most);
  return { x: text(0, y.from), y: text(y.from, y.to), z: text(y.to, word.symbols.length) };
}

export function splitText(input: Input, split: Split, most?: number): string {
  const texts = partTexts(input, split, most);
  return PARTS.map((part) => `${part} = ${texts[part]}`).join(', ');
}

export function wholeText(nfa: Automaton, word: Word, most = 20): string {
  return briefWord(nfa, word, 0, word.symbols.length, most);
}

function searchSentence({ model: { nfa }, word }: Input, split: Split, walked: number): string {
  const { states, edges } = split.path;
  if (walked === 0) {
    return `${wholeText(nfa, word)} is accepted. To find a part of it that can be repeated, follow its path from ${nfa.name(states[0])}, and watch for the first state that comes again.`;
  }
  const [edge, name] = [edgeText(nfa, edges[walked - 1]), nfa.name(states[walked])];
  if (walked === split.loop.to)
    return `${edge}: ${name} comes again. The path has gone round a loop.`;
  return `${edge}: ${name} is new. The path has been in ${grouped(walked + 1)} of the ${plural(nfa.stateCount, 'state')}.`;
}

export function pumpSentence(input: Input, split: Split, moment: PumpMoment): string {
  const { nfa } = input.model;
  const { phase, times, word, path, walked, accepted } = moment;
  const again = nfa.name(split.state);
  if (phase === 'search') return searchSentence(input, split, walked);
  if (phase === 'split')
    return `${splitText(input, split)}: x leads to ${again}, y goes round the loop back to ${again}, and z goes on to accept.`;
  const pumped = `i = ${times}: ${formula(times)} = ${wholeText(nfa, word)}`;
  if (accepted === undefined) {
    if (walked === 0) return `${pumped}. Its path starts in ${nfa.name(path.states[0])}.`;
    return `${pumped}. ${edgeText(nfa, path.edges[walked - 1])} is in ${partAt(walked - 1, split.loop, times)}.`;
  }
  const rounds =
    ['leaves out the loop', 'goes once round the loop', 'goes twice round the loop'].at(times) ??
    `goes ${times} times round the loop`;
  const end = nfa.name(path.states[walked]);
  return `${pumped} is ${accepted ? 'accepted' : 'rejected'}. The path ${rounds} at ${again}, and ends in ${end} as before.`;
}

/** Why a word cannot be pumped. */
export function refusalSentence(
  { model: { nfa }, word }: Input,
  kind: 'rejected' | 'too-short',
): string {
  const text = wholeText(nfa, word);
  if (kind === 'rejected')
    return `${text} is rejected, so it has no accepting path to pump. Press i and give a word that is accepted.`;
  return `${text} is too short: no state comes again on its path. One must in an accepted word of ${plural(nfa.stateCount, 'symbol')} or more, as there are ${plural(nfa.stateCount, 'state')}.`;
}

export function explainPumping(
  input: Input,
  pumping: Pumping | undefined,
  asked: State | undefined,
): Explanation {
  const { nfa } = input.model;
  const states = grouped(nfa.stateCount);
  const lemma = `A path that reads ${states} symbols makes at least ${grouped(nfa.stateCount + 1)} stops, and there are only ${states} states, so one must come again. That is the pumping lemma, with ${states} as its pumping length.`;
  if (pumping?.kind !== 'split') {
    const reason = pumping
      ? refusalSentence(input, pumping.kind)
      : 'There is no accepting path yet.';
    return { title: 'Why nothing is pumped', lines: [line(reason), [], line(lemma)] };
  }
  const { x, y, z } = partTexts(input, pumping, 30);
  const path = pumping.path.states;
  const [start, again, end] = [path[0], pumping.state, path[path.length - 1]].map((q) =>
    nfa.name(q),
  );
  const visits =
    asked === undefined
      ? []
      : [
          line(
            `The path is in ${nfa.name(asked)} ${plural(path.filter((q) => q === asked).length, 'time')}.`,
          ),
          [],
        ];
  return {
    title: 'Why every x y^i z is accepted',
    lines: [
      ...visits,
      line(span(`x = ${x}`, 'strong'), ` leads from ${start} to ${again}.`),
      line(span(`y = ${y}`, 'fresh'), ` leads from ${again} back to ${again}.`),
      line(span(`z = ${z}`, 'strong'), ` leads from ${again} to ${end}, which accepts.`),
      [],
      line(
        `In ${again} the automaton cannot tell how often it has read y. So after x and any number of y's, z still leads to ${end}.`,
      ),
      [],
      line(lemma),
    ],
  };
}
