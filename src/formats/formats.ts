/** Every format, one line each. A reader or writer is loaded when it is first needed. */
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import type { Warning } from '../automaton/errors.js';
import type { Draft } from './draft.js';
import type { Part } from './parts.js';
import type { Source } from './source.js';

/** A format that can hold several automata offers them as parts, and throws if it finds none. */
export type Reader =
  | { read(draft: Draft): void | Promise<void> }
  | { parts(source: Source): Part[] | Promise<Part[]> };

interface Writer {
  /** Yields the text in pieces. A refusal is thrown before the first. */
  write(automaton: Automaton, from?: Pick<Document, 'tests' | 'matches'>): Iterable<string>;
  /** What the tool that the text is for will not take as it is. It is written all the same. */
  warnings?(automaton: Automaton): Warning[];
}

export interface Format {
  readonly name: string;
  readonly extensions: readonly string[];
  /** How a file in it begins, where that is unmistakable. */
  readonly opening?: RegExp;
  /** What gives it away anywhere in a file that has no known opening. */
  readonly sign?: RegExp;
  readonly reader?: () => Promise<Reader>;
  readonly writer?: () => Promise<Writer>;
}

const native = (): Promise<Reader> => import('./read/fa.js');

// prettier-ignore
export const FORMATS: readonly Format[] = [
  { name: 'table', extensions: ['txt', 'tsv'], reader: native, writer: () => import('./write/table.js') },
  { name: 'fa', extensions: ['fa', 'nfa', 'dfa'], reader: native, writer: () => import('./write/fa.js') },
  { name: 'json', extensions: ['json', 'jsonc', 'ao', 'aom'], opening: /^(\{\s*("[^"\n]*"\s*:|\w+\s*:\s*[["'{]|'|\/[/*]|\}\s*$|$)|\[\s*[[{"])/, reader: () => import('./read/json.js'), writer: () => import('./write/json.js') },
  { name: 'jff', extensions: ['jff', 'jflap', 'xml'], opening: /^<(\?xml|!--|!doctype|structure|(automat\w+|[dn]fa|af[dn]|fsm)[ >]\s*[<\w])/i, reader: () => import('./read/jflap.js'), writer: () => import('./write/jff.js') },
  { name: 'dot', extensions: ['dot', 'gv'], opening: /^(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{]+))?\s*(\/[/*][^{]*)?\{/i, reader: () => import('./read/dot.js'), writer: () => import('./write/dot.js') },
  { name: 'mermaid', extensions: ['mmd', 'mermaid'], opening: /^(---\n[^]*?\n---\s*)?(%%.*\n\s*)*(stateDiagram|(flowchart|graph) +(LR|RL|TB|TD|BT)\b|flowchart *\n)/, reader: () => import('./read/mermaid.js'), writer: () => import('./write/mermaid.js') },
  { name: 'tikz', extensions: ['tex', 'tikz'], sign: /\\(?<!\\\\)(begin *\{tikzpicture\}(\s*[[%\\]|$)|node *\[ *(state|initial|accepting)\b[^\]\n]*\] *\()/, reader: () => import('./read/tikz.js'), writer: () => import('./write/tikz.js') },
  { name: 'markdown', extensions: ['md'], reader: native, writer: () => import('./write/markdown.js') },
  { name: 'csv', extensions: ['csv'], reader: native, writer: () => import('./write/csv.js') },
  { name: 'diagram', extensions: [], writer: () => import('./write/diagram.js') },
  { name: 'yaml', extensions: ['yaml', 'yml'], reader: () => import('./read/yaml.js') },
  { name: 'mata', extensions: ['mata', 'vtf'], opening: /^(?!@[DN]FA *\n\d[^%]*$)@[a-z]{3,4}(-[a-z]+)?[^\S\n]*(#.*)?(\n|$)/i, reader: () => import('./read/mata.js') },
  { name: 'python', extensions: ['py'], sign: /\bfrom (visual_)?automata\.\w+\.\w+ import |\nimport automata\.fa\.|= *[DN]FA\(\s*(states|input_symbols|transitions) *=/, reader: () => import('./read/python.js') },
  { name: 'att', extensions: ['att'], reader: () => import('./read/toolkits/att.js') },
  { name: 'rabit', extensions: ['ba'], opening: /^(%.*\n|\[[^\n]*\] *\n){0,9}[^\s,]+, ?\[[^\n]*\] ?-> ?\[/, reader: () => import('./read/toolkits/rabit.js') },
  { name: 'timbuk', extensions: ['timbuk', 'tmb'], opening: /^Ops(\s+\S+:\d|\s+Automaton\s)/, reader: () => import('./read/toolkits/timbuk.js') },
  { name: 'grail', extensions: [], sign: /^[^\S\n]*\(START\)\s+\|-|^\d+ -\| \(FINAL\)$/m, reader: () => import('./read/toolkits/grail.js') },
  { name: 'fado', extensions: [], opening: /^@([ND]FA|[GT]D?FA|Transducer)([^\S\n]+[^\s#]|[*$]| *\n\d)/, reader: () => import('./read/toolkits/fado.js') },
  { name: 'plain', extensions: [], reader: () => import('./read/plain.js') },
  { name: 'regex', extensions: ['regex'], reader: () => import('./read/regex.js') },
];

export function formatNamed(name: string): Format | undefined {
  const key = name.toLowerCase();
  return (
    FORMATS.find((format) => format.name === key) ??
    FORMATS.find(({ extensions }) => extensions.includes(key))
  );
}

export function formatOfFile(file: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? '';
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}
