/** The files in `fixtures`, bundled into the program. */
import aOrAbPlusByHand from '../../fixtures/a-or-ab-plus-by-hand.fa?raw';
import aOrAbPlus from '../../fixtures/a-or-ab-plus.fa?raw';
import contains1 from '../../fixtures/contains-1.fa?raw';
import doubleLetter from '../../fixtures/double-letter.fa?raw';
import doubling from '../../fixtures/doubling.fa?raw';
import endsIn01 from '../../fixtures/ends-in-01.fa?raw';
import epsilonCycle from '../../fixtures/epsilon-cycle.fa?raw';
import epsilonDiamond from '../../fixtures/epsilon-diamond.fa?raw';
import lambdaAbc from '../../fixtures/lambda-abc.fa?raw';
import multipleOf3 from '../../fixtures/multiple-of-3.fa?raw';
import multipleOf6 from '../../fixtures/multiple-of-6.fa?raw';
import nthFromLast from '../../fixtures/nth-from-last.fa?raw';
import zerosOnesTwos from '../../fixtures/zeros-ones-twos.fa?raw';

export interface Example {
  readonly name: string;
  readonly text: string;
  /** One that shows what the example is for. */
  readonly word: string;
  /** The file's first line: what it teaches, in at most 52 characters. */
  readonly summary: string;
}

function example(name: string, text: string, word: string): Example {
  return { name, text, word, summary: text.slice(2, text.indexOf('\n')).trim() };
}

/** In the order in which a course would meet them. */
export const EXAMPLES: readonly Example[] = [
  example('contains-1', contains1, '1110'),
  example('ends-in-01', endsIn01, '00101'),
  example('double-letter', doubleLetter, 'abaab'),
  example('a-or-ab-plus', aOrAbPlus, 'abab'),
  example('a-or-ab-plus-by-hand', aOrAbPlusByHand, 'abb'),
  example('zeros-ones-twos', zerosOnesTwos, '0012'),
  example('lambda-abc', lambdaAbc, 'aabc'),
  example('doubling', doubling, 'aaaaaaaaaa'),
  example('epsilon-diamond', epsilonDiamond, 'a'),
  example('epsilon-cycle', epsilonCycle, 'a'),
  example('nth-from-last', nthFromLast, 'bbabab'),
  example('multiple-of-6', multipleOf6, '11110'),
  example('multiple-of-3', multipleOf3, '1001'),
];
