/** The line that is typed, and the keys that edit it. What the line is for is its `Form`. */
import type { Piece } from '../text/line.js';
import { clamp } from '../text/numbers.js';
import { graphemes } from '../text/width.js';
import type { Hint } from './hints.js';
import { isText } from './keys.js';
import type { Question } from './question.js';
import { attempt } from './session.js';
import type { Session } from './session.js';

export interface Form {
  readonly label: string;
  /** Shown above the field, unless there is a notice. */
  readonly help: Piece;
  readonly hints: readonly Hint[];
  /** What the up and down keys go through. */
  readonly choices?: readonly string[];
  /** Whether the choices have ends. Otherwise they go round. */
  readonly isHistory?: boolean;
  /** What a pasted line break becomes. By default it is a space. */
  readonly lineBreak?: string;
  readonly question?: Question;
  /** Gets the session with the prompt closed. After a `UserError` the prompt stays open. */
  submit(session: Session, text: string): Session;
  /** By default Tab goes round the choices. */
  tab?(session: Session, prompt: Prompt): Session;
  /** Whether `key` acts as a key and not as text, while nothing is typed. */
  letsThrough?(key: string): boolean;
}

/** The cursor stands between `before` and `after`. */
export interface Prompt {
  readonly form: Form;
  readonly before: string;
  readonly after: string;
  /** Which of the form's choices is shown. */
  readonly choice: number;
}

export function openPrompt(session: Session, form: Form, before = '', choice = 0): Session {
  return { ...session, playing: false, prompt: { form, before, after: '', choice } };
}

export function edited(session: Session, change: Partial<Prompt>): Session {
  return session.prompt ? { ...session, prompt: { ...session.prompt, ...change } } : session;
}

/** Whether `key` is typed into the field. */
export function takesText({ prompt }: Session, key: string): boolean {
  if (!prompt || !isText(key)) return false;
  return !(prompt.before + prompt.after === '' && prompt.form.letsThrough?.(key));
}

/** Pasted text goes in at the cursor. It never submits the line. */
export function pasteInto(session: Session, { form, before }: Prompt, text: string): Session {
  const lines = text.replace(/^[\r\n]+|[\r\n]+$/g, '').split(/[\r\n]+/);
  return edited(session, { before: before + lines.join(form.lineBreak ?? ' ') });
}

/** The last character of `text`, with its accents. */
export function lastCharacter(text: string): string {
  return graphemes(text.slice(-32)).at(-1) ?? '';
}

function choose(session: Session, { form }: Prompt, wanted: number): Session {
  const { choices = [] } = form;
  const { length } = choices;
  const choice = form.isHistory ? clamp(wanted, 0, length - 1) : (wanted + length) % length;
  return choices.length > 0
    ? edited(session, { before: choices[choice], after: '', choice })
    : session;
}

/** The keys that the text field itself does not handle. They work as in a shell. */
export function promptKey(session: Session, prompt: Prompt, key: string): Session {
  const { form, before, after, choice } = prompt;
  const text = before + after;
  const split = (at: number): Session =>
    edited(session, { before: text.slice(0, at), after: text.slice(at) });
  const next = graphemes(after.slice(0, 32)).at(0) ?? '';
  const wordStart = (): number => before.trimEnd().lastIndexOf(' ') + 1;
  const wordEnd = (): number => /^\s*\S*/.exec(after)?.[0].length ?? 0;
  switch (key) {
    case 'enter':
      return attempt({ ...session, notice: undefined }, (now) =>
        form.submit({ ...now, prompt: undefined }, text),
      );
    case 'escape':
      return { ...session, prompt: undefined, notice: undefined };
    case 'tab':
      return form.tab?.(session, prompt) ?? choose(session, prompt, choice + 1);
    case 'up':
      return choose(session, prompt, choice - 1);
    case 'down':
      return choose(session, prompt, choice + 1);
    case 'left':
    case 'ctrl+b':
      return split(before.length - lastCharacter(before).length);
    case 'right':
    case 'ctrl+f':
      return split(before.length + next.length);
    case 'alt+b':
    case 'alt+left':
      return split(wordStart());
    case 'alt+f':
    case 'alt+right':
      return split(before.length + wordEnd());
    case 'home':
    case 'ctrl+a':
      return split(0);
    case 'end':
    case 'ctrl+e':
      return split(text.length);
    case 'delete':
    case 'ctrl+d':
      return edited(session, { after: after.slice(next.length) });
    case 'alt+d':
      return edited(session, { after: after.slice(wordEnd()) });
    case 'ctrl+u':
      return edited(session, { before: '' });
    case 'ctrl+k':
      return edited(session, { after: '' });
    case 'ctrl+w':
    case 'alt+backspace':
      return edited(session, { before: before.slice(0, wordStart()) });
    default:
      return session;
  }
}
