/** Changes to which states start and accept, and to what they are called. */
import type { State } from '../../automaton/automaton.js';
import { arrow, change } from './change.js';
import type { Change } from './change.js';
import type { Scene } from './scene.js';
import { looksLike } from './spelling.js';

const MAX_ODD_STATES = 10;

export function* acceptance({ sketch, layout, clues }: Scene): Generator<Change> {
  for (const state of layout.states) {
    if (clues.allowTurning([state]))
      yield change('wrong acceptance', layout.acceptLine(state), { turn: [state] });
  }
  yield change('complement', layout.acceptLine(sketch.acceptingStates().at(0) ?? 0), {
    turn: layout.states,
  });
}

export function* movedAcceptance({ sketch, layout, clues }: Scene): Generator<Change> {
  const rejecting = layout.states.filter((state) => !sketch.accepting[state]);
  for (const written of sketch.acceptingStates()) {
    sketch.work.spend(4 * rejecting.length);
    for (const meant of rejecting) {
      const turn = [written, meant];
      if (clues.allowTurning(turn))
        yield change('moved acceptance', layout.acceptLine(written), { turn });
    }
  }
}

export function* starts({ sketch, layout, clues }: Scene): Generator<Change> {
  const old = sketch.start;
  const starting = (marked: State, start: State[]): Change =>
    change('wrong start', layout.startLine(marked), { start });
  if (old.length > 1)
    for (const gone of old)
      yield starting(
        gone,
        old.filter((state) => state !== gone),
      );
  for (const state of layout.states) {
    if (old.includes(state) || (old.length === 1 && !clues.allowStarting(state))) continue;
    for (const gone of old)
      yield starting(
        gone,
        old.map((other) => (other === gone ? state : other)),
      );
    yield starting(state, [...old, state]);
  }
}

/** A state with an odd name that looks like another's, on however many lines. */
export function* misspeltStates({ sketch, layout }: Scene): Generator<Change> {
  const { name } = layout.nfa;
  for (const written of [...layout.oddStates].slice(0, MAX_ODD_STATES)) {
    const remove = [...new Set([...sketch.outOf[written], ...sketch.into[written]])];
    const isStart = sketch.start.includes(written);
    const lines = new Set(remove.map(({ line }) => line));
    if (isStart) lines.add(layout.startLine(written));
    if (sketch.accepting[written]) lines.add(layout.acceptLine(written));
    for (const meant of lines.size > 0 ? layout.states : []) {
      sketch.work.spend(50);
      if (meant === written || !looksLike(name(written), name(meant))) continue;
      const renamed = (state: State): State => (state === written ? meant : state);
      yield change('misspelt state', Math.min(...lines), {
        remove,
        add: remove.map(({ from, symbol, to, line }) =>
          arrow(renamed(from), symbol, renamed(to), line),
        ),
        turn: !sketch.accepting[written]
          ? []
          : sketch.accepting[meant]
            ? [written]
            : [written, meant],
        start: isStart ? [...new Set(sketch.start.map(renamed))] : undefined,
        merge: [written, meant],
      });
    }
  }
}
