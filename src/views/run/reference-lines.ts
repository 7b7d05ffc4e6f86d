import { meetsAccepting } from '../../automaton/automaton.js';
import { briefSet } from '../../automaton/short-forms.js';
import type { Session } from '../../session/session.js';
import { line, lineWidth, span } from '../../text/line.js';
import type { Line } from '../../text/line.js';
import type { Moment } from './moment.js';

/** Where the reference is after the same symbols, and whether it then disagrees. */
export function referenceLines(
  { input, model }: Session,
  { cursor, phase, set, run }: Moment,
  width: number,
): Line[] {
  if (!input.referenceRun) return [];
  const { nfa } = input.referenceRun;
  const { states } = input.referenceRun.frame(cursor.step + Number(phase === 'drop')).threads;
  const accepts = meetsAccepting(nfa, states);
  const agrees = accepts === meetsAccepting(run.nfa, set);
  const label = span('reference ', 'dim');
  const mark = span(accepts ? '✗ accepts' : '✗ rejects', 'bad');
  // The user has never seen the states of a pattern's automaton.
  const isPattern = model.expectations.against
    ? model.expectations.against.pattern !== undefined
    : true;
  if (isPattern) return [line(label, agrees ? 'agrees' : mark)];
  const where = line(label, briefSet(nfa, states, width - label.text.length, ', '));
  if (agrees) return [where];
  return lineWidth(line(where, ' ', mark)) <= width
    ? [line(where, ' ', mark)]
    : [where, line(mark)];
}
