/** From text to an automaton: by its format, else as a document, else by a guess at its layout. */
import type { Automaton } from '../automaton/automaton.js';
import { InputError, SeveralAutomataError } from '../automaton/errors.js';
import { detect } from './detect.js';
import { Draft } from './draft.js';
import { formatNamed, formatOfFile } from './formats.js';
import type { ReadOptions } from './options.js';
import { picked } from './parts.js';
import { Source } from './source.js';

export interface Loaded {
  readonly draft: Draft;
  readonly automaton: Automaton;
}

const NATIVE = ['fa', 'table', 'csv', 'markdown'];
const DOCUMENT =
  /^(> )?[^\S\n]*(```|~~~|\|?[ :]*-+[ :]*\|[ :]*-|<\w+ class=["']?mermaid|[^\n"]{0,80}\\begin\{(tabular|array|longtable|verbatim|lstlisting|minted))/m;

export async function outcomeOf(
  loading: () => Loaded | Promise<Loaded>,
): Promise<Loaded | InputError> {
  try {
    return await loading();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export async function loadAs(
  format: string,
  source: Source,
  options: ReadOptions,
): Promise<Loaded> {
  const reader = await formatNamed(format)?.reader?.();
  if (!reader) throw new InputError({ message: `${format} is not a format that can be read` });
  const draft = new Draft(source, options);
  if ('read' in reader) {
    await reader.read(draft);
  } else {
    const parts = await reader.parts(source);
    const list = parts.map(({ label, at }) => ({ label, line: source.lineOf(at) }));
    await parts[picked(list, source.file, options.pick)].read(draft);
    draft.isPicked = true;
  }
  return { draft, automaton: draft.finish() };
}

/** Whether it shows a sign of having been written in another notation than ours. */
function isDoubtful({ draft, automaton }: Loaded): boolean {
  const { accepting, firstEdge } = automaton;
  const isDeadEnd = (state: number): boolean =>
    !accepting[state] && firstEdge[state] === firstEdge[state + 1];
  // In a large automaton a dead end is no sign, and another notation has shown itself otherwise.
  return (
    draft.findings.warnings.length > 0 ||
    !accepting.includes(1) ||
    (automaton.stateCount < 500 && accepting.some((_, state) => isDeadEnd(state)))
  );
}

/** The text as one automaton, or as several in one format. */
export async function loadWhole(file: string, text: string, options: ReadOptions): Promise<Loaded> {
  const detected = options.from ? { format: options.from, text } : detect(file, text);
  const source = new Source(file, detected.text);
  const outcome = await outcomeOf(() => loadAs(detected.format, source, options));
  const isNative = NATIVE.includes(detected.format);
  const isRefused = outcome instanceof InputError;
  // Labelled text may look like YAML, and a list like JSON.
  const isLookAlike =
    isRefused &&
    ['json', 'yaml'].includes(detected.format) &&
    !options.from &&
    !['json', 'yaml'].includes(formatOfFile(file)?.name ?? '');
  if (
    !(outcome instanceof SeveralAutomataError) &&
    (isLookAlike || (isNative && (isRefused || isDoubtful(outcome))))
  ) {
    const { reconsidered } = await import('./reconsider.js');
    return reconsidered(outcome, isNative ? source : new Source(file, text), options, isNative);
  }
  if (isRefused) throw outcome;
  return outcome;
}

export async function load(file: string, text: string, options: ReadOptions): Promise<Loaded> {
  const mayBeDocument = !options.from || ['markdown', 'tikz', 'mermaid'].includes(options.from);
  if (
    !mayBeDocument ||
    !/```|~~~|-[ :]*\||\\begin|class=.?mermaid/.test(text) ||
    !DOCUMENT.test(text)
  )
    return loadWhole(file, text, options);
  const { loadFromDocument } = await import('./documents.js');
  return loadFromDocument(file, text, options);
}
