import type { AutomatonBuilder } from '../automaton/builder.js';
import { LIMITS, tooMany } from '../automaton/limits.js';
import { suggestion } from '../text/nearest.js';
import { normalized } from './draft-states.js';
import type { Findings } from './findings.js';
import { EPSILON_BY_CONSENT, listOf, rangeOf, spellsEpsilon, spellsLambda } from './labels.js';
import { cited } from './source.js';
import type { Located, Source } from './source.js';

export interface Label extends Located {
  /**
   * `literal` is the symbol itself, or ε when empty. `symbol` may also spell ε. `list` may also be
   * `a,b` or `a-z`. Whatever the file's own alphabet lists is itself.
   */
  readonly kind: 'literal' | 'symbol' | 'list';
}

/** The labels that a file uses. What each means is settled last: the alphabet may come after. */
export class DraftLabels {
  private readonly labels: Label[] = [];
  private readonly ids = {
    literal: new Map<string, number>(),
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

  /** Declares Σ to `builder`, and returns what gives a label's symbols, with `''` for ε. */
  commit(builder: AutomatonBuilder, source: Source, findings: Findings): (id: number) => string[] {
    const { alphabet, labels } = this;
    const symbolOf = (text: string, { at, kind }: Label): string => {
      if (alphabet?.has(text)) {
        if (kind !== 'literal' && spellsEpsilon(text)) {
          const message = `${text} is listed in the alphabet, so it is read as an ordinary symbol`;
          findings.warn('epsilon-in-alphabet', at, message, 'Take it out if it is the empty word.');
        }
        return text;
      }
      const consented = this.epsilons.has(text) || (alphabet && EPSILON_BY_CONSENT.includes(text));
      if (text === '' || (kind !== 'literal' && (consented || spellsEpsilon(text)))) {
        if (spellsLambda(text)) builder.epsilon = 'λ';
        return '';
      }
      if (alphabet && !findings.hopeless) {
        const hint = `${suggestion(text, alphabet.keys())}A new symbol must be added to the alphabet.`;
        findings.error(at, `the symbol ${cited(text)} is not in the alphabet`, hint);
      } else if (kind !== 'literal' && ['&', '$', '_'].includes(text)) {
        const hint = `If it means ε, pass --epsilon '${text}' or write ε.`;
        findings.warn('maybe-epsilon', at, `${text} is read as an ordinary symbol`, hint);
      }
      return text;
    };
    const expand = (label: Label): string[] => {
      if (label.kind !== 'list' || alphabet?.has(label.text)) return [label.text];
      return listOf(label.text).flatMap((item) => {
        const range = rangeOf(item);
        if (range?.length !== 0) return range ?? [item];
        findings.error(label.at, `the range ${item} runs backwards`, 'Swap its ends, or quote it.');
        return [];
      });
    };
    const meanings: string[][] = [];
    const meaning = (id: number): string[] =>
      (meanings[id] ??= expand(labels[id]).map((text) => symbolOf(text, labels[id])));

    for (const [symbol, at] of alphabet ?? []) builder.declareSymbol(symbol, source.lineOf(at));
    for (const id of this.columns) {
      for (const symbol of meaning(id).filter(Boolean)) {
        builder.declareSymbol(symbol, source.lineOf(labels[id].at));
      }
    }
    return meaning;
  }
}
