/** The line that is typed: a word, a command or an answer. */
import { UserError } from '../automaton/errors.js';
import { wordText } from '../automaton/word.js';
import { listed } from '../text/phrases.js';
import { graphemes } from '../text/width.js';
import { completions, runCommand } from './command-line.js';
import { isText } from './keys.js';
import { withView, withWord } from './navigation.js';
import { answer, ask, skip } from './predict.js';
import { say, trackOf } from './state.js';
import type { Prompt, State, Update } from './state.js';

const MOST_HISTORY = 100;

/** Shows a `UserError` of `update` as a notice, and changes nothing else. */
export function attempt(state: State, update: Update): State {
  try {
    return update(state);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { message, hint = '' } = error.diagnostics[0];
    return say(state, `${message[0].toUpperCase()}${message.slice(1)}. ${hint}`.trim(), 'bad');
  }
}

export function offeredWords({ trial }: State): { accepted: string[]; rejected: string[] } {
  const { alphabet, epsilon } = trial.model.nfa;
  const { accepted, rejected } = trial.model.samples();
  const typed = (words: string[][]): string[] =>
    words.map((word) => wordText(word, alphabet, epsilon));
  return { accepted: typed(accepted), rejected: typed(rejected) };
}

export function askForWord(state: State): State {
  const { accepted, rejected } = offeredWords(state);
  const { text, run } = state.trial;
  const before = run.length > 0 ? text : '';
  const choices = [before, ...accepted, ...rejected];
  return {
    ...state,
    playing: false,
    prompt: { kind: 'word', before, after: '', choices, choice: 0 },
  };
}

/** Whether `key` is typed. A prompt that nobody asked for lets these through, if no word begins so. */
export function takesText({ prompt, hasWord, trial }: State, key: string): boolean {
  if (!prompt || !isText(key)) return false;
  const isUnasked = prompt.kind === 'word' && !hasWord && prompt.before + prompt.after === '';
  const beginsWord = trial.model.nfa.alphabet.some((symbol) => symbol.startsWith(key));
  return !(isUnasked && /^[q?i2-6]$/.test(key) && !beginsWord);
}

export function askForCommand(state: State): State {
  const choices = [...state.history, ''];
  const prompt = { before: '', after: '', choices, choice: choices.length - 1 };
  return { ...state, playing: false, prompt: { kind: 'command', ...prompt } };
}

export function edited(state: State, change: Partial<Prompt>): State {
  return state.prompt ? { ...state, prompt: { ...state.prompt, ...change } } : state;
}

/** The last character of `text`, with its accents. */
export function lastCharacter(text: string): string {
  return graphemes(text.slice(-32)).at(-1) ?? '';
}

function choose(state: State, { kind, choices, choice }: Prompt, direction: 1 | -1): State {
  if (choices.length === 0) return state;
  const next =
    kind === 'word'
      ? (choice + direction + choices.length) % choices.length
      : Math.max(0, Math.min(choices.length - 1, choice + direction));
  return edited(state, { before: choices[next], after: '', choice: next });
}

function complete(state: State, { before }: Prompt): State {
  const { stem, words } = completions(state, before);
  if (words.length === 0) return say(state, 'Nothing begins like that.');
  let common = words[0];
  for (const word of words) while (!word.startsWith(common)) common = common.slice(0, -1);
  const text = before.slice(0, before.length - stem.length) + common;
  if (words.length === 1) return edited(state, { before: `${text} ` });
  return say(edited(state, { before: text }), listed(words, 12, 'or'), 'plain');
}

export function submit(state: State, { kind, question }: Prompt, text: string): State {
  const closed = { ...state, prompt: undefined };
  if (question) return attempt(state, (open) => answer(open, question, text));
  if (kind === 'command') {
    const history = [...state.history.filter((old) => old !== text), text].filter(Boolean);
    return attempt({ ...closed, history: history.slice(-MOST_HISTORY) }, (s) =>
      runCommand(s, text),
    );
  }
  return attempt(state, () => {
    const next = withWord(closed, text === '""' ? '' : text);
    const showsWord = next.view === 'dfa' || (trackOf(next) === 'run' && next.view !== 'check');
    return ask(showsWord ? next : withView(next, 'run'));
  });
}

/** The keys that the text field itself does not handle. */
export function promptKey(state: State, prompt: Prompt, key: string): State {
  const { kind, before, after, question } = prompt;
  const text = before + after;
  const split = (at: number): State =>
    edited(state, { before: text.slice(0, at), after: text.slice(at) });
  const next = graphemes(after.slice(0, 32)).at(0) ?? '';
  switch (key) {
    case 'enter':
      return submit({ ...state, notice: undefined }, prompt, text);
    case 'escape':
      return { ...state, prompt: undefined, notice: undefined };
    case 'tab':
      if (question) return skip(state, question);
      return kind === 'command' ? complete(state, prompt) : choose(state, prompt, 1);
    case 'up':
    case 'down':
      return choose(state, prompt, key === 'up' ? -1 : 1);
    case 'left':
      return split(before.length - lastCharacter(before).length);
    case 'right':
      return split(before.length + next.length);
    case 'home':
    case 'ctrl+a':
      return split(0);
    case 'end':
    case 'ctrl+e':
      return split(text.length);
    case 'delete':
    case 'ctrl+d':
      return edited(state, { after: after.slice(next.length) });
    case 'ctrl+u':
      return edited(state, { before: '' });
    case 'ctrl+k':
      return edited(state, { after: '' });
    case 'ctrl+w':
      return edited(state, { before: before.slice(0, before.trimEnd().lastIndexOf(' ') + 1) });
    default:
      return state;
  }
}
