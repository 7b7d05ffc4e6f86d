/** From a terminal's input to keys: a character, or a name such as `right` or `ctrl+c`. */

/** By final letter, in `ESC [ A` and `ESC O A` alike. `w` is End in PuTTY's rxvt mode. */
const LETTERS: Record<string, string | undefined> = {
  A: 'up',
  B: 'down',
  C: 'right',
  D: 'left',
  H: 'home',
  F: 'end',
  w: 'end',
  Z: 'shift+tab',
  P: 'f1',
  M: 'enter',
};
/** By number, in `ESC [ 1 ~`, as PuTTY, tmux, rxvt and the Linux console send them. */
const NUMBERS: Record<string, string | undefined> = {
  1: 'home',
  7: 'home',
  4: 'end',
  8: 'end',
  3: 'delete',
  5: 'pageup',
  6: 'pagedown',
  11: 'f1',
};
const CONTROLS: Record<string, string | undefined> = {
  '\r': 'enter',
  '\n': 'enter',
  '\t': 'tab',
  '\b': 'backspace',
  '\x7f': 'backspace',
  '\x1b': 'escape',
};

const ESCAPE = '\x1b';
const TAIL = /\[\[[A-E]|\[([0-?]*)[ -/]*([@-Z\\-~])|O\d?([A-Za-z])/y;
const UNFINISHED = /^(\[\[?|\[[0-?]*[ -/]*|O\d?)?$/;
/** What can only be the rest of a key whose first byte came alone, long before. */
const LATE_TAIL = /^(\[[A-DHF]|\[[1-8]~|O[A-DHF])/;

/** The key that takes back the `escape` before it, which was the start of another key. */
export const NOT_ESCAPE = 'not-escape';

function sequenceName([whole, numbers, final, letter]: RegExpExecArray): string | undefined {
  if (whole.startsWith('[[')) return whole === '[[A' ? 'f1' : undefined;
  return final === '~' ? NUMBERS[numbers.split(';')[0]] : LETTERS[final ?? letter];
}

export class KeyDecoder {
  private pending = '';
  private last = '';
  private escaped = false;

  /** Whether an escape waits to be told apart from the start of a sequence. */
  get isWaiting(): boolean {
    return this.pending === ESCAPE;
  }

  push(chunk: string): string[] {
    const isLate = this.escaped && LATE_TAIL.test(chunk);
    const text = (isLate ? ESCAPE : this.pending) + chunk;
    const keys = isLate ? [NOT_ESCAPE] : [];
    [this.pending, this.escaped] = ['', false];
    for (let at = 0; at < text.length;) {
      const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
      const isRepeat = character === '\n' && this.last === '\r';
      at += (this.last = character).length;
      TAIL.lastIndex = at;
      const tail = character === ESCAPE && TAIL.exec(text);
      if (tail) {
        at = TAIL.lastIndex;
        keys.push(...[sequenceName(tail) ?? []].flat());
      } else if (character === ESCAPE && text.length - at < 32 && UNFINISHED.test(text.slice(at))) {
        this.pending = text.slice(at - 1);
        break;
      } else if (!isRepeat) {
        const control =
          character < ' ' && `ctrl+${String.fromCharCode(character.charCodeAt(0) + 96)}`;
        keys.push(CONTROLS[character] ?? (control || character));
      }
    }
    return keys;
  }

  /** Called when nothing has followed an escape for a moment. */
  flush(): string[] {
    if (!this.isWaiting) return [];
    [this.pending, this.escaped] = ['', true];
    return ['escape'];
  }
}
