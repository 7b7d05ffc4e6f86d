/** Automata inside Markdown and LaTeX: in code blocks, tables and pictures. */
import { InputError, NoAutomatonError, SeveralAutomataError } from '../automaton/errors.js';
import { loadWhole, outcomeOf } from './load.js';
import type { Loaded } from './load.js';
import type { ReadOptions } from './options.js';
import { picked } from './parts.js';
import { blocksOf } from './read/blocks.js';
import type { Block } from './read/blocks.js';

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
  if (outcome instanceof NoAutomatonError || (isBroken && !SIGN.test(block.text))) return [];
  return [{ label: block.label, line: block.line, isBroken, load: loadPart }];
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
  if (outcome && !(outcome instanceof InputError)) return outcome;
  const entries: Entry[] = [];
  for (const block of blocks) entries.push(...(await entriesOf(block, file, options)));
  entries.sort((a, b) => a.line - b.line);
  if (entries.every(({ isBroken }) => isBroken)) {
    const together = outcome ?? (await outcomeOf(whole));
    if (!(together instanceof InputError)) return together;
    if (entries.length === 0)
      return blocks.length === 1 && !isLatex && /\S/.test(blocks[0].text)
        ? loadWhole(file, blocks[0].text, { ...options, from: blocks[0].format })
        : Promise.reject(together);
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
