/** Automata in text with no code blocks to set them apart: among prose, or one after another. */
import { InputError } from '../automaton/errors.js';
import { loadWhole, outcomeOf } from './load.js';
import type { Loaded } from './load.js';
import type { ReadOptions } from './options.js';
import { picked } from './parts.js';
import { fieldsOf } from './read/plain/fields.js';
import { headingOf } from './read/plain/headings.js';
import { repeatsIn } from './read/plain/repeats.js';
import type { Located, Source } from './source.js';

type Passage = readonly Located[];

const MAX_TEXT = 60_000;
const MAX_PASSAGES = 12;
const MIN_LINES = 3;
/** So many lines of prose may stand within one automaton. */
const MAX_GAP = 3;

const MARKUP =
  /^\s*(#+ |\*\*|!?\[.*\]\(|`|[$>] [a-z"]|<\/?[a-z]+[ >]|---+\s*$|[*-] (\d+ )?\p{L}{3})/u;
const SENTENCE = /(\p{L}{2,}[,.:]? (\p{L} )?){3}\p{L}{2}/u;

function isProse({ text }: Located): boolean {
  const line = text.trim().slice(0, 300);
  if (!/^[*-] \d/.test(line) && headingOf({ text: line, at: 0 }, true)?.meaning) return false;
  return MARKUP.test(line) || SENTENCE.test(line.replace(/[#%;—].*|<- .*|\/\/.*|\(.*\)/, ''));
}

function cutBefore(lines: Passage, isFirst: (line: Located, i: number) => boolean): Passage[] {
  const passages: Located[][] = [[]];
  lines.forEach((line, i) =>
    isFirst(line, i) ? passages.push([line]) : passages.at(-1)?.push(line),
  );
  return passages.filter((passage) => passage.length > 0);
}

/** The ways to cut the text, the coarsest first. */
function* cuttings(lines: Passage, source: Source): Generator<Passage[]> {
  const runs = cutBefore(lines, isProse).map((run) => run.slice(Number(isProse(run[0]))));
  const apart = runs.flatMap((run) => {
    const repeats = repeatsIn(run);
    return cutBefore(run, ({ at }) => repeats.includes(at));
  });
  yield apart;
  const followsBlank = ({ at }: Located): boolean =>
    /\n\s*\n$/.test(source.text.slice(Math.max(0, at - 20), at));
  yield apart.flatMap((run) => cutBefore(run, followsBlank));
}

/** Its lines keep their numbers. */
function textOf(passage: Passage, source: Source): string {
  const [first, last] = [passage[0], passage[passage.length - 1]];
  return (
    '\n'.repeat(source.lineOf(first.at) - 1) +
    source.text.slice(first.at, last.at + last.text.length)
  );
}

/** Whether the line may be an edge or a list of that automaton, so that it must not be left out. */
function belongsTo({ automaton }: Loaded, { text }: Located): boolean {
  const names = new Set(Array.from(automaton.accepting, (_, state) => automaton.name(state)));
  const fields = fieldsOf(text.slice(0, 300));
  const named = fields.filter((field) => names.has(field)).length;
  return named > 0 && 2 * named >= fields.length;
}

function isOnlyEdges(passage: Passage): boolean {
  return passage.every(({ text }) => fieldsOf(text).length === 3 && !/[*:=]|^\W*>/.test(text));
}

/** More of the same automaton is a line or two, or nearly all edges. Another one has lists of its own. */
function mayContinue(passage: Passage, loaded: Loaded): boolean {
  const own = passage.filter((line) => belongsTo(loaded, line));
  const short = passage.filter(({ text }) => fieldsOf(text).length < 3);
  return own.length > 0 && (short.length < MIN_LINES || passage.length < 2 * MIN_LINES);
}

/** `undefined` unless some passages read, and no line next to one of them seems to be part of it. */
export async function loadFromPassages(
  source: Source,
  options: ReadOptions,
): Promise<Loaded | undefined> {
  if (source.text.length > MAX_TEXT) return undefined;
  const lines = [...source.lines()];
  for (const all of cuttings(lines, source)) {
    const passages = all.filter(({ length }) => length > 0);
    const long = passages
      .filter(({ length }) => length >= MIN_LINES && length < lines.length)
      .filter((passage) => !isOnlyEdges(passage));
    const found = new Map<Passage, Loaded>();
    for (const passage of long.slice(0, MAX_PASSAGES)) {
      const own = { ...options, pick: undefined, isPassage: true };
      const outcome = await outcomeOf(() => loadWhole(source.file, textOf(passage, source), own));
      if (!(outcome instanceof InputError) && outcome.automaton.accepting.includes(1))
        found.set(passage, outcome);
    }
    const proseBetween = (a: Passage, b: Passage): number =>
      Math.max(
        lines.indexOf(a[0]) - lines.indexOf(b[b.length - 1]),
        lines.indexOf(b[0]) - lines.indexOf(a[a.length - 1]),
      ) - 1;
    const isCutShort = ([passage, loaded]: [Passage, Loaded]): boolean =>
      [-1, 1]
        .map((step) => passages[passages.indexOf(passage) + step])
        .some(
          (near) =>
            near &&
            !found.has(near) &&
            proseBetween(near, passage) <= MAX_GAP &&
            mayContinue(near, loaded),
        );
    if (found.size === 0 || [...found].some(isCutShort)) continue;
    const list = [...found.keys()].map((passage) => {
      const [line, last] = [passage[0], passage[passage.length - 1]].map(({ at }) =>
        source.lineOf(at),
      );
      return { label: `lines ${line} to ${last}`, line };
    });
    const index = picked(list, source.file, options.pick);
    const loaded = [...found.values()][index];
    loaded.draft.isPicked = true;
    const top = loaded.draft.source.text.search(/\S/);
    if (list.length === 1) loaded.draft.findings.guess(top, `only ${list[index].label} were read`);
    return loaded;
  }
  return undefined;
}
