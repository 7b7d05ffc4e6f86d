/** From the command line to the debugger's first session. */
import { AutomatonBuilder } from '../../automaton/builder.js';
import { InputError } from '../../automaton/errors.js';
import { EXAMPLES } from '../../formats/examples.js';
import type { Example } from '../../formats/examples.js';
import { kindOfSource } from '../../io/sources.js';
import { parseBreakpoint } from '../../session/breakpoints.js';
import type { Host } from '../../session/host.js';
import { Model } from '../../session/model.js';
import { withCursor, withModel, withView } from '../../session/navigation.js';
import { reportView, seekCounterexample } from '../../session/outcome.js';
import type { Menu, MenuItem, Page } from '../../session/pages.js';
import { newSession } from '../../session/session.js';
import type { Session } from '../../session/session.js';
import { parseCursor } from '../../session/timeline.js';
import { viewNamed } from '../../session/view.js';
import { askForWord } from '../../session/word-prompt.js';
import { line } from '../../text/line.js';
import { TABS } from '../../views/index.js';
import type { Call } from '../call.js';
import { wordTextOf } from '../operands.js';
import type { SessionFiles } from './files.js';
import { OWN_FLAGS } from './view-flags.js';

/** The session on `model` that the call asks for: its word, view, step and breakpoints. */
export async function sessionFor(call: Call, model: Model, host: Host): Promise<Session> {
  const at = call.text('at') ?? '0';
  const cursor = parseCursor(at);
  if (!cursor)
    throw new InputError({ message: `--at takes a step such as 3, 3.2 or end, not "${at}"` });
  let session: Session = {
    ...newSession(TABS, model, wordTextOf(call, model.nfa.alphabet)),
    quiz: call.has('quiz'),
    asksOnArrival: call.has('quiz'),
    breakpoints: call.all('break').map((text) => parseBreakpoint(model.whole, text)),
    editable: kindOfSource(call.operands[0] ?? '') === 'file',
  };
  for (const [name, own] of OWN_FLAGS) {
    const given = call.text(name);
    if (given !== undefined && (own.takes !== 'toggle' || call.has(name)))
      session = await own.apply(session, given, host);
  }
  const named = viewNamed(TABS, call.text('view') ?? '');
  if (named) session = withView(session, named);
  if (session.hasWord || session.prompt || session.view.word === 'unused')
    return withCursor(session, cursor);
  if (!model.expectations.against) return askForWord(session);
  return seekCounterexample(named ? session : withView(session, reportView(session).view), cursor);
}

/** What stands behind a page that is shown before any automaton is read. */
export function blankSession(call: Call, page: Page): Session {
  const builder = new AutomatonBuilder();
  builder.markStart(builder.state('q'));
  const document = {
    file: '',
    text: '',
    automaton: builder.build(),
    warnings: [],
    tests: [],
    matches: [],
  };
  return {
    ...newSession(TABS, new Model(document)),
    page,
    editable: kindOfSource(call.operands[0] ?? '') === 'file',
  };
}

function exampleItem({ name, summary, word, text }: Example, model: Model): MenuItem {
  const lines = text.split('\n').filter((row) => row && !/^(#|should|states:)/.test(row));
  return {
    name,
    summary,
    preview: { note: `word: ${word}`, lines: lines.map((row) => line(row)) },
    choose: (session) => {
      const opened = withModel(session, model, word);
      return { ...withView(opened, opened.view), asksOnArrival: opened.quiz };
    },
  };
}

/** The list of examples, over the session that the call's flags give for the first. */
export async function examplesSession(call: Call, files: SessionFiles): Promise<Session> {
  const models: Model[] = [];
  for (const { name } of EXAMPLES) models.push(await files.modelOf(`example:${name}`));
  const page: Menu = {
    kind: 'menu',
    title: 'Examples',
    note: 'or open your own: nfastep FILE WORD',
    help: 'Pick an automaton to step through. Each comes with a word. To write your own, run nfastep new my.fa',
    items: EXAMPLES.map((example, i) => exampleItem(example, models[i])),
    index: 0,
    isLibrary: true,
  };
  const session = await sessionFor(call, models[0], files);
  return { ...session, page, prompt: undefined, pending: undefined, asksOnArrival: false };
}
