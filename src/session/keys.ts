/** The keys that every view has. Dispatch, the footer, the help and the docs' page all read this table. */

export interface Binding {
  /** Characters, or names such as `right` and `ctrl+c`. The footer shows the first. */
  readonly keys: readonly string[];
  /** For the footer. In `--plain` it may be typed in place of the key. */
  readonly label: string;
  readonly help: string;
  readonly group: 'Stepping' | 'Views' | 'Debugging' | 'Screen';
}

// prettier-ignore
export const BINDINGS = {
  next: { keys: ['right', 'l', 'n', ' '], label: 'next', help: 'next symbol or row', group: 'Stepping' },
  back: { keys: ['left', 'h', 'p'], label: 'back', help: 'back by the same amount', group: 'Stepping' },
  stepIn: { keys: ['down', 'j', 's'], label: 'step in', help: 'step in: a line or a move', group: 'Stepping' },
  stepOut: { keys: ['up', 'k'], label: 'step back', help: 'one such small step back', group: 'Stepping' },
  end: { keys: ['end', 'G'], label: 'to the end', help: 'to the end', group: 'Stepping' },
  start: { keys: ['home', 'g'], label: 'start', help: 'to the start', group: 'Stepping' },
  play: { keys: ['a'], label: 'play', help: 'play or pause', group: 'Stepping' },
  faster: { keys: ['+', '='], label: 'faster', help: 'play faster', group: 'Stepping' },
  slower: { keys: ['-', '_'], label: 'slower', help: 'play slower', group: 'Stepping' },
  word: { keys: ['i'], label: 'input', help: 'edit the word', group: 'Stepping' },
  quiz: { keys: ['z'], label: 'predict', help: 'predict mode on or off', group: 'Stepping' },
  views: { keys: ['m'], label: 'views', help: 'the list of all views', group: 'Views' },
  result: { keys: ['R'], label: 'open result', help: 'open what this view builds', group: 'Views' },
  parent: { keys: ['backspace', 'u'], label: 'go back', help: 'back from a result', group: 'Views' },
  save: { keys: ['S'], label: 'save', help: 'save it in a file', group: 'Views' },
  library: { keys: ['o'], label: 'examples', help: 'back to the list of examples', group: 'Views' },
  continue: { keys: ['c'], label: 'continue', help: 'continue to a breakpoint', group: 'Debugging' },
  reverse: { keys: ['C'], label: 'reverse', help: 'continue backwards', group: 'Debugging' },
  selectNext: { keys: [']'], label: 'select', help: 'select the next state', group: 'Debugging' },
  selectPrevious: { keys: ['['], label: 'select back', help: 'select the state before', group: 'Debugging' },
  breakpoint: { keys: ['b'], label: 'breakpoint', help: 'breakpoint on the selected state', group: 'Debugging' },
  why: { keys: ['w'], label: 'why', help: 'why this state, or this verdict', group: 'Debugging' },
  names: { keys: ['N'], label: 'full names', help: 'the full names of the states', group: 'Debugging' },
  counterexample: { keys: ['x'], label: 'counterexample', help: 'open the counterexample', group: 'Debugging' },
  source: { keys: ['v'], label: 'source', help: 'show or hide the source', group: 'Debugging' },
  edit: { keys: ['e'], label: 'edit', help: 'open the file in an editor', group: 'Debugging' },
  command: { keys: [':'], label: 'command', help: 'command line', group: 'Debugging' },
  focus: { keys: ['tab', 'shift+tab'], label: 'panel', help: 'pick a panel', group: 'Screen' },
  scroll: { keys: ['pageup', 'pagedown'], label: 'scroll', help: 'scroll it up or down', group: 'Screen' },
  pan: { keys: ['<', '>'], label: 'pan', help: 'scroll it sideways', group: 'Screen' },
  escape: { keys: ['escape'], label: 'close', help: 'close, or stop work', group: 'Screen' },
  help: { keys: ['?', 'f1'], label: 'help', help: 'this help', group: 'Screen' },
  redraw: { keys: ['ctrl+l'], label: 'redraw', help: 'redraw the screen', group: 'Screen' },
  suspend: { keys: ['ctrl+z'], label: 'suspend', help: 'suspend until fg', group: 'Screen' },
  quit: { keys: ['q', 'ctrl+c'], label: 'quit', help: 'quit', group: 'Screen' },
} as const satisfies Record<string, Binding>;

export type Action = keyof typeof BINDINGS;

export const ACTIONS = Object.keys(BINDINGS) as Action[];

export function actionOf(key: string): Action | undefined {
  return ACTIONS.find((action) => BINDINGS[action].keys.some((own) => own === key));
}

/** Whether `key` is a character, and not the name of a key. */
export function isText(key: string): boolean {
  return /^.$/su.test(key);
}

const NAMES = new Map([
  ['right', '→'],
  ['left', '←'],
  ['down', '↓'],
  ['up', '↑'],
  [' ', 'Space'],
  ['pageup', 'PgUp'],
  ['pagedown', 'PgDn'],
  ['escape', 'Esc'],
]);

/** As it is written on a keyboard. */
export function keyName(key: string): string {
  if (isText(key) || NAMES.has(key)) return NAMES.get(key) ?? key;
  return key.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replace('+', '-');
}
