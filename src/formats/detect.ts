import { formatOfFile, FORMATS } from './formats.js';

export interface Detected {
  readonly format: string;
  /** The text with a title line and code fences blanked, so that every offset stays. */
  readonly text: string;
}

const COMMENTS = /(?:\s+|\/\/.*|#.*|\/\*[^]*?\*\/)/y;
// A key for the edges whose value is a nested block or a flow collection.
const YAML_EDGES =
  /^[^\S\n]*["']?(transitions?|transition[_ ]?function|delta|edges)["']?:(\s*#.*)?\s*(- |\[\s*[[{\]]|\{\s*[^\s:]+:\s|[^\s:#]+:(\s|$))/im;

const JSON_IN_STRING = /^"\[?\{\\"/;
const JS_HEAD =
  /^((export )?(const|let|var) \w+(: \w+)? *=|module\.exports *=|export default)\s*(?=\{)/;
const JS_TAIL = /^(export default|module\.exports *=).*\s*$/m;

function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

function afterComments(text: string, from: number): number {
  for (COMMENTS.lastIndex = from; COMMENTS.test(text);) from = COMMENTS.lastIndex;
  return from;
}

/** JSON that was encoded twice, or a JavaScript module that only names one object, as that object. */
function unwrapped(text: string): string {
  if (JSON_IN_STRING.test(text))
    return text.replace(/^"|"\s*$/g, blank).replace(/\\"([^"\\]*)\\"/g, ' "$1" ');
  const from = afterComments(text, 0);
  const [head] = JS_HEAD.exec(text.slice(from, from + 200)) ?? [];
  if (!head) return text;
  const rest = text.slice(from + head.length).replace(JS_TAIL, blank);
  return blank(text.slice(0, from + head.length)) + rest;
}

function opening(text: string, from: number): string | undefined {
  const head = text.slice(from, from + 500);
  return FORMATS.find((format) => format.opening?.test(head))?.name;
}

function isYaml(text: string): boolean {
  const match = YAML_EDGES.exec(text);
  if (!match) return false;
  // `transitions:` may also head an edge list, or be empty with another header after it.
  const next = text.slice(match.index).split('\n', 3).slice(1).join('\n');
  return !/->|→|=>/.test(next) && (/^\s*-|^\s+\S/.test(next) || /[[{]/.test(match[0]));
}

/** Tells the format from the content. The extension decides only what the content leaves open. */
export function detect(file: string, original: string): Detected {
  const text = unwrapped(original.replace(/^[^\S\n]*```\w*[^\S\n]*$/gm, blank));
  const first = afterComments(text, 0);
  const second = afterComments(text, text.indexOf('\n', first) + 1 || text.length);
  const hinted = formatOfFile(file)?.name ?? '';
  if (['regex', 'att', 'rabit'].includes(hinted) && !/^[ \t]*(start:|@)/m.test(text))
    return { format: hinted, text };
  for (const from of [first, second]) {
    const format = opening(text, from);
    if (format === 'json' && hinted === 'yaml') break;
    if (format && (from === first || !/^[{[δ]|[:=]\s*$/.test(text.slice(first, from).trim()))) {
      return { format, text: blank(text.slice(0, from)) + text.slice(from) };
    }
  }
  const signed = FORMATS.find(({ sign }) => sign?.test(text));
  if (signed) return { format: signed.name, text };
  if (isYaml(text) || (hinted === 'yaml' && !/->|→/.test(text))) {
    const titled = /^[^\n:{[-]+\n/.test(text.slice(first, second));
    return {
      format: 'yaml',
      text: titled ? blank(text.slice(0, second)) + text.slice(second) : text,
    };
  }
  // Content that is not native either gets the error of the format that its name promises.
  const promised =
    ['json', 'jff', 'dot', 'mata', 'tikz', 'mermaid', 'python'].includes(hinted) &&
    (hinted !== 'tikz' || text.includes('\\')) &&
    !/^[ \t*]*(start|initial|->|→)/im.test(text);
  return { format: promised ? hinted : 'fa', text };
}
