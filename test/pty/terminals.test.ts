/** Any terminal, any ending, and a slow link. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folder, launch, shell } from '../support/fixtures.js';
import { KEY, nfastep, PROGRAM } from '../support/program.js';

const RUN = ['example:double-letter', 'abaab'];
const COMMAND = `node ${PROGRAM} ${RUN.join(' ')}`;
const ESC = '\x1b';

describe('any terminal', () => {
  it('reflows to the same frame as a fresh start, and says what it needs when too small', async () => {
    const terminal = launch(RUN, { cols: 140, rows: 40 });
    await terminal.shows('Source', 'q quit');
    await terminal.resize(50, 12).shows(/needs\s60×18/);
    const fresh = await launch([...RUN, '--at', '1'], { cols: 60, rows: 18 }).shows(
      '1/5',
      'q quit',
    );
    await terminal
      .send('n')
      .resize(60, 18)
      .until(() => terminal.text === fresh, fresh);
    expect(fresh).toMatch(/Threads[^]*State set[^]*Worklist/);
  });

  it.each([
    [['--ascii'], {}],
    [[], { LANG: 'C' }],
    [[], { LC_ALL: 'en_US.ISO-8859-1' }],
  ])('writes only ASCII with %j %j', async (flags, env) => {
    const terminal = launch(['example:lambda-abc', 'abc', ...flags], { env });
    await terminal.shows('0/3');
    for (const [keys, title] of [
      ['n2n', 'Union'],
      ['3n', 'Working'],
      ['4', 'dead end'],
      ['5', 'just taken'],
      ['6', 'Lint'],
      ['?', 'Stepping'],
    ]) {
      await terminal.send(keys).shows(title);
    }
    await terminal.send('q').exit();
    expect(terminal.output).not.toMatch(/[^\0-~]/);
  });

  it('has no colour under NO_COLOR, and is the same under CI', async () => {
    const usual = await launch(RUN).shows('q quit');
    const terminal = launch(RUN, { env: { NO_COLOR: '1', CI: 'true' } });
    expect(await terminal.shows('q quit')).toBe(usual);
    await terminal.send('G').shows('ACCEPTED');
    expect(terminal.output).not.toMatch(/[[;]3\dm/);
  });

  it('never lets a name or a file name act on the terminal', async () => {
    const file = `${ESC}]0;title\x07.json`;
    const text = JSON.stringify({
      start: [`${ESC}[31mp`],
      accept: [],
      transitions: [[`${ESC}[31mp`, 'a', '\x9b2Jq']],
    });
    const terminal = launch([file, 'a'], { cwd: folder({ [file]: text }), cols: 140, rows: 40 });
    await terminal.shows('\\x1b[31mp');
    await terminal.send('n').shows('\\x9b2Jq');
    await terminal.send('q').exit();
    for (const raw of [`${ESC}]`, `${ESC}[31mp`, '\x9b', '\x07'])
      expect(terminal.output).not.toContain(raw);
  });

  it('is a dialogue on a dumb terminal', async () => {
    const terminal = launch(RUN, { env: { TERM: 'dumb' }, cols: 200 });
    await terminal.shows('0/5  Start with');
    await terminal.send('\r').shows('1/5  Read a', 'state set {q0, q3}');
    await terminal.send('break q4\rc\r').shows('Breakpoint 1: q4 is live', '4/5');
    await terminal.send('G\r').shows('ACCEPTED');
    expect((await terminal.send('q\r').exit()).exitCode).toBe(0);
    expect(terminal.output).not.toContain(ESC);
  });

  it('is the same debugger with --plain in a pipe', () => {
    const input = [
      'help',
      '2',
      'n',
      'G',
      't',
      '1',
      'word bb',
      'z',
      'q0',
      'q0 q1',
      'skip',
      'why q2',
      '',
    ].join('\n');
    const { stdout, status } = nfastep([...RUN, '--plain'], { input });
    for (const said of [
      'show: all that',
      'finished: 9 states',
      '9 of 32 reachable',
      'q1 is missing',
      'q1 –b→ q2',
      'Score: 0 of 2',
    ]) {
      expect(stdout).toContain(said);
    }
    expect(status).toBe(0);
  });
});

describe('any ending', () => {
  const CRASH = `--import 'data:text/javascript,process.on("SIGUSR2",()=>{throw Error("planted")})'`;

  it.each([
    ['q', 0, ''],
    ['\x03', 0, ''],
    ['SIGTERM', 143, ''],
    ['SIGUSR2', 2, 'internal error: planted'],
  ])('restores the terminal after %j', async (ending, status, said) => {
    const pidFile = join(folder(), 'pid');
    const terminal = await shell();
    const run = `sh -c 'echo $$ > ${pidFile}; exec "$@"' sh ${COMMAND.replace('node', `node ${CRASH}`)}`;
    const report = 'echo "status $? $([ $before = $(stty -g) ] && echo restored)"';
    await terminal.send(`clear; before=$(stty -g); ${run}; ${report}\r`).shows('0/5', 'q quit');
    if (ending.startsWith('SIG')) process.kill(Number(readFileSync(pidFile, 'utf8')), ending);
    else terminal.send(ending);
    const text = await terminal.shows(/status \d+ restored/, said);
    expect(text).toContain(`status ${status} restored`);
    expect(text).not.toMatch(/^\s+at /m);
    expect([terminal.isAlternate, terminal.screen.modes.wraparoundMode]).toEqual([false, true]);
    expect(terminal.output.lastIndexOf('?25h')).toBeGreaterThan(
      terminal.output.lastIndexOf('?25l'),
    );
  });

  it('suspends on Ctrl-Z and resumes on fg', async () => {
    const terminal = await shell();
    await terminal.send(`${COMMAND}\r`).shows('0/5');
    await terminal.send('n\x1a').shows('Stopped');
    expect(terminal.isAlternate).toBe(false);
    await terminal.send('fg\r').shows('1/5', 'q quit');
    await terminal.send(KEY.right).shows('2/5');
  });

  it('prints a command that reopens the very frame, whatever is in the names', async () => {
    const file = "it's $HOME.fa";
    const cwd = folder({ [file]: 'start: p\naccept: p\np "-" -> p\np "!" -> p q' });
    const first = launch(['--break', 'q', '--', file, '-!-!'], { cwd, cols: 100 });
    await first.shows('0/4');
    const frame = await first.send('n4jj').shows('No two threads share a state', 'q quit');
    await first.send('q').exit();
    expect(first.text).toContain('At 1/4 the set is {p}');
    const command = first.lines.find((line) => line.startsWith('  nfastep'))!;
    const again = (await shell({ cwd })).resize(100, 24);
    await again
      .send(`${command.replace('nfastep', `node ${PROGRAM}`)}\r`)
      .until(() => again.text === frame, frame);
  });

  it('prints the score of a quiz', async () => {
    const terminal = launch([...RUN, '--quiz']);
    await terminal.shows('{q0} reads a and becomes');
    await terminal.send('q3 q0\r\t\x03').exit();
    expect(terminal.text).toContain('Score: 1 of 2 right at the first try, 1 skipped.');
  });
});

describe('a slow link', () => {
  it.each(['run', 'tree', 'graph'])('gets small steps in %s, and no clearing', async (view) => {
    const terminal = launch(['example:double-letter', 'abaabbab'.repeat(4), '--view', view]);
    await terminal.shows('0/32', 'q quit');
    const sizes = [];
    for (let step = 1; step < 32; step++) {
      const before = Buffer.byteLength(terminal.output);
      await terminal.send('n').shows(` ${step}/32`);
      sizes.push(Buffer.byteLength(terminal.output) - before);
    }
    expect(sizes.sort((a, b) => a - b)[15]).toBeLessThan(1500);
    expect(terminal.output).not.toMatch(/\[[23]?J/);
  });
});
