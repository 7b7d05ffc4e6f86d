/** What a student sees at 80×24, with no manual. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../src/formats/examples.js';
import { folder, launch } from '../support/fixtures.js';
import { KEY, nfastep } from '../support/program.js';

async function opened(args: string[], options = {}) {
  const terminal = launch(args, options);
  await terminal.shows('q quit');
  return terminal;
}

const onFile = (text: string, args: string[], name = 'a.fa') =>
  opened([name, ...args], { cwd: folder({ [name]: text }) });

describe('the Run view', () => {
  it('shows the automaton from step 0, and says what each panel is for', async () => {
    const terminal = await opened(['example:contains-1', '1110']);
    expect(terminal.text).toMatch(/● →q0 +\{q0\} +\{q0,q1\}/);
    for (const said of [
      'A thread is one path',
      '⟨ ⟩ lists',
      'The live states',
      'Q′: the sets found',
      'Q″: those whose row',
      '→ start * accept',
      '×n: n threads',
      'of 4 possible',
    ]) {
      expect(terminal.text).toContain(said);
    }
    await terminal
      .send(KEY.right.repeat(3))
      .shows('3/4', /● →q0 +\{q0\} ▸\{q0,q1\}/, /● \*q1 +\{q1\} ▸\{q1\}/);
    await terminal.send('?').shows(/What you see in Run[^]*the worklist[^]*Stepping/);
    await terminal.send('?2?').shows(/What you see in Subsets[^]*trap[^]*Stepping/);
  });

  it('shows the diagram where there is room', async () => {
    const terminal = await opened(['example:contains-1', '1'], { cols: 130, rows: 36 });
    expect(await terminal.send('n').shows('1/1', /━1━+▶/)).not.toContain('Automaton');
  });

  it('shows the rows round the live states of a large automaton', async () => {
    const chain = Array.from({ length: 300 }, (_, i) => `q${i} a -> q${i + 1}`).join('\n');
    const terminal = await onFile(`start: q0 q200\naccept: q300\n${chain}`, ['a'.repeat(50)]);
    expect(await terminal.send('G').shows('50/50', /● +q50 /, /● +q250 /, '+295 rows')).toMatch(
      /q249 +▸\{q250\}/,
    );
  });

  it('lists states in natural order, and leaves JSON in the released one', async () => {
    const file = 'test/released/inputs/late-accept.fa';
    const terminal = await opened([file, '111']);
    await terminal.send('G').shows('{q1, q2, q3, q4}', /→q1 [^]* q2 [^]* q3 [^]*\*q4 /);
    expect(nfastep(['trace', file, '111']).stdout).toContain('{q1, q2, q3, q4}');
    expect(nfastep(['trace', file, '111', '--json']).stdout).toContain('["q1", "q4", "q2", "q3"]');
  });

  it('runs a DFA as a DFA, with no second pair of braces in any view', async () => {
    const terminal = await opened(['example:a-or-ab-plus-by-hand', 'abb']);
    const text = await terminal
      .send('nn')
      .shows('2/3', '{q0} –a→ {q1,q2} –b→ [{q3}]', 'δ({q1,q2}, b) = {q3}');
    expect(text).not.toMatch(/[Tt]hread|Q′|Worklist|\{\{/);
    await terminal.send('2G').shows('Nothing waits');
    expect(terminal.text).not.toContain('{{');
    expect(await terminal.send('4d').shows('Derivation')).not.toContain('{{');
  });

  it('shortens long names so that they differ, with the full ones a key away', async () => {
    const [a, b] = ['one', 'two'].map((which) => `waiting_for_payment_${which}_confirmation`);
    const terminal = await onFile(`start: s\naccept: ${b}\ns x -> ${a} ${b}`, ['x']);
    await terminal.send('n').shows('1/1', /wai…one\S* ×1/, /wai…two\S* ×1/, 'N full names');
    await terminal.send('4').shows('Tree', /─ wai…one/);
    await terminal.send('N').shows(a, b);
    expect(await terminal.send(`N:why ${b}\r`).shows('came this way')).toContain('s –x→ wai…two');
  });

  it('shows a place in a JFLAP string label, and the file as its edges', async () => {
    const states =
      '<state id="0" name="p"><initial/></state>\n<state id="1" name="q"><final/></state>\n';
    const edge = (to: number, read: string) =>
      `<transition><from>0</from><to>${to}</to><read>${read}</read></transition>\n`;
    const xml = `<structure><type>fa</type><automaton>\n${states}${edge(1, 'abc')}${edge(0, 'a')}</automaton></structure>`;
    const terminal = await onFile(xml, ['abc'], 'a.jff');
    await terminal.send('nn').shows('2/3', '{p–ab·c→q}', '▸"ab·c"→q');
    expect(await terminal.send('v').shows('Source', /▸4 +p –"abc"→ q/)).not.toContain(
      '<transition',
    );
  });
});

describe('one thread', () => {
  const RUN = ['example:double-letter', 'abaab'];

  it('is followed through a fork to its death, and back', async () => {
    const terminal = await opened(RUN);
    await terminal.send('f').shows('One thread', 'It forks 2 ways', '▸q0 –a→ q0');
    await terminal.send(KEY.down).shows('▸q0 –a→ q3');
    await terminal
      .send(KEY.right)
      .shows('1/5', 'q0 –a→ [q3]', 'It dies here: q3 has no edge on b.');
    await terminal.send(KEY.left + KEY.up + KEY.right).shows('1/5', 'q0 –a→ [q0]', '▸q0 –b→ q0');
    expect(await terminal.send('f').shows('Worklist')).toContain('1/5');
  });

  it('is picked by its state, and has its own past', async () => {
    const terminal = await opened(RUN);
    await terminal.send('nn]]f').shows('q0 –a→ q0 –b→ [q1]');
    expect(await terminal.send('h').shows('1/5')).toContain('q0 –a→ [q0] –b→ q1');
  });

  it('accepts after one key, and is lit in Run, Tree and Graph', async () => {
    const terminal = await opened(RUN);
    await terminal
      .send('F')
      .shows('This path accepts', '[q0] –a→ q0 –b→ q0 –a→ q3 –a→ q4 –b→ q4', /q3 +•\{q4\}/);
    await terminal.send('nnn4').shows('3/5', /┗━ q3/);
    await terminal.send('5').shows('Graph', /•a•+▶/);
    await terminal.send('G').shows('It accepts: the word ends here');
    await terminal.send('i\x15ab\rF').shows('No path accepts this word');
  });
});

describe('starting from nothing', () => {
  it('writes a starter that passes, names the next command, and replaces nothing', async () => {
    const cwd = folder();
    const next = nfastep(['new', 'my.fa'], { cwd }).stdout.trim().split('\n').at(-1)!.trim();
    expect(nfastep(['check', 'my.fa'], { cwd })).toMatchObject({ status: 0, stderr: '' });
    await (await opened(next.split(' ').slice(1), { cwd })).send('G').shows('ACCEPTED');
    writeFileSync(join(cwd, 'my.fa'), 'mine');
    for (const name of ['my.fa', 'my.jff', '.', 'no/folder.fa'])
      expect(nfastep(['new', name], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'my.fa'), 'utf8')).toBe('mine');
  });

  it('opens a broken file, which comes alive when it is mended', async () => {
    const text = 'states: p q\nstart: p\naccept: q\np a -> ';
    const cwd = folder({ 'a.fa': `${text}qq\n` });
    const args = ['a.fa', 'a', '--at', '1', '--break', 'q'];
    for (const call of [args, [...args, '--plain'], ['trace', 'a.fa']])
      expect(nfastep(call, { cwd, input: '' }).status).toBe(2);
    const terminal = await opened(args, { cwd });
    await terminal.send('n2').shows('a.fa:4:8:', /4 │ p a -> qq .*\n│ {12}\^/, 'Did you mean q?');
    writeFileSync(join(cwd, 'a.fa'), `${text}q\n`);
    expect(await terminal.shows('1/1', 'ACCEPTED')).toContain('q■');
  });

  it('lists the automata of a document that has several', async () => {
    const part = (symbol: string) =>
      `# On ${symbol}\n\n\`\`\`mermaid\nstateDiagram-v2\n[*] --> p\np --> q: ${symbol}\nq --> [*]\n\`\`\`\n`;
    const terminal = await onFile(part('a') + part('b'), ['b'], 'notes.md');
    await terminal.shows('several automata');
    await terminal.send('j\rG').shows('ACCEPTED');
    await terminal.send('ok\rG').shows('REJECTED');
    await terminal.send('q').exit();
    expect(terminal.text).toContain('--pick 1');
  });

  it('says in a whole line what each example teaches', async () => {
    const terminal = await opened([]);
    for (const { summary } of EXAMPLES) expect(terminal.text).toContain(summary);
  });
});

it('opens a result, comes back, and saves it without replacing a file', async () => {
  const cwd = folder({ 'old.fa': 'mine' });
  const terminal = await opened(['example:ends-in-01', '01', '--view', 'subsets'], { cwd });
  await terminal.send('RG').shows('Current state', '{q0} –0→ {q0,q1} –1→ [{q0,q2}]');
  await terminal.send(`${KEY.backspace}Sold.fa\r`).shows('δ′ table', 'exists already');
  await terminal.send(':save dfa.jff\r').shows('Saved the DFA as dfa.jff');
  expect(
    nfastep(['check', 'dfa.jff', '--against', 'example:ends-in-01', '--expect', 'dfa'], { cwd })
      .status,
  ).toBe(0);
  expect(readFileSync(join(cwd, 'old.fa'), 'utf8')).toBe('mine');
});
