/** Asking for a word, with a few on offer. */
import { alphabetText } from '../automaton/short-forms.js';
import { separatorFor, wordText } from '../automaton/word.js';
import { clip, joined, line, span } from '../text/line.js';
import type { Line, Style } from '../text/line.js';
import { withView, withWord } from './navigation.js';
import { ask } from './predict.js';
import { openPrompt } from './prompt.js';
import type { Form } from './prompt.js';
import type { Session } from './session.js';

function offers(accepted: readonly string[], rejected: readonly string[]): Line {
  const list = (label: string, words: readonly string[], style: Style): Line =>
    line(
      span(label, 'dim'),
      words.length > 0 ? joined(words.map((word) => clip(span(word, style), 16))) : 'none found',
    );
  return line(list('It accepts  ', accepted, 'good'), list('   and rejects  ', rejected, 'bad'));
}

/** Runs a typed word, in the first view if the open one has no use for it. */
export function runWord(session: Session, text: string): Session {
  const next = withWord(session, text === '""' ? '' : text);
  return ask(next.view.word === 'unused' ? withView(next, next.tabs[0].views[0]) : next);
}

export function askForWord(session: Session, typed?: string): Session {
  const { model, input, hasWord } = session;
  const { alphabet, epsilon } = model.nfa;
  const [accepted, rejected] = [model.samples().accepted, model.samples().rejected].map((words) =>
    words.map((word) => wordText(word, alphabet, epsilon)),
  );
  const before = typed ?? (input.run.length > 0 ? input.text : '');
  const form: Form = {
    label: `Word over ${alphabetText(model.nfa, 6)}: `,
    help: offers(accepted, rejected),
    hints: [
      ['enter', 'run it'],
      ['tab', 'an offered word'],
      ['ctrl+u', 'clear'],
      ['escape', 'cancel'],
    ],
    choices: [before, ...accepted, ...rejected],
    lineBreak: separatorFor(alphabet),
    submit: runWord,
    // Nobody asked for the first prompt, so the keys that lead away from it still work.
    letsThrough: (key) =>
      !hasWord && /^[q?im2-9]$/.test(key) && !alphabet.some((symbol) => symbol.startsWith(key)),
  };
  return openPrompt(session, form, before);
}
