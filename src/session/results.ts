/** What a view has built can be opened in the debugger, or saved. */
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import { InputError } from '../automaton/errors.js';
import type { Pattern } from '../automaton/pattern.js';
import { span } from '../text/line.js';
import { sourceName } from './banner.js';
import { viaHost } from './host.js';
import { Job } from './job.js';
import { Model } from './model.js';
import { rootOf, withModel, withView } from './navigation.js';
import { openPrompt } from './prompt.js';
import { say, sayError, tabOf } from './session.js';
import type { Session, Update } from './session.js';
import type { Result, View } from './view.js';

/** Builds the result in slices, and goes on with it. */
function withResult(
  session: Session,
  then: (now: Session, built: Automaton, result: Result) => Session,
): Session {
  const result = session.view.result?.(session);
  if (!result)
    return say(session, `${tabOf(session).title} has no automaton of its own to open or save.`);
  const job = new Job(`Building ${result.name}`, result.build());
  const finish: Update = (now) =>
    job.value ? then(now, job.value, result) : sayError(now, job.limit);
  return { ...session, playing: false, pending: { job, then: finish } };
}

/** Opens another document in `view`, with the same word. Backspace comes back. */
export function openDocument(parent: Session, document: Document, view: View): Session {
  const model = new Model(document, { maxSubsets: parent.model.expectations.maxSubsets });
  return withView({ ...withModel(parent, model), parent, editable: false }, view);
}

export function openResult(session: Session, view = session.tabs[0].views[0]): Session {
  return withResult(session, (parent, built, { name, pattern }) => {
    // Its lines would be those of no file.
    const automaton = { ...built, origin: undefined };
    const file = `${name.replace(/^the /, '')} of ${sourceName(rootOf(parent).model.document.file)}`;
    const text = pattern?.text ?? '';
    const document = { file, text, automaton, pattern, warnings: [], tests: [], matches: [] };
    return say(
      openDocument(parent, document, view),
      `This is ${name}. Backspace goes back.`,
      'strong',
      true,
    );
  });
}

function save(session: Session, path: string, saved: Automaton | Pattern, name: string): Session {
  return viaHost(session, async (host) => {
    await host.save(path, saved);
    return (now) => say(now, `Saved ${name} as ${path}.`, 'good');
  });
}

/** Saves the view's result, or else the automaton itself. */
export function saveAs(session: Session, path: string): Session {
  const result = session.view.result?.(session);
  if (path === '') throw new InputError({ message: 'a file name is needed, such as result.fa' });
  if (!result) return save(session, path, session.model.whole, 'the automaton');
  if (result.pattern && /\.regex$/i.test(path))
    return save(session, path, result.pattern, result.name);
  const name = result.pattern ? `the NFA of ${result.name}` : result.name;
  return withResult(session, (now, built) => save(now, path, built, name));
}

export function askForFile(session: Session): Session {
  const result = session.view.result?.(session);
  const help = result?.pattern
    ? 'A name that ends in .regex saves the pattern; .fa, .jff or .dot saves its NFA.'
    : 'The extension gives the format: .fa, .jff, .dot, .tex, .json, .md or .csv.';
  return openPrompt(session, {
    label: `Save ${result?.name ?? 'the automaton'} as: `,
    help: span(help, 'dim'),
    hints: [
      ['enter', 'save'],
      ['escape', 'cancel'],
    ],
    submit: (now, path) => saveAs(now, path.trim()),
  });
}
