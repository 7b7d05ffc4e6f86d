/** A plain text file, sorted into the lists that it labels and the lines that it does not. */
import type { Located } from '../../source.js';
import { roleOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import { lineOf, spellingOf } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';
import { headingOf, isComment } from './headings.js';
import type { Heading } from './headings.js';
import { edgesIn, statementsOf, tupleIn } from './statements.js';

export interface Labelled {
  readonly role: Role;
  readonly isCount: boolean;
  readonly at: number;
  readonly fields: Field[];
}

export interface Sheet {
  readonly labelled: readonly Labelled[];
  /** The edges, and whatever has no label that we know. */
  readonly lines: readonly Line[];
  /** Where among `lines` the edges are said to begin. */
  readonly edgesAt: number | undefined;
  readonly spelling: Spelling;
}

const START_FLAG = /^[SI]$/i;
const ACCEPT_FLAG = /^(F|acceptstart)$/i;

/** A remark after an edge or a list. A lone `#` between fields is a symbol. */
const REMARK = /(?<=\S)(\s+(\/\/.*|[#%;]\s*[^\d\s,]{3}.*)|(?<=\S[\s,]+\S+[\s,]+\S+)\s+#\s.*)$/;

/** In a list of states, a line such as `q0, S` or `7 accept` is one state with its flags. */
function flagged(fields: readonly Field[]): Field | undefined {
  const flags = fields
    .slice(1)
    .map(({ text }) =>
      START_FLAG.test(text) ? 'start' : ACCEPT_FLAG.test(text) ? 'accept' : roleOf(text),
    );
  if (flags.length === 0 || flags.some((flag) => flag !== 'start' && flag !== 'accept'))
    return undefined;
  return { ...fields[0], isStart: flags.includes('start'), isAccepting: flags.includes('accept') };
}

class SheetBuilder implements Sheet {
  readonly labelled: Labelled[] = [];
  readonly lines: Line[] = [];
  edgesAt: number | undefined;
  readonly spelling: Spelling;
  private hasTuple = false;

  constructor(private readonly text: string) {
    this.spelling = spellingOf(text);
  }

  addLines(statement: Located): void {
    const text = statement.text.replace(/^[-*•]\s+(?=\S*\()/, (bullet) =>
      ' '.repeat(bullet.length),
    );
    // A label that we do not know may stand before the edges: `T = {p a q, q b p}`.
    const label = /^[^\s=:,({]{1,30}\s*[=:]\s*(?=[{[])/.exec(text)?.[0].length ?? 0;
    const edges = edgesIn({ text: text.slice(label), at: statement.at + label });
    for (const piece of edges.length > 1 ? edges : [{ text, at: statement.at }]) {
      const line = lineOf(piece, this.spelling);
      if (line.fields.length > 0 || /[{[]/.test(line.text)) this.lines.push(line);
    }
  }

  /** `section` is what stands between the heading and the next. */
  addHeaded({ meaning, label, value }: Heading, section: readonly Located[]): void {
    const hasValue = /\S/.test(value.text);
    let taken = 0;
    if (meaning?.role === 'transitions' && !meaning.isCount) {
      this.edgesAt ??= this.lines.length;
      if (hasValue) this.addLines(value);
    } else if (meaning) {
      const lines = (hasValue ? [value] : section).map((line) => lineOf(line, this.spelling));
      const states = meaning.role === 'states' && (!hasValue || /^\S+[^s]$/i.test(label));
      const lists = lines.map(({ fields }) => {
        const state = states && flagged(fields);
        return state ? [state] : fields;
      });
      // A list is one line, or one item a line, or goes on after a comma. Edges may follow unheaded.
      const end = lists.findIndex(
        (list, i) =>
          i > 0 &&
          !lines[i - 1].text.endsWith(',') &&
          (meaning.isCount || list.length > 1 || lists[0].length > 1),
      );
      const count = end < 0 ? lists.length : end;
      this.addList({ ...meaning, at: value.at, fields: lists.slice(0, count).flat() });
      taken = hasValue ? 0 : count;
    } else if (label !== '' && !hasValue) {
      taken = /s$|ter$/i.test(label) ? section.length : 1;
    }
    this.addAll(section.slice(taken));
  }

  addAll(statements: readonly Located[]): void {
    for (const statement of statements) {
      const tuple =
        !this.hasTuple && /[{Σ∑δ]|sigma/i.test(statement.text) && tupleIn(statement, this.text);
      this.hasTuple ||= Boolean(tuple);
      for (const piece of tuple || [statement]) this.addLines(piece);
    }
  }

  private addList(list: Labelled): void {
    const same = this.labelled.find(
      ({ role, isCount }) => role === list.role && isCount === list.isCount,
    );
    if (!same) this.labelled.push(list);
    else for (const field of list.fields) same.fields.push(field);
  }
}

/** Numbered lines lose their numbers. Where each line begins with a letter, as `F 3` and `t 1 a 2` do, that is its label. */
function withoutPrefixes(text: string): string {
  if (/^\s*1[.)] [^]*\n2[.)] /.test(text))
    return text.replace(/^\d+[.)] /gm, (number) => ' '.repeat(number.length));
  const isLettered =
    /^t \S+ \S+ \S/im.test(text) &&
    /^F /im.test(text) &&
    !/^(?![a-z] |\s*$)/im.test(text) &&
    !/ [tT]( |$)/m.test(text);
  return isLettered
    ? text.replace(/^([a-z]) /gim, (_, letter: string) =>
        /[tT]/.test(letter) ? '  ' : `${letter}:`,
      )
    : text;
}

/** With `usesLabels` off, a state may be called `start` or `end`. */
export function sheetOf(original: string, usesLabels: boolean): Sheet {
  const headingIn = (line: Located, commentsCount: boolean): Heading | undefined =>
    usesLabels ? headingOf(line, commentsCount) : undefined;
  const lineHeading = (text: string, commentsCount: boolean): Heading | undefined =>
    headingIn({ text: text.trim(), at: 0 }, commentsCount);
  // Where lines carry their own labels, `# start` is only a comment.
  const commentsCount = !original
    .split('\n')
    .some((text) => /^\s*\w/.test(text) && lineHeading(text, false)?.meaning?.role === 'accept');
  const text = original.replace(/\/\*[^]{0,2000}?\*\/|^.+$/gm, (line) => {
    const isHeading = lineHeading(line, commentsCount) !== undefined;
    if (!isHeading && isComment(line.trim())) return line.replace(/./g, ' ');
    const bare = line.length < 1000 ? line.replace(REMARK, '') : line;
    return isHeading && !lineHeading(bare, commentsCount) ? line : bare.padEnd(line.length);
  });
  const statements = statementsOf(withoutPrefixes(text));
  const headings = statements.map((line) => headingIn(line, commentsCount));
  const starts = [...headings.keys()].filter((i) => headings[i]);
  const sheet = new SheetBuilder(text);
  sheet.addAll(statements.slice(0, starts[0]));
  starts.forEach((start, i) => {
    const heading = headings[start];
    if (heading) sheet.addHeaded(heading, statements.slice(start + 1, starts[i + 1]));
  });
  return sheet;
}
