/** Removing ε in three passes over the states: closures, rows of δ′, and acceptance. */
import { closure, closureWaves, move, successor } from '../../algorithms/closure.js';
import type { Task } from '../../algorithms/task.js';
import { EPSILON, hasEpsilon } from '../../automaton/automaton.js';
import type { Automaton, State, SymbolId } from '../../automaton/automaton.js';
import { symbolText } from '../../automaton/notation.js';
import { briefSet, namesText } from '../../automaton/short-forms.js';
import { acceptanceText, nothingToRemove } from '../../handouts/epsilon.js';
import type { Model } from '../../session/model.js';
import { derived } from '../../session/own.js';
import type { SetQuestion } from '../../session/set-question.js';
import type { Cursor, Timeline } from '../../session/timeline.js';
import { sourcesOfWave } from '../../simulation/waves.js';

const PASSES = ['closure', 'row', 'accept'] as const;
/** A cell is [q], then δ([q], a), then its closure. */
const STAGES = 3;

export interface EpsilonMoment {
  readonly pass: (typeof PASSES)[number] | 'start';
  /** The state that is worked on, or was just finished. */
  readonly state: State;
  /** Waves or stages of it that are done; `Infinity` when all are. */
  readonly done: number;
}

/** How many of the three stages of δ′(state, symbol) are done at `moment`. */
export function stagesDone(moment: EpsilonMoment, state: State, symbol: SymbolId): number {
  if (moment.pass !== 'row') return moment.pass === 'accept' ? STAGES : 0;
  if (state !== moment.state) return state < moment.state ? STAGES : 0;
  return Math.max(0, Math.min(STAGES, moment.done - STAGES * symbol));
}

/** The symbol whose cell is being worked on. */
export function columnOf({ pass, done }: EpsilonMoment): SymbolId | undefined {
  return pass === 'row' && done < Infinity ? Math.floor((done - 1) / STAGES) : undefined;
}

export class EpsilonTimeline implements Timeline {
  readonly known: number;

  constructor(readonly nfa: Automaton) {
    this.known = hasEpsilon(nfa) ? PASSES.length * nfa.stateCount : 0;
  }

  // eslint-disable-next-line require-yield -- each step is computed when it is shown
  *reach(step: number): Task<number> {
    return Math.min(step, this.known);
  }

  parts(step: number): number {
    const { pass, state } = this.momentAt({ step: step + 1, part: 0 });
    if (pass === 'closure') return closureWaves(this.nfa, [state]).length + 1;
    return pass === 'row' ? STAGES * this.nfa.alphabet.length + 1 : 1;
  }

  momentAt({ step, part }: Cursor): EpsilonMoment {
    const item = part > 0 ? step : step - 1;
    if (item < 0) return { pass: 'start', state: 0, done: 0 };
    const { stateCount } = this.nfa;
    const pass = PASSES[Math.floor(item / stateCount)];
    return { pass, state: item % stateCount, done: part || Infinity };
  }

  sentence(cursor: Cursor): string {
    const { epsilon } = this.nfa;
    const moment = this.momentAt(cursor);
    if (this.known === 0) return nothingToRemove(this.nfa);
    if (moment.pass === 'closure') return this.closureText(moment);
    if (moment.pass === 'row') return this.rowText(moment);
    if (moment.pass === 'accept') return acceptanceText(this.nfa, moment.state);
    return `To remove ${epsilon}, first find each state's closure [q]: all that q reaches by ${epsilon}-edges alone.`;
  }

  private closureText({ state, done }: EpsilonMoment): string {
    const { nfa } = this;
    const [name, edges] = [nfa.name(state), `${nfa.epsilon}-edge`];
    const waves = closureWaves(nfa, [state]);
    if (done === 1) return `[${name}] starts with ${name} itself, which takes no ${edges} at all.`;
    if (done < Infinity) {
      const [before, wave] = waves.slice(done - 2);
      const [from, to] = [sourcesOfWave(nfa, before, wave), wave].map((states) =>
        namesText(nfa, states),
      );
      return `Wave ${done - 1}: ${edges}s from ${from} add ${to} to [${name}].`;
    }
    const set = `[${name}] = ${briefSet(nfa, closure(nfa, [state]), 40)}`;
    return waves.length === 1
      ? `${set}: no ${edges} leads from ${name} to another state.`
      : `${set}: ${name} and all that it reaches by ${edges}s, with nothing read.`;
  }

  private rowText(moment: EpsilonMoment): string {
    const { nfa } = this;
    const name = nfa.name(moment.state);
    const symbol = columnOf(moment);
    if (symbol === undefined) {
      return `The row of ${name} is done: for each symbol, close, read the symbol, and close again.`;
    }
    const a = symbolText(nfa, symbol);
    const closed = closure(nfa, [moment.state]);
    return [
      `For δ′(${name}, ${a}), first close: [${name}] = ${briefSet(nfa, closed)}.`,
      `Then read ${a} from each state of [${name}]: that reaches ${briefSet(nfa, move(nfa, closed, symbol))}.`,
      `Then close again: δ′(${name}, ${a}) = ${briefSet(nfa, successor(nfa, closed, symbol))}.`,
    ][stagesDone(moment, moment.state, symbol) - 1];
  }

  ending(): string {
    return this.known === 0 ? 'There are no steps here.' : 'This is the last step.';
  }

  /** What there is to predict at a cursor. */
  asked({ step, part }: Cursor): Omit<SetQuestion, 'howToAnswer' | 'answer' | 'mark'> | undefined {
    const { nfa } = this;
    const after = { step: step + 1, part: 0 };
    const { pass, state } = this.momentAt(after);
    const name = nfa.name(state);
    if (pass === 'closure') {
      return { id: `${step}`, text: `[${name}] =`, from: [state], symbol: EPSILON, after };
    }
    const symbol = Math.floor(part / STAGES);
    if (pass !== 'row' || symbol >= nfa.alphabet.length) return undefined;
    return {
      id: `${step} ${symbol}`,
      text: `δ′(${name}, ${symbolText(nfa, symbol)}) =`,
      from: [...closure(nfa, [state])],
      symbol,
      after: symbol === nfa.alphabet.length - 1 ? after : { step, part: STAGES * (symbol + 1) },
    };
  }
}

export const epsilonOf = derived(({ nfa }: Model) => new EpsilonTimeline(nfa));
