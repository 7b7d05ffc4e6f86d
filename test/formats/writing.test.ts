import { spawnSync } from 'node:child_process';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { toAutomaton } from '../../src/algorithms/dfa.js';
import { powerset } from '../../src/algorithms/powerset.js';
import { SubsetConstruction } from '../../src/algorithms/subsets.js';
import { finish } from '../../src/algorithms/task.js';
import { AutomatonBuilder } from '../../src/automaton/builder.js';
import { EXAMPLES } from '../../src/formats/examples.js';
import { formatNamed, FORMATS } from '../../src/formats/formats.js';
import { setAscii, visible } from '../../src/text/display.js';
import { sketch } from '../support/automata.js';
import { example, plain, read, written } from '../support/documents.js';

const AWKWARD = [
  ...'ab01 ,;:|#"\'\\`*@-–>→=+&$_e(){}[]<%~^εϵɛλΛδ∅Ø.\t\n\r\x1b\x9b\u00a0\u202e\u2028é状😀',
  ...[
    'eps',
    '->',
    '//',
    'a-z',
    '{a,b}',
    '{b,a}',
    '{}',
    'start',
    'should',
    'F',
    'node',
    'delta',
    '&amp;',
    '\\N',
    '=1+1',
    '# x',
    '```',
    '---',
    '_0',
    'digraph',
    'Σ',
    'or',
    'a|b',
    'a/b',
    'states',
    'stack',
    'q0',
    '\\begin{tikzpicture}',
    'NFA(',
    'sep=;',
  ],
];
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 2 })
  .map((parts) => parts.join(''));

function automata(names: fc.Arbitrary<string>, symbols: fc.Arbitrary<string>) {
  const edges = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 7 });
  return fc
    .tuple(
      fc.uniqueArray(names, { minLength: 1, maxLength: 4 }),
      fc.uniqueArray(symbols, { maxLength: 3 }),
      edges,
      fc.nat(),
      fc.nat(),
    )
    .map(([states, alphabet, triples, starts, finals]) => {
      const builder = new AutomatonBuilder();
      for (const symbol of alphabet) builder.declareSymbol(symbol);
      states.forEach((name, i) => {
        builder.state(name);
        if (i === starts % states.length || ((starts >> 4) & 7) === i) builder.markStart(i);
        if ((finals >> i) & 1) builder.markAccepting(i);
      });
      for (const [from, symbol, to] of triples) {
        builder.edge(
          from % states.length,
          alphabet[symbol % (alphabet.length + 1)] ?? '',
          to % states.length,
        );
      }
      return builder.build();
    });
}

const ANY = fc.oneof(automata(text, text), automata(text, fc.constantFrom(...'01abeEOΣ|~')));
const RUNS = { seed: 7, numRuns: Number(process.env.RUNS ?? 300) };

describe.each(['table', 'fa', 'json', 'dot', 'markdown', 'csv'])('%s', (format) => {
  it('round-trips, whatever the names, symbols and flags', async () => {
    const flags = fc.record({
      ascii: fc.boolean(),
      looseLabels: fc.boolean(),
      named: fc.boolean(),
    });
    const property = fc.asyncProperty(
      ANY,
      flags,
      async (automaton, { ascii, looseLabels, named }) => {
        setAscii(ascii);
        const output = await written(automaton, format).finally(() => setAscii(false));
        if (ascii && format !== 'dot') expect(output).toMatch(/^[\n -~]*$/);
        const file = named ? `out.${formatNamed(format)!.extensions[0]}` : 'input';
        const back = await read(output, { looseLabels }, file).catch((error) => {
          throw new Error(`${output}\n${error.message}`);
        });
        expect(finish(compare(automaton, back.automaton)), output).toBeNull();
        // ASCII spells the state ∅ as {}.
        if (ascii && plain(automaton).states.includes('∅')) return;
        expect(plain(back.automaton), output).toEqual(plain(automaton));
      },
    );
    await fc.assert(property, RUNS);
  });

  it.each(EXAMPLES)('round-trips $name, its DFA and its powerset', async ({ name }) => {
    const { automaton } = await example(name);
    const dfa = finish(new SubsetConstruction(automaton).toDfa());
    for (const built of [
      automaton,
      toAutomaton(dfa),
      toAutomaton(dfa, true),
      toAutomaton(powerset(automaton)),
    ]) {
      const back = await read(await written(built, format));
      expect([plain(back.automaton), back.warnings]).toEqual([plain(built), []]);
    }
  });
});

describe('jff', () => {
  it('round-trips to the same names and language', async () => {
    const names = text.filter((name) => !name.includes('\x1b'));
    const symbols = names.filter((symbol) => [...symbol].length === 1);
    const property = fc.asyncProperty(automata(names, symbols), async (automaton) => {
      const back = (await read(await written(automaton, 'jff'))).automaton;
      expect(finish(compare(automaton, back))).toBeNull();
      expect(back.start).toHaveLength(1);
      expect(plain(back).states.slice(0, automaton.stateCount)).toEqual(plain(automaton).states);
    });
    await fc.assert(property, RUNS);
  });

  it('gives each state a place of its own', async () => {
    const output = await written((await example('double-letter')).automaton, 'jff');
    expect(new Set(output.match(/<x>.*\s*<y>.*/g)).size).toBe(5);
  });

  it.each([
    ['>p go q', 'symbol "go"'],
    ['>p\x1b a q', 'name'],
  ])('refuses %j by name', async (automaton, cause) => {
    await expect(written(sketch(automaton), 'jff')).rejects.toThrow(cause);
  });
});

describe("users' text stays text", () => {
  const samples = fc.sample(ANY, { seed: 3, numRuns: 60 });

  it.each(FORMATS.filter(({ writer, name }) => writer && name !== 'jff'))(
    'no control character leaves as $name',
    async ({ name }) => {
      for (const automaton of samples) {
        const output = (await written(automaton, name)).replaceAll('\n', '');
        expect(visible(output)).toBe(output);
      }
    },
  );

  it('no CSV cell is a formula', async () => {
    for (const automaton of samples) {
      const cells: string[] = parse(await written(automaton, 'csv')).flat();
      expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    }
  });

  it('LaTeX and Mermaid get no commands', async () => {
    const automaton = sketch('>\\input{x}% $ "]-->x<b>');
    expect(await written(automaton, 'tikz')).toContain('{\\texttt{\\char92}input\\{x\\}\\%}');
    expect(await written(automaton, 'mermaid')).toContain('s1(("#34;#93;--#62;x#60;b#62;"))');
  });

  // CI installs Graphviz and sets the variable, so there this cannot be skipped.
  it.skipIf(!process.env.NFASTEP_GRAPHVIZ && spawnSync('dot', ['-V']).error)(
    'Graphviz draws our DOT',
    async () => {
      const graphs = await Promise.all(samples.map((automaton) => written(automaton, 'dot')));
      const { status, stdout } = spawnSync('dot', ['-Tplain'], {
        input: graphs.join(''),
        encoding: 'utf8',
      });
      expect(status).toBe(0);
      const nodes = samples.reduce(
        (sum, { stateCount, start }) => sum + stateCount + start.length,
        0,
      );
      expect(stdout.match(/^node /gm)).toHaveLength(nodes);
    },
  );
});
