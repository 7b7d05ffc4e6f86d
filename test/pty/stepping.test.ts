/** The built program in a real pseudo-terminal. */
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CORPUS, hasCorpus } from '../support/documents.js';
import { folder, launch, shell } from '../support/fixtures.js';
import { longWord, nthFromLast } from '../support/large.js';
import { KEY, PROGRAM } from '../support/program.js';

describe('stepping', () => {
  it('goes through contains-1 and back again', async () => {
    const terminal = launch(['example:contains-1', '111']);
    const first = await terminal.shows('0/3', '⟨q0⟩', 'Worklist', 'q quit');
    await terminal.send(KEY.right).shows('1/3', '⟨q0, q1⟩');
    await terminal.send('nl').shows('3/3', '⟨q0, q1, q1, q1⟩', '{q0, q1}', 'ACCEPTED');
    await terminal.send(`${KEY.left}hp`).until(() => terminal.text === first, 'the first frame');
    expect(terminal.isAlternate).toBe(true);
  });

  it.skipIf(!hasCorpus)('accepts abab in a JFLAP file of the corpus', async () => {
    const terminal = launch([join(CORPUS, 'jff/OpenDSA/NFAexample2.jff'), 'abab']);
    await terminal.shows('0/4');
    expect(await terminal.send('nnnn').shows('4/4', 'ACCEPTED')).toContain('NFAexample2.jff');
  });

  it('counts every key of a paste, in few frames', async () => {
    const terminal = launch(['example:contains-1', '10'.repeat(400)]);
    await terminal.shows('0/800', 'q quit');
    const before = terminal.output.length;
    await terminal.send('n'.repeat(300) + KEY.right.repeat(300) + 'h'.repeat(23)).shows('577/800');
    expect(terminal.output.length - before).toBeLessThan(623 * 50);
  });

  it('opens a picker with no file', async () => {
    const terminal = launch([]);
    await terminal.shows('Examples', 'nth-from-last');
    expect(
      await terminal.send(`${KEY.down}j\rG`).shows('double-letter · NFA', 'ACCEPTED'),
    ).toContain('a b a a b');
  });

  it('asks for a word, offers some, and edits it key by key', async () => {
    const terminal = launch(['example:ends-in-01']);
    await terminal.shows('Word over {0, 1}:', 'It accepts  01  001', 'rejects  ε');
    await terminal.send('\t\r').shows('0/2');
    const edits = `i111${KEY.backspace.repeat(2)}${KEY.home}😀${KEY.backspace}00${KEY.left}\x1b[3~\x1b[4~01\rG`;
    expect(await terminal.send(edits).shows('6/6', 'ACCEPTED')).toContain('0 0 1 1 0 1');
  });

  it('quits on q while it asks for the first word', async () => {
    const terminal = launch(['example:ends-in-01']);
    await terminal.shows('Word over');
    expect((await terminal.send('q').exit()).exitCode).toBe(0);
  });

  it('keeps what was typed when an arrow is split across packets', async () => {
    const terminal = launch(['example:ends-in-01']);
    await terminal.shows('Word over');
    await terminal.send('11').shows('}: 11');
    await terminal.send(KEY.escape).shows('q quit');
    expect(await terminal.send('[D0').shows('}: 101')).toContain('Esc cancel');
  });

  it('plays to the end, and stops there', async () => {
    const terminal = launch(['example:double-letter', 'abaab']);
    await terminal.shows('0/5');
    expect(await terminal.send('++++a').shows('5/5', 'w why')).toContain('ACCEPTED');
  });

  it('takes the automaton from standard input and the keys from the terminal', async () => {
    const terminal = await shell();
    await terminal.send(`node ${PROGRAM} - 1 < fixtures/contains-1.fa\r`).shows('<stdin>', '0/1');
    expect(await terminal.send('n').shows('1/1')).toContain('ACCEPTED');
  });
});

describe('long work', () => {
  it('shows progress, answers keys meanwhile, and stops on Escape', async () => {
    const cwd = folder({ 'big.fa': nthFromLast(40) });
    const terminal = launch(['big.fa', '--view', 'subsets', '--max-states', '30000000'], { cwd });
    await terminal.shows('of 2^41');
    await terminal.send('G').shows(/Running: [\d,]+ rows/);
    await terminal.send('?').shows('Stepping');
    await terminal.send('?').shows('δ′ table');
    expect(await terminal.send(KEY.escape).shows('Stopped here.')).toMatch(/Q″ [\d,]{5,}/);
  });

  it('reaches any position of a million symbols', async () => {
    const cwd = folder({ 'word.txt': `${longWord(999_996)}abbb\n` });
    const terminal = launch(['example:nth-from-last', '--word-file', 'word.txt'], { cwd });
    await terminal.shows('0/1000000');
    await terminal.send('G').shows('1000000/1000000', 'ACCEPTED');
    await terminal.send(':goto 500000\rh').shows('499999/1000000');
    await terminal.send('q').exit();
    expect(terminal.text).toContain('--at 499999 --word-file word.txt');
  });

  it('shows progress on the command line, and clears it on Ctrl-C', async () => {
    const cwd = folder({ 'big.fa': nthFromLast(40) });
    const terminal = launch(['convert', 'big.fa', '--to', 'dfa', '--max-states', '30000000'], {
      cwd,
    });
    await terminal.shows(/Building: [\d,]+ subsets/);
    expect((await terminal.send('\x03').exit()).signal).toBe(2);
    expect(terminal.text.trim()).toBe('');
  });
});
