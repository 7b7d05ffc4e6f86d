/** Automata inside Markdown and LaTeX: in code blocks, tables and pictures. */
import {
  InputError,
  NoAutomatonError,
  NoLayoutError,
  SeveralAutomataError,
} from '../automaton/errors.js';
import type { Diagnostic } from '../automaton/errors.js';
import { loadWhole, outcomeOf } from './load.js';
import type { Loaded } from './load.js';
import type { ReadOptions } from './options.js';
import { picked } from './parts.js';
import { blocksOf } from './read/blocks.js';
import type { Block } from './read/blocks.js';
import { Source } from './source.js';

interface Entry {
  readonly label: string;
  readonly line: number;
  readonly isBroken: boolean;
  readonly load: () => Promise<Loaded>;
}

const PICTURE = '\\begin{tikzpicture}';
/** A block that cannot be read is a broken automaton only with such a sign. Else it is passed over. */
const SIGN =
  /^[ \t|\\*]*(->|→)\s*[\w{\\*]|^[ \t]*(start|accept):|doublecircle|\[\*\]|\(\(\(|\b[DN]FA\s*\(|\baccepting\b.*\]/m;

const REFUSALS = {
  turing: ['this seems to be the table of a Turing machine', 'Only finite automata are opened.'],
  transducer: [
    'this table has outputs, so it seems to be a transducer',
    'Only finite automata are opened.',
  ],
  unmarked: [
    'this table marks no start state and no accepting state',
    'Put -> before the name of the start, and * before each that accepts.',
  ],
} as const;

/** At the first line that the block has. */
function diagnosticAt({ text }: Block, file: string, message: string, hint: string): Diagnostic {
  return new Source(file, text).diagnostic(text.search(/\S/), message, hint);
}

function refusalOf(kind: keyof typeof REFUSALS, block: Block, file: string): InputError {
  const [message, hint] = REFUSALS[kind];
  return new InputError(diagnosticAt(block, file, message, hint));
}

function isGuess(outcome: Loaded | InputError, options: ReadOptions): boolean {
  if (outcome instanceof InputError || options.layout) return false;
  return outcome.draft.findings.warnings.some(({ code }) => code === 'guessed-reading');
}

async function entriesOf(block: Block, file: string, options: ReadOptions): Promise<Entry[]> {
  // The document's extension says nothing of a block's format.
  const loadPart = (pick?: number, start = options.start): Promise<Loaded> =>
    loadWhole(file, block.text, { ...options, from: block.format, pick, start });
  const outcome = await outcomeOf(() =>
    loadPart(undefined, options.start).catch(() => loadPart(undefined, [])),
  );
  if (outcome instanceof SeveralAutomataError) {
    return outcome.automata.map((entry, i) => ({
      ...entry,
      isBroken: false,
      load: () => loadPart(i + 1),
    }));
  }
  const isBroken = outcome instanceof InputError;
  const { kind, label, line } = block;
  if ((kind === 'turing' || kind === 'transducer') && SIGN.test(block.text)) {
    const load = (): Promise<Loaded> => Promise.reject(refusalOf(kind, block, file));
    return [{ label, line, isBroken: true, load }];
  }
  if (kind && isGuess(outcome, options)) return [];
  if (outcome instanceof NoAutomatonError || (isBroken && !SIGN.test(block.text))) return [];
  return [{ label, line, isBroken, load: loadPart }];
}

/** Why a document has no automaton. `together` is the error of its text as a whole. */
function causeOf(blocks: readonly Block[], together: InputError, file: string): InputError {
  for (const block of blocks)
    if (block.kind && block.kind !== 'other') return refusalOf(block.kind, block, file);
  if (blocks.length === 0 || !(together instanceof NoLayoutError)) return together;
  const message = 'no automaton was found in this document';
  const hint = 'None of its code blocks and tables holds one.';
  return new NoAutomatonError(diagnosticAt(blocks[0], file, message, hint));
}

export async function loadFromDocument(
  file: string,
  text: string,
  options: ReadOptions,
): Promise<Loaded> {
  const blocks = blocksOf(text);
  const isLatex = text.includes(PICTURE) && !blocks.some((block) => block.text.includes(PICTURE));
  if (isLatex) {
    const line = text.slice(0, text.indexOf(PICTURE)).split('\n').length;
    blocks.push({ label: 'TikZ picture', line, text, format: 'tikz' });
  }
  // A table may have header lines beside it, and then the file is that one automaton.
  const whole = (): Promise<Loaded> => loadWhole(file, text, options);
  const outcome = blocks.length < 2 ? await outcomeOf(whole) : undefined;
  const asWhole = outcome instanceof InputError ? undefined : outcome;
  if (asWhole && !isGuess(asWhole, options)) return asWhole;
  const entries: Entry[] = [];
  for (const block of blocks) entries.push(...(await entriesOf(block, file, options)));
  entries.sort((a, b) => a.line - b.line);
  const isOtherMachine = ['turing', 'transducer'].includes(blocks[0]?.kind ?? '');
  // The lines round a table may say more than its block has, so a guess yields only to a certainty.
  if (asWhole && entries.length === 1) {
    if (isOtherMachine) return entries[0].load();
    const alone = await outcomeOf(entries[0].load);
    const isSure = !(alone instanceof InputError) && !isGuess(alone, options);
    return isSure && alone.automaton.accepting.includes(1) ? alone : asWhole;
  }
  if (entries.every(({ isBroken }) => isBroken)) {
    const together = outcome ?? (await outcomeOf(whole));
    if (!(together instanceof InputError)) return together;
    if (entries.length === 0) {
      const [only] = blocks;
      if (blocks.length > 1 || isLatex || !only || only.kind || !/\S/.test(only.text))
        throw causeOf(blocks, together, file);
      return loadWhole(file, only.text, { ...options, from: only.format });
    }
  }
  const loaded =
    await entries[
      picked(
        entries.map(({ label, line }) => ({ label, line })),
        file,
        options.pick,
      )
    ].load();
  loaded.draft.isPicked = true;
  return loaded;
}
