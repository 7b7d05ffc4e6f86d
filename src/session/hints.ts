/** A key with a word or two on what it does, as the footer and the panels' borders show it. */
import { joined, line, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { BINDINGS, keyName } from './keys.js';
import type { Action } from './keys.js';

/** An action with its own key and label, or any key with a label. */
export type Hint = Action | readonly [key: string, label: string];

/** An action's key, with another label. */
export function relabelled(action: Action, label: string): Hint {
  return [BINDINGS[action].keys[0], label];
}

export function hintLine(hint: Hint): Line {
  const [key, label] =
    typeof hint === 'string' ? [BINDINGS[hint].keys[0], BINDINGS[hint].label] : hint;
  return line(span(keyName(key), 'strong'), ' ', span(label, 'dim'));
}

export function hints(...wanted: Hint[]): Line {
  return joined(wanted.map(hintLine));
}

/** As a key's `offer`, where a panel's border shows that key already. */
export const ON_BORDER = (): boolean => false;
