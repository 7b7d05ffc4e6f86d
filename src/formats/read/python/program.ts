/** The calls, assignments and literals of a Python program. */
import type { InputError } from '../../../automaton/errors.js';
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import { LiteralParser } from '../data/literals.js';
import { collection, scalar } from '../data/tree.js';
import type { Node } from '../data/tree.js';

export interface Assignment {
  readonly name: string;
  readonly at: number;
  readonly valueAt: number;
  /** It is not indented, so it is in no function, class or branch. */
  readonly isOuter: boolean;
}

export interface Call {
  readonly name: string;
  /** The variable that is given its result, or `''`. */
  readonly variable: string;
  readonly at: number;
  readonly open: number;
}

const COMMENT_OR_STRING =
  /#.*|("""|''')[^]*?(?:\1|$)|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?/g;
const STATEMENT = /[([{]|[)\]}]|^([ \t]*)([\p{L}_][\p{L}\d_]*)(?: *:[^=\n]{1,80})? *=(?!=) */gmu;
const CALL = /(?<!(?:class|def) )\b((?:Visual)?(?:[DN]FA|[DN]?PDA|M?[DN]TM)|AF[DN]|E?NFA)\s*\(/g;
const WRAPPERS = /^(set|frozenset|list|tuple|dict|frozendict|OrderedDict|sorted)$/;
/** Characters that may be read, for all variables together: one may be named many times. */
const MAX_WORK = 100_000_000;

function assignmentsIn(code: string): Assignment[] {
  const assignments: Assignment[] = [];
  let depth = 0;
  for (const { 0: all, 1: indent, 2: name, index } of code.matchAll(STATEMENT)) {
    if (name === undefined) depth = Math.max(0, depth + ('([{'.includes(all) ? 1 : -1));
    else if (depth === 0) {
      assignments.push({ name, at: index, valueAt: index + all.length, isOuter: indent === '' });
    }
  }
  return assignments;
}

export class Program {
  /** The text with its comments and the insides of its strings blanked. */
  readonly code: string;
  readonly assignments: readonly Assignment[];
  private work = 0;
  /** Those whose value is being read. In `t = [t]`, the inner name is an earlier variable. */
  private readonly open = new Set<Assignment>();

  constructor(readonly source: Source) {
    this.code = source.text.replace(COMMENT_OR_STRING, (found) =>
      (found[0] === '#' ? ' ' : '"').padEnd(found.length),
    );
    this.assignments = assignmentsIn(this.code);
  }

  calls(most: number): Call[] {
    const variables = new Map(this.assignments.map(({ name, valueAt }) => [valueAt, name]));
    const calls: Call[] = [];
    for (const { 0: all, 1: name, index: at } of this.code.matchAll(CALL)) {
      const call = { name, variable: variables.get(at) ?? '', at, open: at + all.length - 1 };
      if (calls.push(call) >= most) break;
    }
    return calls;
  }

  /** The arguments in the bracket at `open`, as a map. */
  argumentsAt(open: number): Node {
    return new PythonParser(this, open).argumentList();
  }

  computed(at: number, what: string): InputError {
    const message = `${what}, and the program is not run`;
    return this.source.error(at, message, 'Write the value out, or have the program save JSON.');
  }

  /** The value that a variable has at the offset `at`. */
  lookUp(name: string, at: number): Node {
    this.spend(this.assignments.length, at);
    const assignment = this.assignments.findLast(
      (one) => one.name === name && one.valueAt < at && !this.open.has(one),
    );
    if (!assignment) throw this.computed(at, `${cited(name)} is no literal`);
    return this.valueOf(assignment, at);
  }

  /** What is assigned, provided that no statement changes it before the offset `until`. */
  valueOf(assignment: Assignment, until: number): Node {
    const { name, valueAt } = assignment;
    this.spend(until - valueAt, until);
    const parser = new PythonParser(this, valueAt);
    this.source.checkDepth(this.open.size, valueAt);
    this.open.add(assignment);
    try {
      const value = parser.value();
      const rest = this.code.slice(parser.at, Math.max(parser.at, until));
      if (/^[ \t]*[^\s;]/.test(rest)) throw this.computed(parser.at, `${name} is computed`);
      const change = rest.search(changeOf(name));
      if (change >= 0) throw this.computed(parser.at + change, `${name} is changed here`);
      return value;
    } finally {
      this.open.delete(assignment);
    }
  }

  private spend(work: number, at: number): void {
    // Each look-up costs something, however short the value.
    this.work += work + 1000;
    if (this.work > MAX_WORK) throw this.computed(at, 'too many variables are built on each other');
  }
}

function changeOf(name: string): RegExp {
  const subscripts = String.raw`(?:\[[^\n=]{0,200}\])`;
  const method = String.raw`\.(?:add|append|update|extend|remove|discard|pop|setdefault|clear)\b`;
  return new RegExp(
    String.raw`(?<![\w.])(?:del +${name}\b|${name}(?:${subscripts} *=(?!=)|${subscripts}?(?: *[-+|&]=|${method})))`,
  );
}

class PythonParser extends LiteralParser {
  constructor(
    private readonly program: Program,
    at: number,
  ) {
    super(program.source, at);
  }

  /** A positional argument is keyed by its variable's name, or else by its number. */
  argumentList(): Node {
    const { at } = this;
    const items: Node[] = [];
    this.skip('(');
    while (!this.skip(')')) {
      this.peek();
      const start = this.at;
      const name = /^[\p{L}_]/u.test(this.text.charAt(start)) ? this.word() : '';
      const isVariable = name !== '' && [',', ')'].includes(this.peek());
      const isKeyword = name !== '' && this.skip('=');
      if (!isKeyword) this.at = start;
      const key = isKeyword || isVariable ? name : `argument ${items.length / 2 + 1}`;
      items.push(scalar(key, start), this.value());
      if (!this.skip(',') && this.peek() !== ')') throw this.invalid();
    }
    return collection('map', at, items);
  }

  protected override named(word: string, at: number): Node {
    if (/^[ru]$/.test(word) && /["']/.test(this.text.charAt(this.at)))
      return this.string(word === 'r');
    if (this.text[this.at] !== '(') return this.program.lookUp(word, at);
    if (!WRAPPERS.test(word)) throw this.program.computed(at, `${word}(…) is no literal`);
    return this.nested(() => {
      const call = this.argumentList();
      if (call.kind === 'scalar' || call.items.length === 0) return collection('list', at, []);
      const [key, first] = call.items;
      const hasKeywords = key.kind === 'scalar' && key.at !== first.at && /dict/i.test(word);
      if (hasKeywords) return call;
      // `set("ab")` has two members.
      if (first.kind !== 'scalar') return first;
      return collection(
        'list',
        at,
        [...first.text].map((text) => scalar(text, at)),
      );
    });
  }

  protected override invalid(): InputError {
    return this.program.computed(this.at, 'this is more than a literal');
  }
}
