/** From what a user names on the command line to documents, words and expectations. */
import { edgeLine } from '../automaton/automaton.js';
import type { Document, TestWord } from '../automaton/document.js';
import { InputError, NoAlphabetError } from '../automaton/errors.js';
import { separatorFor } from '../automaton/word.js';
import { codePageWarning, decode, usesCodePage } from '../formats/decode.js';
import { EXAMPLES } from '../formats/examples.js';
import type { Example } from '../formats/examples.js';
import { patternOptions } from '../formats/options.js';
import type { ReadOptions } from '../formats/options.js';
import { readDocument } from '../formats/read.js';
import { suggestion } from '../text/nearest.js';
import { fileName, kindOfPath, readBytes, readText, STDIN } from './files.js';
import { showStatus } from './progress.js';

const SLOW_TO_READ = 500_000;

export function kindOfSource(source: string): 'file' | 'folder' | undefined {
  return source === STDIN || /^(example|regex):/.test(source) ? undefined : kindOfPath(source);
}

function exampleNamed(name: string): Example {
  const example = EXAMPLES.find((entry) => entry.name === name);
  if (example) return example;
  const names = EXAMPLES.map((entry) => entry.name);
  const hint = `${suggestion(name, names)}"nfastep examples" lists them.`;
  throw new InputError({ message: `there is no example called "${name}"`, hint });
}

/** A path, `-`, `example:NAME` or `regex:PATTERN`. `quiet` is for when the screen is up. */
export async function loadSource(
  source: string,
  options: ReadOptions = {},
  quiet = false,
): Promise<Document> {
  const rest = source.slice(source.indexOf(':') + 1);
  if (source.startsWith('example:')) {
    return readDocument(source, exampleNamed(rest).text, { ...options, from: undefined });
  }
  if (source.startsWith('regex:')) {
    return readDocument(source, rest.normalize('NFC'), {
      ...patternOptions(options),
      from: 'regex',
    });
  }
  const hint = EXAMPLES.some(({ name }) => name === source)
    ? `For the bundled example, write example:${source}.`
    : /[(|*]/.test(source)
      ? `For a pattern, write 'regex:${source}'.`
      : 'A source is a path, -, example:NAME or regex:PATTERN. "nfastep --help" lists the commands.';
  const [file, bytes] = [fileName(source), readBytes(source, hint)];
  const text = decode(bytes, file);
  // A parser cannot be paused, so this line is all the progress that there is.
  const isShown =
    !quiet && text.length > SLOW_TO_READ && showStatus(`Reading ${file} (Ctrl-C stops)`);
  // While the screen is up, a large file must not hold the keys.
  const read =
    quiet && text.length > SLOW_TO_READ
      ? (await import('./read-in-thread.js')).readInThread
      : readDocument;
  const document = await read(file, text, options).finally(() => isShown && showStatus(''));
  return usesCodePage(bytes) ? withCodePageWarning(document) : document;
}

/** A name may be misspelt at no cost. A symbol may not: it could be the author's ε. */
function withCodePageWarning(document: Document): Document {
  const { file, automaton, tests, warnings } = document;
  const symbol = automaton.alphabet.findIndex((text) => codePageWarning(text, file, 0));
  const line = edgeLine(automaton, automaton.edgeSymbol.indexOf(symbol));
  const warning = [{ text: automaton.alphabet[symbol] ?? '', line }, ...tests]
    .map((doubted) => codePageWarning(doubted.text, file, doubted.line))
    .find(Boolean);
  return warning ? { ...document, warnings: [warning, ...warnings] } : document;
}

export function needsAlphabet(error: unknown): boolean {
  return error instanceof NoAlphabetError;
}

export async function loadTests(paths: readonly string[]): Promise<TestWord[]> {
  if (paths.length === 0) return [];
  const { readTestWords } = await import('../formats/read/test-words.js');
  return paths.flatMap((path) => {
    const [file, bytes] = [fileName(path), readBytes(path)];
    const isDoubtful = usesCodePage(bytes);
    const tests = readTestWords(file, decode(bytes, file)).map((test) =>
      isDoubtful ? { ...test, warning: codePageWarning(test.text, file, test.line) } : test,
    );
    if (tests.length > 0) return tests;
    // Every submission would pass, and nobody would notice.
    throw new InputError({
      file,
      message: 'this file has no test word',
      hint: 'Write one a line.',
    });
  });
}

/** Line ends are not part of the word, unless the alphabet has them. */
export function readWordFile(path: string, alphabet: readonly string[]): string {
  const text = readText(path).replace(/\n$/, '');
  if (alphabet.includes('\n') || !text.includes('\n')) return text;
  return text.replaceAll('\n', separatorFor(alphabet));
}
