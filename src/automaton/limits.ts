import { grouped } from '../text/phrases.js';
import { LimitError } from './errors.js';

export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  states: 200_000,
  edges: 2_000_000,
  wordSymbols: 10_000_000,
  subsets: 4_000_000,
  subsetBytes: 2 ** 30,
  powersetStates: 16,
  nesting: 100,
} as const;

/** `tooMany('states', 200000)` reads "more than 200,000 states, which is the limit". */
export function tooMany(things: string, limit: number, hint?: string): LimitError {
  return new LimitError({
    message: `more than ${grouped(limit)} ${things}, which is the limit`,
    hint,
  });
}
