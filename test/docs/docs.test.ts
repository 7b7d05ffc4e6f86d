/** What the docs show is what the program does. UPDATE_DOCS=1 rewrites it in place. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { describe, expect, it } from 'vitest';
import { compare } from '../../src/algorithms/compare.js';
import { finish } from '../../src/algorithms/task.js';
import { flagsOf } from '../../src/cli/command.js';
import { COMMANDS } from '../../src/cli/commands.js';
import { readTestWords } from '../../src/formats/read/test-words.js';
import { LINE_COMMANDS } from '../../src/session/command-line.js';
import { BINDINGS, keyName } from '../../src/session/keys.js';
import { digitOf } from '../../src/session/view.js';
import { TABS } from '../../src/views/index.js';
import { example, isAccepted, read } from '../support/documents.js';
import { folder, launch } from '../support/fixtures.js';
import { ENV, nfastep, PROGRAM } from '../support/program.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const textOf = (page: string) => readFileSync(page, 'utf8');
const ALL = PAGES.map(textOf).join('\n');

/** The fenced blocks under comments such as `<!-- example: NAME -->`. */
function marked(text: string, kind: string) {
  const pattern = new RegExp(`<!-- ${kind}: (.*) -->\\n\\n\`\`\`\\w*\\n([^]*?)\`\`\``, 'g');
  return [...text.matchAll(pattern)].map(([whole, label, body]) => ({ whole, label, body }));
}

/** The files that the docs' commands speak of. */
function readersFolder() {
  const cwd = folder({ 'words.list': marked(ALL, 'tests')[0].body });
  cpSync('test/samples/class', join(cwd, 'class'), { recursive: true });
  nfastep(['convert', 'example:a-or-ab-plus-by-hand', '--format', 'table', '-o', 'hw.fa'], { cwd });
  return cwd;
}

function expectCurrent(page: string, current: string) {
  if (process.env.UPDATE_DOCS) writeFileSync(page, current);
  expect(textOf(page), 'UPDATE_DOCS=1 npm test rewrites it').toBe(current);
}

async function screenOf(label: string, cwd: string) {
  const [args, key] = label.split(' | ');
  const terminal = launch(args.split(' '), { cwd });
  await terminal.shows(` ${/--at (\d+)/.exec(args)![1]}/`, 'q quit', /^(?![^]*Checking)/);
  if (key) await terminal.send(key).shows('╭ Source', /Source[^]*╰[^]*q quit/);
  // All that is drawn before a later key's frame is whole by then.
  await terminal.send('?').shows('Stepping');
  // A frame may arrive in parts. Ctrl-L sends every row from its start, the footer last.
  const before = terminal.output.length;
  const isRedrawn = () => /\[24H[^]*quit/.test(terminal.output.slice(before));
  await terminal.send('?\f').until(isRedrawn, 'a whole frame');
  const shown = await terminal.shows('╭ Input');
  return `${shown}\n`;
}

describe.each(PAGES)('%s', (page) => {
  it('shows current screens and output', async () => {
    const cwd = readersFolder();
    let text = textOf(page);
    for (const { whole, label } of marked(text, 'screen')) {
      const screen = await screenOf(label, cwd);
      text = text.replace(whole, () => `<!-- screen: ${label} -->\n\n\`\`\`\n${screen}\`\`\``);
    }
    const output = (line: string) => {
      const script = line.replace('$ nfastep', `node ${PROGRAM}`);
      return `${line}\n${spawnSync('sh', ['-c', script], { cwd, env: ENV, encoding: 'utf8' }).stdout}`;
    };
    text = text.replace(/(?<=```console\n)[^]*?(?=```)/g, (block) =>
      block
        .match(/^\$ .*/gm)!
        .map(output)
        .join(''),
    );
    expectCurrent(page, text);
  });

  it('links only to what exists', () => {
    const links = [...textOf(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].filter(([, file]) =>
      /\.md$|^$/.test(file),
    );
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return (
        !existsSync(target) ||
        (anchor && !new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'mi').test(textOf(target)))
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

it.each(marked(ALL, 'example'))(
  'the example $label is the language that it claims',
  async ({ label, body }) => {
    const [document, wanted] = [await read(body, {}, label), await example('ends-in-01')];
    expect([finish(compare(document.automaton, wanted.automaton)), document.warnings]).toEqual([
      null,
      [],
    ]);
  },
);

it('has test words that hold', async () => {
  const { automaton } = await example('ends-in-01');
  const tests = readTestWords('words', marked(ALL, 'tests')[0].body);
  expect(tests.map(({ text }) => isAccepted(automaton, text.replace('ε', '')))).toEqual([
    true,
    false,
    false,
  ]);
  expect(tests.map(({ expected }) => expected)).toEqual([true, false, false]);
});

it('has the table of views that their list gives', async () => {
  const rows = TABS.map(({ title, views, summary }, i) => {
    const names = views.map(({ name }) => `\`${name}\``).join(', ');
    return `| \`${digitOf(i) ?? 'm'}\` | ${title} | ${names} | ${summary} |`;
  });
  const page = 'docs/debugger.md';
  const table = `| Key | View | \`--view\` | Shows |\n|-|-|-|-|\n${rows.join('\n')}\n`;
  const text = textOf(page).replace(/(?<=<!-- views -->\n\n)(\|.*\n)+/, () => table);
  expect(text).toContain(table);
  expectCurrent(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));
});

it('mentions every flag', async () => {
  const flags = (await Promise.all(COMMANDS.map(flagsOf))).flatMap(Object.keys);
  expect(flags.filter((name) => !ALL.includes(name === 'output' ? '`-o ' : `--${name}`))).toEqual(
    [],
  );
});

it('has the page of keys that the key table gives', async () => {
  const code = (text: string) => `\`${text}\``;
  const table = (title: string, rows: string[][]) =>
    `## ${title}\n\n| Key | Does |\n|-|-|\n${rows.map((row) => `| ${row.join(' | ')} |`).join('\n')}`;
  const row = ({ keys, help }) => [keys.map(keyName).map(code).join(' '), help];
  const digits = TABS.flatMap(({ title }, i) => (digitOf(i) ? [[code(digitOf(i)!), title]] : []));
  const bindings = Object.values(BINDINGS);
  const sections = [
    ...[...new Set(bindings.map(({ group }) => group))].map((group) =>
      table(group, [
        ...(group === 'Views' ? digits : []),
        ...bindings.filter((binding) => binding.group === group).map(row),
      ]),
    ),
    ...TABS.filter(({ keys }) => keys.length > 0).map(({ title, keys }) =>
      table(`In ${title}`, keys.map(row)),
    ),
  ];
  const commands = LINE_COMMANDS.map(
    ({ names, operand, help }) => `| ${code(`:${names[0]} ${operand}`.trim())} | ${help} |`,
  );
  const page = [
    '# Keys',
    '<!-- Made from src/session/keys.ts and src/views by UPDATE_DOCS=1 npm test. -->',
    'Held keys all count. Pasted text is never keys: it goes into the prompt, or is offered as the word.\nOn a Greek or Russian keyboard, a letter acts as the Latin key in its place. Escape never quits.',
    ...sections,
    '## The command line',
    'Tab completes commands and states, and `↑` recalls earlier lines. Here and in the word, Home, End,\nDelete, Ctrl-U, Ctrl-K, Ctrl-W, Alt-B and Alt-F work as in a shell.',
    `| Command | Does |\n|-|-|\n${commands.join('\n')}`,
  ].join('\n\n');
  expectCurrent(
    'docs/keys.md',
    await format(page, { ...(await resolveConfig('docs/keys.md')), parser: 'markdown' }),
  );
});
