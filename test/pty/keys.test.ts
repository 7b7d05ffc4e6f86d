/** Keys do what was meant: pastes, Alt, other keyboards, and each view's own answer. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, launch } from '../support/fixtures.js';
import { nthFromLast } from '../support/large.js';
import { KEY } from '../support/program.js';

const RUN = ['example:ends-in-01', '00101'];
const pasted = (text: string) => `\x1b[200~${text}\x1b[201~`;

async function opened(args = RUN, options = {}) {
  const terminal = launch(args, options);
  await terminal.shows('q quit');
  return terminal;
}

describe('a paste', () => {
  it('is asked for, and is no longer once the program has ended', async () => {
    const terminal = await opened();
    expect(terminal.screen.modes.bracketedPasteMode).toBe(true);
    await terminal.send('q').exit();
    expect(terminal.screen.modes.bracketedPasteMode).toBe(false);
  });

  it('opens the word, and runs no key', async () => {
    const terminal = await opened();
    await terminal.send(pasted('q0 1 -> q1')).shows('Word over {0, 1}: q0 1 -> q1');
    expect(await terminal.send(`\x15${pasted('01\r\n10\r')}`).shows('}: 0110')).toContain('0/5');
    await terminal.send('\rG').shows('4/4', '0 1 1 0');
  });

  it('is text in the command line, and over the help', async () => {
    const terminal = await opened();
    await terminal.send(`:${pasted('goto\r3\r')}`).shows(':goto 3');
    await terminal.send('\r?').shows('Stepping');
    expect(await terminal.send(pasted('q')).shows('}: q')).toContain('3/5');
  });
});

it('takes Alt with a key as one key, in a prompt and outside it', async () => {
  const terminal = await opened();
  await terminal.send('i1\x1bb1\x1bf0').shows('}: 10010110');
  await terminal.send('\r\x1bb').shows('Alt-B does nothing here');
  await terminal.send('\x1b[3$nq').exit();
  expect(terminal.text).toContain('10010110 --view run --at 1\n');
});

it.each([
  ['Russian', 'тттрПЖgoto 2\rъъий'],
  ['Greek', 'νννηΓ:goto 2\r]]β;'],
])('takes letters by their place on a %s keyboard', async (_, keys) => {
  const terminal = await opened(RUN, { cols: 120 });
  await terminal.send(keys).exit();
  expect(terminal.text).toContain("--at 2 --break 'state q1'");
});

it('goes back to the list of examples from its help', async () => {
  const terminal = await opened([]);
  await terminal.send('jj?').shows('Stepping');
  expect(await terminal.send(KEY.escape).shows('Examples')).toContain('▸double-letter');
});

describe('each view answers for itself', () => {
  it.each([
    ['example:a-or-ab-plus-by-hand --view subsets --break merge', 'c', 'No breakpoint was hit'],
    ['example:ends-in-01 001 --view dfa --break new', 'c', 'cannot stop when a new subset'],
    ['example:doubling --view subsets --break threads>1', 'c', 'cannot stop when more than 1'],
    ['example:zeros-ones-twos --view epsilon --break empty', 'c', 'cannot stop when the set'],
    ['example:ends-in-01 --view subsets', 'Gw', '{q0,q2} is where the word 01 leads'],
    ['example:zeros-ones-twos --view epsilon', 'nw', 'q2 is in it, by q0 –ε→ q1, q1 –ε→ q2'],
    ['example:ends-in-01 001 --view check', 'w', 'Check has no more to say'],
  ])('%s, %s', async (args, keys, said) => {
    expect(await (await opened(args.split(' '))).send(keys).shows(said)).toContain(said);
  });

  it('has nothing to predict in Check, and leaves the run where it was', async () => {
    const terminal = await opened();
    await terminal.send('G6z').shows('nothing to predict in Check');
    expect(await terminal.send('1').shows('Worklist')).toContain('5/5');
  });
});

describe('a save', () => {
  const FILE = 'start: p\naccept: q\np a -> q\n';

  it('that shortens the Check list leaves Enter on the highlighted row', async () => {
    const cwd = folder({ 'a.fa': `${FILE}should accept: a\nshould reject: aa aaa aaaa\n` });
    const terminal = await opened(['a.fa', '--view', 'check'], { cwd });
    await terminal.send('G').shows(/▸.*aaaa/);
    writeFileSync(join(cwd, 'a.fa'), `${FILE}should accept: a\n`);
    await terminal.shows('Reloaded');
    expect(await terminal.send('\r').shows('0/1')).toContain('[1 Run]');
  });

  it('of the reference or of the test words is seen', async () => {
    const cwd = folder({ 'a.fa': FILE, 'key.fa': FILE, words: 'a accept\n' });
    const terminal = await opened(['a.fa', 'a', '--against', 'key.fa', '--tests', 'words'], {
      cwd,
    });
    await terminal.shows('equivalent to key.fa', '1 test word passes');
    writeFileSync(join(cwd, 'words'), 'a accept\naa reject\n');
    await terminal.shows('2 test words pass');
    writeFileSync(join(cwd, 'key.fa'), `${FILE}q a -> {`);
    await terminal.shows('key.fa:4:');
    writeFileSync(join(cwd, 'key.fa'), `${FILE}q a -> q`);
    expect(await terminal.shows('rejects aa')).not.toContain('key.fa:4');
  });

  it('of a huge file holds no key while it is read', async () => {
    const cwd = folder({ 'a.fa': nthFromLast(2) });
    const terminal = await opened(['a.fa', 'abab'], { cwd });
    const edges = Array.from({ length: 190_000 }, (_, i) => `q${i} a,b,c,d,e -> q${i + 1} q0`);
    writeFileSync(join(cwd, 'a.fa'), `start: q0\naccept: q1\n${edges.join('\n')}`);
    await terminal.shows('Reading the new version');
    expect(await terminal.send('n').shows('1/4')).toContain('of 8 possible');
    await terminal.shows('Reloaded', 'of 2^190001');
  });
});
