/** What a view has built can be opened in the debugger, or saved. */
import type { Automaton } from '../automaton/automaton.js';
import { InputError } from '../automaton/errors.js';
import { span } from '../text/line.js';
import { sourceName } from './banner.js';
import { viaHost } from './host.js';
import { Job } from './job.js';
import { Model } from './model.js';
import { withModel, withView } from './navigation.js';
import { openPrompt } from './prompt.js';
import { say, sayError, tabOf } from './session.js';
import type { Session, Update } from './session.js';

/** Builds the result in slices, and goes on with it. */
function withResult(
  session: Session,
  then: (now: Session, built: Automaton, name: string) => Session,
): Session {
  const result = session.view.result?.(session);
  if (!result)
    return say(session, `${tabOf(session).title} has no automaton of its own to open or save.`);
  const job = new Job(`Building ${result.name}`, result.build());
  const finish: Update = (now) =>
    job.value ? then(now, job.value, result.name) : sayError(now, job.limit);
  return { ...session, playing: false, pending: { job, then: finish } };
}

/** Opens the view's result in `view`, with the same word. Backspace comes back. */
export function openResult(session: Session, view = session.tabs[0].views[0]): Session {
  return withResult(session, (parent, built, name) => {
    // Its lines would be those of no file.
    const automaton = { ...built, origin: undefined };
    const file = `${name} of ${sourceName(parent.model.document.file)}`;
    const document = { file, text: '', automaton, warnings: [], tests: [], matches: [] };
    const model = new Model(document, { maxSubsets: parent.model.expectations.maxSubsets });
    const opened = withView({ ...withModel(parent, model), parent, editable: false }, view);
    return say(opened, `This is ${name}. Backspace goes back.`, 'strong', true);
  });
}

function save(session: Session, path: string, automaton: Automaton, name: string): Session {
  return viaHost(session, async (host) => {
    await host.save(path, automaton);
    return (now) => say(now, `Saved ${name} as ${path}.`, 'good');
  });
}

/** Saves the view's result, or else the automaton itself. */
export function saveAs(session: Session, path: string): Session {
  if (path === '') throw new InputError({ message: 'a file name is needed, such as result.fa' });
  if (!session.view.result?.(session))
    return save(session, path, session.model.whole, 'the automaton');
  return withResult(session, (now, built, name) => save(now, path, built, name));
}

export function askForFile(session: Session): Session {
  return openPrompt(session, {
    label: `Save ${session.view.result?.(session)?.name ?? 'the automaton'} as: `,
    help: span('The extension gives the format: .fa, .jff, .dot, .tex, .json, .md or .csv.', 'dim'),
    hints: [
      ['enter', 'save'],
      ['escape', 'cancel'],
    ],
    submit: (now, path) => saveAs(now, path.trim()),
  });
}
