import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { AmbiguousError, SeveralAutomataError, UserError } from '../../src/automaton/errors.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { seeded } from '../support/automata.js';
import { example, read, written } from '../support/documents.js';

const PIECES = [
  ...'{}()[]"\\,;:|#*@>-=<&\n\t ε∅→.+',
  '->',
  'start:',
  'should match:',
  '#states',
  'q9',
  '\n\n',
  '😀',
  '%Final',
];

function mutated(text: string, random: () => number) {
  const below = (bound: number) => Math.floor(random() * bound);
  for (let edits = 1 + below(4); edits > 0; edits--) {
    const [at, from] = [below(text.length), below(text.length)];
    const inserted = [PIECES[below(PIECES.length)], '', text.slice(from, from + below(30))][
      below(3)
    ];
    text = text.slice(0, at) + inserted + text.slice(at + [0, 1, below(12), below(80)][below(4)]);
  }
  return text;
}

async function seeds(format: string) {
  if (format === 'fixtures') return EXAMPLES.map(({ text }) => text.replace(/^#.*\n/gm, ''));
  if (format === 'layouts') {
    const samples = new URL('../samples/layouts/', import.meta.url);
    return readdirSync(samples).map((name) => readFileSync(new URL(name, samples), 'utf8'));
  }
  if (format === 'mata')
    return ['@NFA-explicit\n%Alphabet-auto\n%Initial p\n%Final q r\np a q\nq "b c" r\n'];
  if (format === 'yaml')
    return ['start: &s p\naccept: [q]\ntransitions:\n  p:\n    a: [*s, q]\n  q: {b: p}\n'];
  return Promise.all(
    EXAMPLES.map(async ({ name }) => written((await example(name)).automaton, format)),
  );
}

it.each(['fixtures', 'layouts', 'table', 'csv', 'markdown', 'mata', 'json', 'yaml', 'dot', 'jff'])(
  'mutations of %s give an automaton or a located error',
  async (format) => {
    const texts = await seeds(format);
    const random = seeded(format.length);
    const outcomes = new Set<string>();
    for (let run = 0; run < Number(process.env.RUNS ?? 400); run++) {
      const text = mutated(texts[run % texts.length], random);
      const outcome = await read(text).catch((error) => error);
      outcomes.add(outcome instanceof Error ? 'error' : 'automaton');
      if (!(outcome instanceof Error)) continue;
      expect(outcome, `${text}\n${outcome.stack}`).toBeInstanceOf(UserError);
      if (outcome instanceof SeveralAutomataError || outcome instanceof AmbiguousError) continue;
      for (const { line, column, hint } of (outcome as UserError).diagnostics) {
        expect(Boolean(line && column && hint) && line! <= text.split('\n').length, text).toBe(
          true,
        );
      }
    }
    expect(outcomes.size).toBe(2);
  },
);
