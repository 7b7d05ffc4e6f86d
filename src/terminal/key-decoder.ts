/** From a terminal's input to keys: a character, a name such as `right` or `alt+b`, or a paste. */

export type Key = string | { readonly pasted: string };

/** By final letter, in `ESC [ A` and `ESC O A` alike. rxvt has `w` for End, and a to d for arrows with Shift. */
// prettier-ignore
const LETTERS = new Map(Object.entries({
  A: 'up', B: 'down', C: 'right', D: 'left', a: 'up', b: 'down', c: 'right', d: 'left',
  H: 'home', F: 'end', w: 'end', Z: 'shift+tab', P: 'f1', M: 'enter',
}));
/** By number, in `ESC [ 1 ~`, as PuTTY, tmux, rxvt and the Linux console send them. */
// prettier-ignore
const NUMBERS = new Map(Object.entries({
  1: 'home', 7: 'home', 4: 'end', 8: 'end', 3: 'delete', 5: 'pageup', 6: 'pagedown', 11: 'f1',
}));
// prettier-ignore
const CONTROLS = new Map(Object.entries({
  '\r': 'enter', '\n': 'enter', '\t': 'tab', '\b': 'backspace', '\x7f': 'backspace', '\x1b': 'escape',
}));

const ESCAPE = '\x1b';
const [PASTE_START, PASTE_END] = ['\x1b[200~', '\x1b[201~'];
/** What follows the escape: the Linux console's F-keys; a number, which rxvt ends in `$`, `^` or `@` under Shift or Ctrl; any other CSI; SS3. */
const TAIL = /\[\[[A-E]|\[(\d+)(?:;\d+)?[~$^@]|\[[0-?]*[ -/]*([@-Z\\-~])|O\d?([A-Za-z])/y;
const UNFINISHED = /^(\[\[?|\[[0-?]*[ -/]*|O\d?)?$/;
const LONGEST_SEQUENCE = 32;
/** What can only be the rest of a key, or of a paste's start, whose first byte came alone, long before. */
const LATE_TAIL = /^(\[[A-DHF]|\[([1-8]|200)~|O[A-DHF])/;

/** Silence after which an escape is the Escape key, and after which anything else unfinished is given up. */
const ESCAPE_MS = 50;
const UNFINISHED_MS = 3000;

/** The key that takes back the `escape` before it, which was the start of another key. */
export const NOT_ESCAPE = 'not-escape';

function sequenceName([whole, number, final, letter]: RegExpExecArray): string | undefined {
  if (whole.startsWith('[[')) return whole === '[[A' ? 'f1' : undefined;
  // A terminal's answer to a question has a `?`, and is no key.
  if (whole.includes('?')) return undefined;
  return number ? NUMBERS.get(number) : LETTERS.get(final ?? letter);
}

function characterAt(text: string, at: number): string {
  return String.fromCodePoint(text.codePointAt(at) ?? 0);
}

function keyOf(character: string): string {
  const control = character < ' ' && `ctrl+${String.fromCharCode(character.charCodeAt(0) + 96)}`;
  return CONTROLS.get(character) ?? (control || character);
}

export class KeyDecoder {
  /** The start of a sequence whose end has not come. */
  private pending = '';
  /** What has been pasted so far, during a paste. */
  private pasted: string | undefined;
  private last = '';
  private escaped = false;

  /** How long to wait for more before `flush`, if anything is unfinished. */
  get patience(): number | undefined {
    if (this.pasted !== undefined) return UNFINISHED_MS;
    return this.pending === ''
      ? undefined
      : this.pending.endsWith(ESCAPE)
        ? ESCAPE_MS
        : UNFINISHED_MS;
  }

  push(chunk: string): Key[] {
    const isLate = this.escaped && LATE_TAIL.test(chunk);
    const text = (isLate ? ESCAPE : this.pending) + chunk;
    const keys: Key[] = isLate ? [NOT_ESCAPE] : [];
    [this.pending, this.escaped] = ['', false];
    for (let at = 0; at < text.length;) {
      if (this.pasted !== undefined) at = this.readPaste(text, at, keys);
      else if (text[at] === ESCAPE) at = this.readEscape(text, at, keys);
      else at = this.readCharacter(text, at, keys);
    }
    return keys;
  }

  /** Called when nothing has followed for `patience`. */
  flush(): Key[] {
    const { pending, pasted } = this;
    [this.pending, this.pasted, this.escaped] = [
      '',
      undefined,
      pasted === undefined && pending.endsWith(ESCAPE),
    ];
    if (pasted !== undefined) return [{ pasted }];
    if (this.escaped) return Array.from(pending, () => 'escape');
    return pending.length === 2 ? [`alt+${pending[1]}`] : [];
  }

  private readCharacter(text: string, at: number, keys: Key[]): number {
    const character = characterAt(text, at);
    if (character !== '\n' || this.last !== '\r') keys.push(keyOf(character));
    this.last = character;
    return at + character.length;
  }

  private readEscape(text: string, at: number, keys: Key[]): number {
    this.last = ESCAPE;
    if (text.startsWith(PASTE_START, at)) {
      this.pasted = '';
      return at + PASTE_START.length;
    }
    // PuTTY and rxvt send Alt with an arrow as an escape before the arrow's own.
    const isDouble = text[at + 1] === ESCAPE && !text.startsWith(PASTE_START, at + 1);
    const after = at + (isDouble ? 2 : 1);
    TAIL.lastIndex = after;
    const tail = TAIL.exec(text);
    if (tail) {
      const name = sequenceName(tail);
      if (name) keys.push(isDouble && /^(left|right)$/.test(name) ? `alt+${name}` : name);
      return TAIL.lastIndex;
    }
    if (text.length - at < LONGEST_SEQUENCE && UNFINISHED.test(text.slice(after))) {
      this.pending = text.slice(at);
      return text.length;
    }
    const next = characterAt(text, at + 1);
    const isAlt = next >= ' ' || next === '\b';
    keys.push(isAlt ? `alt+${keyOf(next)}` : 'escape');
    return at + 1 + (isAlt ? next.length : 0);
  }

  private readPaste(text: string, at: number, keys: Key[]): number {
    const end = text.indexOf(PASTE_END, at);
    if (end >= 0) {
      keys.push({ pasted: this.pasted + text.slice(at, end) });
      this.pasted = undefined;
      return end + PASTE_END.length;
    }
    // The end's own sequence may be cut in two.
    const cut = text.lastIndexOf(ESCAPE);
    const kept = cut >= at && PASTE_END.startsWith(text.slice(cut)) ? cut : text.length;
    [this.pasted, this.pending] = [this.pasted + text.slice(at, kept), text.slice(kept)];
    return text.length;
  }
}
