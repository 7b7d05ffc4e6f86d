import type { AutomatonBuilder } from '../automaton/builder.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { suggestion } from '../text/nearest.js';
import { normalized } from './draft-states.js';
import type { Findings } from './findings.js';
import { SEPARATOR_SLIP, slipOf } from './label-slips.js';
import { EPSILON_BY_CONSENT, listOf, rangeOf, spellsEpsilon, spellsLambda } from './labels.js';
import type { ReadOptions } from './options.js';
import { cited } from './source.js';
import type { Located, Source } from './source.js';

export interface Label extends Located {
  /**
   * `literal` is the symbol itself, or ε when empty. So are `typed`, which may be a slip, and
   * `separator`, which stands between two symbols and is probably none. `symbol` may also spell ε.
   * `list` may also be `a,b` or `a-z`. Whatever the file's own alphabet lists is itself.
   */
  readonly kind: 'literal' | 'typed' | 'separator' | 'symbol' | 'list';
}

interface Context {
  readonly source: Source;
  readonly findings: Findings;
  readonly options: ReadOptions;
}

/** The labels that a file uses. What each means is settled last: the alphabet may come after. */
export class DraftLabels {
  private readonly labels: Label[] = [];
  private readonly ids = {
    literal: new Map<string, number>(),
    typed: new Map<string, number>(),
    separator: new Map<string, number>(),
    symbol: new Map<string, number>(),
    list: new Map<string, number>(),
  };
  /** Σ, where the file declares it. */
  private alphabet: Map<string, number> | undefined;
  private readonly columns: number[] = [];
  private readonly epsilons = new Set<string>();

  has(text: string): boolean {
    return Object.values(this.ids).some((ids) => ids.has(text));
  }

  texts(): string[] {
    return this.labels.map((label) => label.text);
  }

  mention({ text, at, kind }: Label): number {
    return this.idOf(text, at, kind);
  }

  idOf(text: string, at: number, kind: Label['kind']): number {
    let id = this.ids[kind].get(text);
    if (id === undefined) {
      id = this.labels.push({ text: normalized(text), at, kind }) - 1;
      this.ids[kind].set(text, id);
    }
    return id;
  }

  declareAlphabet(symbols: readonly Label[]): void {
    this.alphabet ??= new Map();
    for (const { text, at, kind } of symbols) {
      const range = kind === 'list' ? rangeOf(text) : undefined;
      for (const symbol of range?.length ? range : [normalized(text)]) {
        if (symbol !== '') this.alphabet.set(symbol, at);
      }
      if (this.alphabet.size > LIMITS.edges) throw tooMany('symbols', LIMITS.edges);
    }
  }

  /** Puts the label's symbols next in the order of Σ, as a table's heading does. */
  addColumn(label: Label): void {
    this.columns.push(this.mention(label));
  }

  declareEpsilon(text: string): void {
    this.epsilons.add(text);
  }

  /** Declares Σ to `builder`, and returns each label's symbols by its id, with `''` for ε. */
  commit(builder: AutomatonBuilder, draft: Context): (readonly string[])[] {
    const { alphabet, labels } = this;
    const { source } = draft;
    const written = labels.map((label) =>
      this.items(label, draft).map((text) => this.symbolOf(text, label, builder, draft)),
    );
    const used = new Set(
      alphabet?.keys() ?? [...(draft.options.alphabet ?? []), ...written.flat()],
    );
    used.delete('');
    const known = [...used];
    const meanings = written.map((symbols, id) =>
      symbols.flatMap((symbol) => this.checked(symbol, labels[id], known, draft)),
    );
    for (const [symbol, at] of alphabet ?? []) builder.declareSymbol(symbol, source.lineOf(at));
    for (const id of this.columns) {
      for (const symbol of meanings[id].filter(Boolean)) {
        builder.declareSymbol(symbol, source.lineOf(labels[id].at));
      }
    }
    return meanings;
  }

  private items({ text, at, kind }: Label, { findings }: Context): string[] {
    if (kind !== 'list' || this.alphabet?.has(text)) return [text];
    return listOf(text).flatMap((item) => {
      const range = rangeOf(item);
      if (range?.length !== 0) return range ?? [item];
      findings.error(at, `the range ${item} runs backwards`, 'Swap its ends, or quote it.');
      return [];
    });
  }

  private symbolOf(
    text: string,
    label: Label,
    builder: AutomatonBuilder,
    { findings }: Context,
  ): string {
    const { alphabet } = this;
    if (label.kind !== 'symbol' && label.kind !== 'list') return text;
    if (alphabet?.has(text)) {
      if (spellsEpsilon(text)) {
        const message = `${text} is listed in the alphabet, so it is read as an ordinary symbol`;
        findings.warn(
          'epsilon-in-alphabet',
          label.at,
          message,
          'Take it out if it is the empty word.',
        );
      }
      return text;
    }
    const consented = this.epsilons.has(text) || (alphabet && EPSILON_BY_CONSENT.includes(text));
    if (!consented && !spellsEpsilon(text)) return text;
    if (spellsLambda(text)) builder.epsilon = 'λ';
    return '';
  }

  /** The symbol, once any slip in it is reported; under `--loose-labels`, what was meant. */
  private checked(
    symbol: string,
    { at, kind }: Label,
    known: readonly string[],
    { findings, options }: Context,
  ): readonly string[] {
    const { alphabet } = this;
    if (symbol === '' || alphabet?.has(symbol)) return [symbol];
    const isVouchedFor = kind === 'literal' || options.alphabet?.includes(symbol);
    const slip = isVouchedFor
      ? undefined
      : kind === 'separator'
        ? SEPARATOR_SLIP
        : slipOf(symbol, known);
    const meant = slip?.meant?.map((text) => (spellsEpsilon(text) ? '' : text));
    if (options.looseLabels && meant?.every((text) => !text || (alphabet?.has(text) ?? true)))
      return meant;
    if (alphabet && !findings.hopeless) {
      const remedy = `${suggestion(symbol, alphabet.keys())}A new symbol must be added to the alphabet.`;
      findings.error(
        at,
        `the symbol ${cited(symbol)} is not in the alphabet`,
        slip?.meant ? slip.hint : remedy,
      );
    } else if (slip) {
      const reading = [...symbol].length > 1 ? 'one symbol' : 'an ordinary symbol';
      findings.warn(slip.code, at, `${cited(symbol)} is read as ${reading}`, slip.hint);
    }
    return [symbol];
  }
}
