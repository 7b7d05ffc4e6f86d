/** Every released view name, key and `:` command. Quitting prints the state that the keys led to. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folder, launch, shell } from '../support/fixtures.js';
import { KEY, nfastep, PROGRAM } from '../support/program.js';

const RUN = ['example:double-letter', 'abaab'];
const VIEWS = 'run subsets powerset dfa epsilon tree trellis derivation graph dfa-graph check';
const [F1, SHIFT_TAB, PAGE_UP] = ['\x1bOP', '\x1b[Z', '\x1b[5~'];

async function opened(args = RUN, options = {}) {
  const terminal = launch(args, options);
  await terminal.shows('q quit');
  return terminal;
}

describe('a released view', () => {
  it.each(VIEWS.split(' '))('opens as --view %s', (view) => {
    const { stdout, status } = nfastep([...RUN, '--view', view, '--plain'], { input: '' });
    expect([stdout, status]).toEqual([expect.stringContaining(`--view ${view} --at 0`), 0]);
  });

  it('opens by its digit, with every flag of the debugger', () => {
    const flags = "--at 1.1 --short-names --break 'state q1'";
    const args = [...RUN, '--view', '2', '--at', '1.1', '--short-names', '--break', 'q1'];
    const more = ['--against', 'example:contains-1', '--expect', 'dfa', '--plain'];
    expect(nfastep([...args, ...more], { input: '' }).stdout).toContain(`--view subsets ${flags}`);
  });
});

describe('a released key', () => {
  it.each([
    [`${KEY.right}ln `, '--view run --at 4\n'],
    [`${KEY.end}${KEY.left}hp`, '--at 2\n'],
    [`G${KEY.home}n`, '--at 1\n'],
    ['nnGg', '--at 0\n'],
    [`${KEY.down}jsj`, '--at 0.4\n'],
    [`jjj${KEY.up}k`, '--at 0.1\n'],
    ['iab\rn', 'abaabab --view run --at 1'],
    ['z\x03', '--quiz'],
    ['21', '--view run'],
    ['2nr', '--view subsets --at 1 --short-names'],
    ['2t', '--view powerset'],
    ['2dn', '--view dfa --at 1'],
    ['2ttdd', '--view subsets'],
    ['3', '--view epsilon'],
    ['n4', '--view tree --at 1'],
    ['4t', '--view trellis'],
    ['4d', '--view derivation'],
    ['n5', '--view graph --at 1'],
    ['5d', '--view dfa-graph'],
    ['6', '--view check'],
    ['6jj\r', 'double-letter bb --view run'],
    [']]]][bc', "--at 5 --break 'state q2'"],
    [']]bGC', "--at 2 --break 'state q1'"],
    [':goto 3\r', '--at 3\n'],
    [':break q0 a q3\r:break at 2\r:delete 2\r', "--break 'edge q0 a q3'\n"],
    [':b empty\r:b merge\r:b new\r:b threads > 2\r', /empty.*merge.*new.*threads > 2/],
    [':word bb\r:view tree\r', 'bb --view tree'],
    ['n:quit\r', '--at 1\n'],
  ])('%j leads to %j', async (keys, wanted) => {
    const terminal = await opened(RUN, { cols: 200 });
    expect((await terminal.send(`${keys}q`).exit()).exitCode).toBe(0);
    expect(terminal.text).toMatch(wanted);
  });

  it.each([
    ['a', 'ACCEPTED'],
    ['+=', /a second: 8\b/],
    ['-_', /a second: 0\.5/],
    ['Gw', 'Why it is accepted'],
    ['n:why q3\r', 'q0 –a→ q3'],
    [':break q1\r:list\r', /Breakpoints[^]*q1 is live/],
    ['v', /Source[^]*q0 +a/],
    ['\t', 'now scroll Input'],
    [`\t\t${SHIFT_TAB}`, 'now scroll Input'],
    ['?', 'Stepping'],
    [F1, 'Stepping'],
    [':help\r', 'Stepping'],
  ])('%j shows %j', async (keys, wanted) => {
    expect(await (await opened()).send(keys).shows(wanted)).toMatch(wanted);
  });

  it('scrolls with PgDn and PgUp, and closes with Escape', async () => {
    const terminal = await opened();
    const top = await terminal.send('?').shows('Stepping', 'Esc close');
    await terminal.send(KEY.pageDown).shows('▲');
    await terminal.send(PAGE_UP).until(() => terminal.text === top, 'the top of the help');
    expect(await terminal.send(KEY.escape).shows('0/5')).not.toContain('Stepping');
  });

  it('pans with > and <', async () => {
    const terminal = await opened(['example:contains-1', `1${'0'.repeat(99)}`]);
    await terminal.send('\t>').shows('│ … 0');
    expect(await terminal.send('<').shows('│ 1 0')).toContain('0/100');
  });

  it('opens the counterexample with x, and the editor with e', async () => {
    const cwd = folder({ 'hw.fa': readFileSync('fixtures/a-or-ab-plus-by-hand.fa') });
    const args = ['hw.fa', 'a', '--against', 'example:a-or-ab-plus'];
    const terminal = await opened(args, { cwd, env: { EDITOR: 'exit 7;' } });
    await terminal.send('x').shows('a b b', '0/3');
    expect(await terminal.send('e').shows('status 7')).toContain('editor');
  });

  it('goes back to the examples with o', async () => {
    const terminal = await opened([]);
    await terminal.send('\r').shows('0/4');
    expect(await terminal.send('o').shows('Examples')).toContain('nth-from-last');
  });

  it('redraws with Ctrl-L and suspends with Ctrl-Z', async () => {
    const terminal = await shell();
    await terminal.send(`node ${PROGRAM} ${RUN.join(' ')}\r`).shows('0/5', 'q quit');
    const from = terminal.output.length;
    await terminal.send('\x0c').until(() => terminal.output.includes('quit', from), 'a new frame');
    expect(await terminal.send('\x1a').shows('Stopped')).not.toContain('Threads');
  });
});
