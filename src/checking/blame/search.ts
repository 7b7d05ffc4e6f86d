/** What all stages of the search for one file's slips share. */
import type { Judge } from './judge.js';
import type { Layout } from './layout.js';
import type { Likelihood } from './likelihood.js';
import type { Likeness } from './likeness.js';
import type { Work } from './work.js';

/** The steps that each stage may spend. */
export interface Allowance {
  /** In search of one change that is enough. */
  readonly single: number;
  /** In ranking those that are not, and in pairing them. */
  readonly further: number;
}

export interface Search {
  readonly layout: Layout;
  readonly judge: Judge;
  /** Only with a reference. */
  readonly likeness?: Likeness;
  readonly likelihood: Likelihood;
  readonly work: Work;
  readonly allowance: Allowance;
}
