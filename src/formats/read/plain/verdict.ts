import { plural } from '../../../text/phrases.js';
import type { Role } from '../../vocabulary.js';
import { Slip } from '../native/tokens.js';
import { DOUBT } from './layouts.js';
import { countOf, slotOf } from './slots.js';
import type { Slot } from './slots.js';

const NOUNS: Readonly<Record<Role, string>> = {
  states: 'state',
  alphabet: 'symbol',
  start: 'start state',
  accept: 'accepting state',
  transitions: 'edge',
};
/** A count that is further off is hardly a slip. */
const NEAR = 2;

/** What is held against one layout: what does not fit is a fault, and what is odd is a doubt. */
export class Verdict {
  readonly faults: Slip[] = [];
  doubt = 0;

  constructor(readonly slots: readonly Slot[]) {}

  fault(at: number, message: string, hint: string): void {
    this.faults.push(new Slip(at, message, hint));
    this.doubt += DOUBT.fault;
  }

  /** The count for `role`, if there is one, must be one of `actual`. */
  checkCount(role: Role, ...actual: number[]): void {
    const [slot, count = 0] = [slotOf(this.slots, role, true), countOf(this.slots, role)];
    if (!slot || actual.includes(count)) return;
    if (Math.abs(count - actual[0]) > NEAR) this.doubt += DOUBT.fault;
    const message = `this says ${plural(count, NOUNS[role])}, and the file has ${actual[0]}`;
    this.fault(slot.at, message, 'Mend the count, or the lines that it counts.');
  }
}
