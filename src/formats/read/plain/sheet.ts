/** A plain text file, sorted into the lists that it labels and the lines that it does not. */
import type { Located } from '../../source.js';
import { roleOf } from '../../vocabulary.js';
import type { Role } from '../../vocabulary.js';
import { fieldsOf, GLUED, lineOf, plainField, spellingOf } from './fields.js';
import type { Field, Line, Spelling } from './fields.js';
import { headingOf, isComment } from './headings.js';
import type { Heading } from './headings.js';
import { isEpsilonWord } from './layouts.js';
import { flaggedStates } from './lists.js';
import { withWordMarks } from './marks.js';
import { cutAt, edgesIn, statementsOf, tupleIn } from './statements.js';
import { blank, tidied } from './tidy.js';

export interface Labelled {
  readonly role: Role;
  readonly isCount: boolean;
  readonly at: number;
  readonly fields: Field[];
  /** "Input" may label the alphabet, or test words. */
  readonly mayBeWords?: boolean;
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
const REMARK =
  /(?<=\S)(\s+(\/\/.*|[#%;]\s*[^\d\s,]{3}.*|([#;—]|<-+)\s.*\p{L}{4}.*)|(?<=\S[\s,]+\S+[\s,]+\S+)\s+#\s.*)$/u;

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

/** `a0a a1b b+a`: edges of three characters. */
function gluedEdgesIn({ text, at }: Located): Line[] | undefined {
  if (!/^\w\S\w([ ,]+\w\S\w){1,500}$/.test(text)) return undefined;
  return Array.from(text.matchAll(/\w\S\w/g), ({ 0: edge, index }) => ({
    text: edge,
    at: at + index,
    fields: Array.from(edge, (part, i) => ({ ...plainField(part, at + index + i), isVoid: false })),
    gaps: ['', '', '', ''],
    isGlued: true,
  }));
}

function withEmptySymbol(line: Line): Line {
  const [from, ...targets] = line.fields;
  if (targets.length === 0 || isEpsilonWord(targets[0].text)) return line;
  const fields = [from, plainField('ε', from.at), ...targets];
  return { ...line, fields, gaps: line.gaps.toSpliced(1, 0, '') };
}

class SheetBuilder implements Sheet {
  readonly labelled: Labelled[] = [];
  readonly lines: Line[] = [];
  edgesAt: number | undefined;
  readonly spelling: Spelling;
  private hasTuple = false;
  /** Those under a label for states, which may each be a state and its flags. */
  private readonly stateLines: Line[] = [];

  constructor(
    private readonly text: string,
    private readonly isTidied: boolean,
  ) {
    this.spelling = spellingOf(text);
  }

  addLines(statement: Located): void {
    const text = statement.text.replace(/^[-*•]\s+(?=\S*\()/, (bullet) =>
      ' '.repeat(bullet.length),
    );
    // A label that we do not know may stand before the edges: `T = {p a q, q b p}`.
    const label = /^[^\s=:,({]{1,30}\s*(=\s*|:\s*(?=[{[]))/.exec(text)?.[0].length ?? 0;
    const inner = edgesIn({ text: text.slice(label), at: statement.at + label });
    const isWhole =
      inner.every((edge) => fieldsOf(edge.text).length > 2) || /^[{[]/.test(text.slice(label));
    const edges = inner.length > 1 && isWhole ? inner : edgesIn({ text, at: statement.at });
    const glued =
      this.isTidied || text.split(/[ ,]+/).every((edge) => GLUED.test(edge))
        ? gluedEdgesIn(statement)
        : undefined;
    if (glued) return void this.lines.push(...glued);
    for (const piece of edges.length > 1 ? edges : [{ text, at: statement.at }]) {
      const line = lineOf(piece, this.spelling);
      this.addLine(this.isTidied ? withWordMarks(line, this.spelling) : line);
    }
  }

  /** A lone `->q0` or `q2 final` says only what its state is. */
  private addLine(line: Line): void {
    const { fields, gaps, at } = line;
    const isLone = this.isTidied && fields.length === 1 && !/[:{]/.test(gaps[1]);
    const [isStart, isAccepting] = [isLone && fields[0].isStart, isLone && fields[0].isAccepting];
    if (isStart) this.addList({ role: 'start', isCount: false, at, fields: [...fields] });
    if (isAccepting) this.addList({ role: 'accept', isCount: false, at, fields: [...fields] });
    if (!isStart && !isAccepting && (fields.length > 0 || /[{[]|^[,;]{2,}$/.test(line.text)))
      this.lines.push(line);
  }

  /** `section` is what stands between the heading and the next. */
  addHeaded(heading: Heading, section: readonly Located[]): void {
    const { meaning, label, value, readsNothing, isBracketed } = heading;
    const hasValue = /\S/.test(value.text);
    let taken = 0;
    if (readsNothing) {
      const first = this.lines.length;
      this.addAll([value, ...section]);
      this.lines.push(...this.lines.splice(first).map(withEmptySymbol));
      return;
    }
    if (meaning?.role === 'transitions' && !meaning.isCount) {
      this.edgesAt ??= this.lines.length;
      if (hasValue) this.addLines(value);
    } else if (meaning) {
      const items = meaning.role === 'states' ? cutAt(value, ';') : [];
      const areRecords = items.length > 1 && items.every(({ text }) => /\w[\s,]+\w/.test(text));
      const lines = (areRecords ? items : hasValue ? [value] : section).map((line) =>
        lineOf(line, this.spelling),
      );
      const states =
        meaning.role === 'states' && (!hasValue || areRecords || /^\S+[^s]$/i.test(label));
      const lists = lines.map((line) => {
        const state = states && flagged(line.fields);
        if (states && !state) this.stateLines.push(line);
        return state ? [state] : line.fields;
      });
      if (states && flaggedStates(lines))
        return this.addList({ ...meaning, at: value.at, fields: [] });
      // A list is one line, or one item a line, or goes on after a comma. Edges may follow unheaded.
      const end = lists.findIndex(
        (list, i) =>
          (!hasValue && /\p{L}{3}\s*:$/u.test(lines[i].text)) ||
          (i > 0 &&
            !(isBracketed && meaning.role !== 'accept' && /^[^[:>=]*$/.test(lines[i].text)) &&
            !lines[i - 1].text.endsWith(',') &&
            (meaning.isCount || list.length > 1 || lists[0].length > 1)),
      );
      const count = end < 0 ? lists.length : end;
      const mayBeWords = /^(input|entrada|entr[ée]e|eingabe)s?$/i.test(label);
      const isAlphabetKnown = this.labelled.some(({ role }) => role === 'alphabet');
      if (mayBeWords && isAlphabetKnown && !this.labelled.some((list) => list.mayBeWords)) return;
      this.addList({ ...meaning, at: value.at, fields: lists.slice(0, count).flat(), mayBeWords });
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

  finish(): Sheet {
    const states = flaggedStates(this.stateLines);
    const list = this.labelled.find(({ role, isCount }) => role === 'states' && !isCount);
    if (states) list?.fields.splice(0, Infinity, ...states);
    return this;
  }

  private addList(list: Labelled): void {
    const same = this.labelled.find(
      ({ role, isCount }) => role === list.role && isCount === list.isCount,
    );
    if (!same) this.labelled.push(list);
    else for (const field of list.fields) same.fields.push(field);
  }
}

export interface Style {
  /** Without this, a state may be called `start` or `end`. */
  readonly usesLabels: boolean;
  /** Signs and words of a course's own are taken for separators and marks. */
  readonly isTidied: boolean;
}

export function sheetOf(
  written: string,
  { usesLabels, isTidied }: Style = { usesLabels: true, isTidied: false },
): Sheet {
  const unbroken = written.replace(/<br ?\/?>|\\\\$/gm, blank);
  const original = isTidied ? tidied(unbroken) : unbroken;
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
  const statements = statementsOf(text);
  const sheet = new SheetBuilder(text, isTidied);
  const isEdge = (line: Located): boolean =>
    sheet.spelling.stateWords.has(/^\p{L}+(?=[ \t,]+[^:=])/u.exec(line.text)?.[0] ?? '');
  const headings = statements.map((line) =>
    isEdge(line) ? undefined : headingIn(line, commentsCount),
  );
  const starts = [...headings.keys()].filter((i) => headings[i]);
  sheet.addAll(statements.slice(0, starts[0]));
  starts.forEach((start, i) => {
    const heading = headings[start];
    if (heading) sheet.addHeaded(heading, statements.slice(start + 1, starts[i + 1]));
  });
  return sheet.finish();
}
