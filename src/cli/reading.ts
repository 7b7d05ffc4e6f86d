/** The flags that settle how a source is read. */
import { InputError } from '../automaton/errors.js';
import { LAYOUT_PARTS } from '../formats/options.js';
import type { ReadOptions } from '../formats/options.js';
import { suggestion } from '../text/nearest.js';
import type { Call } from './call.js';
import { formatFlag, oneOf, toggle, value } from './flags.js';
import type { Flag } from './flags.js';

const reading = (flag: Flag): Flag => ({ ...flag, group: 'Reading a source:' });

export const READING = {
  from: reading(formatFlag('its format', 'reader')),
  start: reading(value('its start state; may be repeated')),
  epsilon: reading(value('one more symbol that means the empty word')),
  layout: reading(value('the parts of an unlabelled file, in order')),
  pick: reading(value('which automaton of a document, from 1')),
  'loose-labels': reading(toggle('read labels such as e or a|b as they were meant')),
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

function layoutOf(call: Call): string[] | undefined {
  const parts =
    call
      .text('layout')
      ?.toLowerCase()
      .match(/[^\s,]+/g) ?? undefined;
  const unknown = parts?.find((part) => !LAYOUT_PARTS.some((known) => known === part));
  if (unknown === undefined) return parts;
  const hint = `${suggestion(unknown, LAYOUT_PARTS)}The parts are ${LAYOUT_PARTS.join(', ')}.`;
  throw new InputError({ message: `--layout has no part called "${unknown}"`, hint });
}

function pickOf(call: Call): number | undefined {
  const typed = call.text('pick');
  if (typed === undefined) return undefined;
  if (/^0*[1-9]\d{0,8}$/.test(typed)) return Number(typed);
  throw new InputError({ message: `--pick takes a whole number from 1, not "${typed}"` });
}

/** `--from`, `--start`, `--layout` and `--pick` speak of the main source, so a reference is read without them. */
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
    layout: layoutOf(call),
    pick: pickOf(call),
    start: start.length > 0 ? start : undefined,
  };
}
