import { BINDINGS, keyName } from '../debugger/keys.js';
import type { Action } from '../debugger/keys.js';
import { line, span } from '../text/line.js';
import type { Line } from '../text/line.js';

/** An action, or one with another label than its own. */
export type Hint = Action | readonly [Action, string];

export function keyHint(key: string, label: string): Line {
  return line(span(keyName(key), 'strong'), ' ', span(label, 'dim'));
}

export function hintOf(hint: Hint): Line {
  const [action, label] = typeof hint === 'string' ? [hint] : hint;
  const [binding] = BINDINGS.filter((candidate) => candidate.action === action);
  return keyHint(binding.keys[0], label ?? binding.label);
}

export function joined(lines: readonly Line[], gap = '  '): Line {
  return lines.flatMap((piece, i) => (i > 0 ? line(gap, piece) : piece));
}

export function hints(...wanted: Hint[]): Line {
  return joined(wanted.map(hintOf));
}
