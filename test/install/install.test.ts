/** Each documented way to install, from a copy of the checkout that has nothing built or installed. */
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { closing, folder } from '../support/fixtures.js';
import { ROOT, Terminal } from '../support/program.js';

const TEN_MINUTES = 600_000;
// The settings of the npm that runs this test must not reach the ones that it starts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|NODE_ENV$)/.test(name),
  ),
);
env.PATH = env
  .PATH!.split(':')
  .filter((entry) => !entry.includes('node_modules'))
  .join(':');

function run(cwd: string, command: string, ...args: string[]) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

function newClone() {
  const clone = folder();
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(clone, file));
  }
  return clone;
}

async function expectToWork(program: string) {
  const cwd = folder();
  run(cwd, program, 'convert', 'example:ends-in-01', '-o', 'copy.jff');
  expect(run(cwd, program, 'trace', 'copy.jff', '101', '--quiet')).toBe('ACCEPTED\n');
  await closing(new Terminal(program, ['copy.jff', '01'], { cwd })).shows('Worklist', '0/2');
}

it(
  'opens the picker with npm start alone, and installs from its tarball',
  { timeout: TEN_MINUTES },
  async () => {
    const [clone, prefix] = [newClone(), folder()];
    const terminal = closing(
      new Terminal('npm', ['start'], { cwd: clone, env: { ...env, TERM: 'xterm' } }),
    );
    await terminal.until(() => terminal.text.includes('nth-from-last'), 'the picker', TEN_MINUTES);
    expect((await terminal.send('q').exit()).exitCode).toBe(0);

    run(clone, 'npm', 'pack', '--pack-destination', prefix);
    rmSync(clone, { recursive: true });
    run(
      prefix,
      'npm',
      'install',
      '-g',
      '--offline',
      '--prefix',
      prefix,
      `./${readdirSync(prefix)[0]}`,
    );
    await expectToWork(join(prefix, 'bin/nfastep'));
  },
);

it('installs globally from a git URL', { timeout: TEN_MINUTES }, async () => {
  const [clone, prefix] = [newClone(), folder()];
  run(clone, 'git', 'init', '-q');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'All',
  );
  run(prefix, 'npm', 'install', '-g', '--install-links', '--prefix', prefix, `git+file://${clone}`);
  rmSync(clone, { recursive: true });
  await expectToWork(join(prefix, 'bin/nfastep'));
});

it('runs from a copy of dist alone', async () => {
  const copy = join(folder(), 'nfastep');
  cpSync(join(ROOT, 'dist'), copy, { recursive: true });
  await expectToWork(join(copy, 'nfastep.js'));
});
