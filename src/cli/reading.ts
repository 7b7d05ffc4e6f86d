/** The flags that settle how a source is read. */
import type { ReadOptions } from '../formats/options.js';
import type { Call } from './call.js';
import { formatFlag, oneOf, toggle, value } from './flags.js';
import type { Flag } from './flags.js';

const reading = (flag: Flag): Flag => ({ ...flag, group: 'Reading a source:' });

export const READING = {
  from: reading(formatFlag('its format', 'reader')),
  start: reading(value('its start state; may be repeated')),
  epsilon: reading(value('one more symbol that means the empty word')),
  'loose-labels': reading(toggle('read JFLAP labels such as 0,1 as they were meant')),
  alphabet: reading(value('what . and [^...] range over in a regex')),
  plus: reading(oneOf('what + means in a regex', ['repeat', 'union'])),
};

/** `ab`, `a,b` or `"up down"`. */
function symbolsIn(text: string): string[] {
  const listed = text
    .replace(/^\{(.+)\}$/, '$1')
    .split(/[\s,]+/)
    .filter(Boolean);
  return [...new Set(listed.length > 1 ? listed : text)];
}

/** `--from` and `--start` speak of the main source, so a reference is read without them. */
export function referenceOptionsOf(call: Call): ReadOptions {
  const alphabet = call.text('alphabet');
  return {
    epsilon: call.text('epsilon'),
    looseLabels: call.has('loose-labels'),
    alphabet: alphabet === undefined ? undefined : symbolsIn(alphabet.normalize('NFC')),
    plus: call.choice('plus', ['union', 'repeat']),
  };
}

export function readOptionsOf(call: Call): ReadOptions {
  const start = call.all('start');
  return {
    ...referenceOptionsOf(call),
    from: call.text('from'),
    start: start.length > 0 ? start : undefined,
  };
}
