/** From the command line to the debugger's first state, and to the files that it keeps up with. */
import { InputError, UserError } from '../../automaton/errors.js';
import { parseBreakpoint } from '../../debugger/breakpoints.js';
import { Model } from '../../debugger/model.js';
import { reloaded, withView } from '../../debugger/navigation.js';
import { askForWord } from '../../debugger/prompt.js';
import { initialState, say, trackOf } from '../../debugger/state.js';
import type { State, Update } from '../../debugger/state.js';
import { parseCursor } from '../../debugger/timeline.js';
import { viewNamed } from '../../debugger/views.js';
import { EXAMPLES } from '../../formats/examples.js';
import { kindOfSource, loadSource } from '../../io/sources.js';
import { watchFile } from '../../io/watch.js';
import type { Host } from '../../tui/host.js';
import type { Call } from '../call.js';
import { expectationsOf } from '../expectations.js';
import { wordTextOf } from '../operands.js';
import { readOptionsOf } from '../reading.js';
import { farewell } from './farewell.js';

function withFlags(opened: State, call: Call): State {
  const [name = 'run', at] = [call.text('view'), call.text('at')];
  const view = viewNamed(name) ?? 'run';
  const cursor = parseCursor(at ?? '0');
  if (!cursor)
    throw new InputError({ message: `--at takes a step such as 3, 3.2 or end, not "${at}"` });
  const viewed = withView({ ...opened, quiz: call.has('quiz') }, view);
  const { model } = opened.trial;
  const state: State = {
    ...viewed,
    page: opened.page,
    cursors: { ...viewed.cursors, [trackOf(viewed)]: cursor },
    shortNames: call.has('short-names'),
    breakpoints: call.all('break').map((text) => parseBreakpoint(model.nfa, text)),
  };
  if (
    state.page ||
    state.hasWord ||
    view === 'check' ||
    (trackOf(state) !== 'run' && view !== 'dfa')
  ) {
    return state;
  }
  if (!model.expectations.against) return askForWord({ ...state, cursors: viewed.cursors });
  return { ...state, seeking: cursor, view: call.text('view') ? view : 'check' };
}

async function pickerState(load: (source: string) => Promise<Model>): Promise<State> {
  const examples = await Promise.all(
    EXAMPLES.map(async (example) => ({ example, model: await load(`example:${example.name}`) })),
  );
  const [{ model, example }] = examples;
  return { ...initialState(model, example.word), examples, page: { kind: 'picker', index: 0 } };
}

export async function open(call: Call): Promise<{ state: State; host: Host }> {
  const source = call.operands.at(0);
  const expectationsFor = await expectationsOf(call, call.operands.slice(0, 1));
  const load = async (name: string, quiet = false): Promise<Model> => {
    const document = await loadSource(name, readOptionsOf(call), quiet);
    return new Model(document, await expectationsFor(document.automaton));
  };
  const path = source !== undefined && kindOfSource(source) === 'file' ? source : undefined;
  const model = source === undefined ? undefined : await load(source);
  const first = model
    ? initialState(model, wordTextOf(call, model.nfa.alphabet))
    : await pickerState(load);

  const reload = async (file: string): Promise<Update> => {
    try {
      const next = await load(file, true);
      return (state) =>
        next.document.text === state.trial.model.document.text
          ? { ...state, broken: undefined }
          : reloaded(state, next);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return (state) => ({ ...state, notice: undefined, broken: error.diagnostics });
    }
  };
  const host: Host = {
    watch: (apply) => {
      // One after another, so that a slow read cannot overtake a later one.
      let reading = Promise.resolve();
      if (path) watchFile(path, () => (reading = reading.then(() => reload(path)).then(apply)));
    },
    edit: async (line) => {
      const problem = await (await import('../../io/editor.js')).edit(path ?? '', line);
      const update = await reload(path ?? '');
      return (state) => (problem ? say(update(state), problem, 'bad') : update(state));
    },
    farewell: (state) => farewell(state, call, first.trial.text),
  };
  const state = withFlags({ ...first, editable: path !== undefined }, call);
  return { state: { ...state, asksOnArrival: state.quiz && !state.page && !state.prompt }, host };
}
