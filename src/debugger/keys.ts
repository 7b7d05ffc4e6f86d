/** The one table of keys. Dispatch, the footer, the help and the docs' page all read it. */
import { TABS, titleOf, viewsOf } from './views.js';
import type { View } from './views.js';

export interface Binding {
  readonly action: string;
  /** Characters, or names such as `right` and `ctrl+c`. The footer shows the first. */
  readonly keys: readonly string[];
  /** For the footer. In `--plain` it may be typed in place of the key. */
  readonly label: string;
  readonly help: string;
  readonly group: 'Stepping' | 'Views' | 'Debugging' | 'Screen';
  /** Where it applies, if not everywhere. */
  readonly views?: readonly View[];
}

// prettier-ignore
const TABLE = [
  { action: 'next', keys: ['right', 'l', 'n', ' '], label: 'next', help: 'next symbol or row', group: 'Stepping' },
  { action: 'back', keys: ['left', 'h', 'p'], label: 'back', help: 'back by the same amount', group: 'Stepping' },
  { action: 'stepIn', keys: ['down', 'j', 's'], label: 'step in', help: 'step in: a line or a move', group: 'Stepping' },
  { action: 'stepOut', keys: ['up', 'k'], label: 'step back', help: 'one such small step back', group: 'Stepping' },
  { action: 'end', keys: ['end', 'G'], label: 'to the end', help: 'to the end', group: 'Stepping' },
  { action: 'start', keys: ['home', 'g'], label: 'start', help: 'to the start', group: 'Stepping' },
  { action: 'play', keys: ['a'], label: 'play', help: 'play or pause', group: 'Stepping' },
  { action: 'faster', keys: ['+', '='], label: 'faster', help: 'play faster', group: 'Stepping' },
  { action: 'slower', keys: ['-', '_'], label: 'slower', help: 'play slower', group: 'Stepping' },
  { action: 'word', keys: ['i'], label: 'input', help: 'edit the word', group: 'Stepping' },
  { action: 'quiz', keys: ['z'], label: 'predict', help: 'predict mode on or off', group: 'Stepping' },
  { action: 'view', keys: ['1', '2', '3', '4', '5', '6'], label: 'views', help: TABS.map(titleOf).join(', '), group: 'Views' },
  { action: 'shortNames', keys: ['r'], label: 'rename', help: 'sets or short names', group: 'Views', views: viewsOf('subsets') },
  { action: 'powerset', keys: ['t'], label: 'powerset', help: 'the full powerset table', group: 'Views', views: viewsOf('subsets') },
  { action: 'dfa', keys: ['d'], label: 'run DFA', help: 'run the DFA', group: 'Views', views: viewsOf('subsets') },
  { action: 'trellis', keys: ['t'], label: 'trellis', help: 'fold into a trellis', group: 'Views', views: viewsOf('tree') },
  { action: 'derivation', keys: ['d'], label: 'derivation', help: 'the written derivation', group: 'Views', views: viewsOf('tree') },
  { action: 'dfa-graph', keys: ['d'], label: 'DFA', help: 'the DFA as built so far', group: 'Views', views: viewsOf('graph') },
  { action: 'open', keys: ['enter'], label: 'open', help: 'open the word or line', group: 'Views', views: ['check'] },
  { action: 'examples', keys: ['o'], label: 'examples', help: 'back to the list of examples', group: 'Views' },
  { action: 'continue', keys: ['c'], label: 'continue', help: 'continue to a breakpoint', group: 'Debugging' },
  { action: 'reverse', keys: ['C'], label: 'reverse', help: 'continue backwards', group: 'Debugging' },
  { action: 'selectNext', keys: [']'], label: 'select', help: 'select the next state', group: 'Debugging' },
  { action: 'selectPrevious', keys: ['['], label: 'select back', help: 'select the state before', group: 'Debugging' },
  { action: 'breakpoint', keys: ['b'], label: 'breakpoint', help: 'breakpoint on the selected state', group: 'Debugging' },
  { action: 'why', keys: ['w'], label: 'why', help: 'why this state, or this verdict', group: 'Debugging' },
  { action: 'counterexample', keys: ['x'], label: 'counterexample', help: 'open the counterexample', group: 'Debugging' },
  { action: 'source', keys: ['v'], label: 'source', help: 'show or hide the source', group: 'Debugging' },
  { action: 'edit', keys: ['e'], label: 'edit', help: 'open the file in an editor', group: 'Debugging' },
  { action: 'command', keys: [':'], label: 'command', help: 'command line', group: 'Debugging' },
  { action: 'focus', keys: ['tab', 'shift+tab'], label: 'panel', help: 'pick a panel', group: 'Screen' },
  { action: 'scroll', keys: ['pageup', 'pagedown'], label: 'scroll', help: 'scroll it up or down', group: 'Screen' },
  { action: 'pan', keys: ['<', '>'], label: 'pan', help: 'scroll it sideways', group: 'Screen' },
  { action: 'escape', keys: ['escape'], label: 'close', help: 'close, or stop work', group: 'Screen' },
  { action: 'help', keys: ['?', 'f1'], label: 'help', help: 'this help', group: 'Screen' },
  { action: 'redraw', keys: ['ctrl+l'], label: 'redraw', help: 'redraw the screen', group: 'Screen' },
  { action: 'suspend', keys: ['ctrl+z'], label: 'suspend', help: 'suspend until fg', group: 'Screen' },
  { action: 'quit', keys: ['q', 'ctrl+c'], label: 'quit', help: 'quit', group: 'Screen' },
] as const satisfies readonly Binding[];

export type Action = (typeof TABLE)[number]['action'];

export const BINDINGS: readonly (Binding & { readonly action: Action })[] = TABLE;

export function bindingsIn(view: View): typeof BINDINGS {
  return BINDINGS.filter(({ views }) => views?.includes(view) ?? true);
}

export function actionOf(view: View, key: string): Action | undefined {
  return bindingsIn(view).find(({ keys }) => keys.includes(key))?.action;
}

/** Whether `key` is a character, and not the name of a key. */
export function isText(key: string): boolean {
  return /^.$/su.test(key);
}

const NAMES: Record<string, string | undefined> = {
  right: '→',
  left: '←',
  down: '↓',
  up: '↑',
  ' ': 'Space',
  pageup: 'PgUp',
  pagedown: 'PgDn',
  escape: 'Esc',
};

/** As it is written on a keyboard. */
export function keyName(key: string): string {
  if (key.length <= 1 || NAMES[key]) return NAMES[key] ?? key;
  return key.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()).replace('+', '-');
}

export function keysText({ keys }: Binding): string {
  return keys.length > 4 ? `${keys[0]}-${keys[keys.length - 1]}` : keys.map(keyName).join(' ');
}
