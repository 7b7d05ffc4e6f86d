/** What is tried when text is not in our own notation, or reads oddly in it. */
import { AmbiguousError, InputError, NoLayoutError } from '../automaton/errors.js';
import { loadAs, outcomeOf } from './load.js';
import type { Loaded } from './load.js';
import type { ReadOptions } from './options.js';
import { loadFromPassages } from './passages.js';
import { headerOf, misspeltHeader } from './read/native/headers.js';
import { noAutomatonIn, otherKindOf } from './read/other-kinds.js';
import { headingOf } from './read/plain/headings.js';
import { looksLikeAtt } from './read/toolkits/att.js';
import type { Source } from './source.js';

const PYTHON_TABLE = /^\w+ *= *\{\s*[\w'"]+ *: *\{/m;
const SUBSET_ROW = /^-> +\{\w+\} {2,}[{∅]/m;
const TABLE_MARK = /^[ \t|,;"\\*]*(->|→|>)/m;

/** Labels are at the top, or at the end. */
function labelledPart({ text }: Source): string {
  return text.length < 40_000 ? text : `${text.slice(0, 20_000)}\n${text.slice(-20_000)}`;
}

function keywordsIn(source: Source): Set<string | undefined> {
  const lines = labelledPart(source).split('\n');
  return new Set(lines.map((text) => headerOf({ text, at: 0 }, false)?.keyword));
}

/** A file in our own notation. A slip in it is an error at its line, and no reason to guess. */
function isOurs(source: Source, options: ReadOptions): boolean {
  const text = labelledPart(source);
  const keywords = keywordsIn(source);
  const [hasStart, hasAccept] = [/^start:/m.test(text), /^accept:/m.test(text)];
  const hasMarks = TABLE_MARK.test(text);
  if ((options.subsetTable && hasMarks) || SUBSET_ROW.test(text)) return true;
  if (/\.fa$/i.test(source.file) || options.from === 'fa') {
    if (hasMarks || keywords.has('start') || (keywords.has('accept') && /^accept/im.test(text)))
      return true;
  }
  if (/^should (accept|reject|match):/m.test(text)) return true;
  if (!hasStart && !hasAccept) return false;
  const hasSlip = text
    .split('\n')
    .some(
      (line) => !headerOf({ text: line, at: 0 }, false) && misspeltHeader({ text: line, at: 0 }),
    );
  return (hasStart && hasAccept) || hasSlip || /^\S+ \S+ (->|→) \S/m.test(text);
}

/** Whether a line that our notation took for a comment, a title or an edge may be one of the lists. */
function mayBeMisread({ draft, automaton }: Loaded): boolean {
  const { source, options, findings, acceptingAt } = draft;
  const lacksAccept = acceptingAt === undefined && !automaton.accepting.includes(1);
  if (options.subsetTable || TABLE_MARK.test(labelledPart(source))) return false;
  if (!lacksAccept && !findings.warnings.some(({ code }) => code === 'unlabelled-edge'))
    return false;
  const isForeign = (text: string): boolean =>
    !headerOf({ text, at: 0 }, false) &&
    (/=\s*\(.*,.*,/.test(text) ||
      headingOf({ text: text.trim(), at: 0 }, true)?.meaning !== undefined);
  return (
    (lacksAccept && Boolean(options.start ?? options.layout)) ||
    labelledPart(source).split('\n').some(isForeign)
  );
}

async function guessed(source: Source, options: ReadOptions): Promise<Loaded> {
  if (!options.layout && looksLikeAtt(source.text)) {
    const loaded = await loadAs('att', source, options);
    const message =
      'the file was read as AT&T text: source, target and symbol, and the first source starts';
    loaded.draft.findings.guess(0, message, '--from att says so outright.');
    return loaded;
  }
  if (!options.layout && PYTHON_TABLE.test(source.text)) {
    const outcome = await outcomeOf(() => loadAs('python', source, options));
    if (!(outcome instanceof InputError)) return outcome;
  }
  return loadAs('plain', source, options);
}

/** A guess that fits but for a line or two says more than our notation's errors on many. */
function tellsMore(guess: InputError, own: InputError): boolean {
  if (guess instanceof NoLayoutError) return false;
  return guess instanceof AmbiguousError || own.diagnostics.length > guess.diagnostics.length + 1;
}

/** `first` is what came of reading the text in the format that it seemed to have. */
export async function reconsidered(
  first: Loaded | InputError,
  source: Source,
  options: ReadOptions,
  isNative: boolean,
): Promise<Loaded> {
  const isRead = !(first instanceof InputError);
  const other = isNative ? otherKindOf(source, isRead) : undefined;
  if (other) throw other;
  if (isRead && !mayBeMisread(first)) return first;
  const mayGuess = !isOurs(source, options) || (options.layout !== undefined && !isRead);
  const second = mayGuess ? await outcomeOf(() => guessed(source, options)) : first;
  if (!(second instanceof InputError)) return second;
  if (isRead) return first;
  const mayCut = mayGuess && isNative && !options.isPassage && !(second instanceof AmbiguousError);
  const passage = mayCut ? await loadFromPassages(source, options) : undefined;
  if (passage) return passage;
  const keywords = keywordsIn(source);
  if (
    !isNative ||
    !mayGuess ||
    (keywords.has('start') && keywords.has('accept') && !tellsMore(second, first))
  )
    throw first;
  if (!(second instanceof NoLayoutError)) throw second;
  const isTable = TABLE_MARK.test(labelledPart(source)) || /^[\s|]*δ[\s|,;]/.test(source.text);
  if (isTable || keywords.has('start')) throw first;
  // With one error, our own notation has read all the edges.
  throw noAutomatonIn(source) ?? (first.diagnostics.length === 1 ? first : second);
}
