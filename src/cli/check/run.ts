import { extname, resolve } from 'node:path';
import { InputError, LimitError, UserError } from '../../automaton/errors.js';
import { failedGrade, gradeOf } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { check } from '../../checking/report.js';
import { formatOfFile } from '../../formats/formats.js';
import { fileName, filesUnder } from '../../io/files.js';
import { complain, internalError, warn } from '../../io/messages.js';
import { print } from '../../io/output.js';
import { Meter } from '../../io/progress.js';
import { kindOfSource, loadSource } from '../../io/sources.js';
import { grouped } from '../../text/phrases.js';
import { EXIT } from '../call.js';
import type { Call } from '../call.js';
import { expectationsOf } from '../expectations.js';
import { readOptionsOf } from '../reading.js';
import { asCsv, asJson, asJunit, asRows, inDetail } from './output.js';

const OUTPUTS = { json: asJson, csv: asCsv, junit: asJunit };

/** A folder stands for the automata in it, other than the reference and the tests. */
function sourcesOf(call: Call): string[] {
  const given = new Set(
    [...call.all('against'), ...call.all('tests')].map((path) => resolve(path)),
  );
  const isAutomaton = (file: string): boolean => !extname(file) || !!formatOfFile(file)?.reader;
  return call.operands.flatMap((source) => {
    if (kindOfSource(source) !== 'folder') return [source];
    const all = filesUnder(source).filter((file) => !given.has(resolve(file)));
    const message = 'warning: not checked, because of its extension';
    complain(all.filter((file) => !isAutomaton(file)).map((file) => ({ file, message })));
    const files = all.filter(isAutomaton);
    if (files.length > 0) return files;
    throw new InputError({ file: source, message: 'this folder has no file of an automaton' });
  });
}

function exitCodeOf({ ok, error }: Grade): number {
  if (error) return error instanceof LimitError ? EXIT.limit : EXIT.input;
  return ok ? EXIT.yes : EXIT.no;
}

export async function run(call: Call): Promise<void> {
  const outputs = Object.entries(OUTPUTS).filter(([name]) => call.has(name));
  if (outputs.length > 1) {
    const flags = outputs.map(([name]) => `--${name}`).join(' and ');
    throw new InputError({ message: `${flags} ask for different things`, hint: 'Give one.' });
  }
  const sources = sourcesOf(call);
  const options = readOptionsOf(call);
  const expectationsFor = await expectationsOf(call, sources);
  const detailed = sources.length === 1 && outputs.length === 0;
  const grades: Grade[] = [];
  const meter = new Meter('Checking');
  for (const [done, source] of sources.entries()) {
    const file = fileName(source);
    meter.label = 'Checking';
    await meter.show({ done, total: sources.length, unit: 'files' });
    meter.label = `Checking ${grouped(done + 1)} of ${grouped(sources.length)}, ${file}`;
    try {
      const document = await loadSource(source, options);
      const expectations = await expectationsFor(document.automaton);
      const report = await meter.follow(check(document, expectations, detailed));
      grades.push(gradeOf(document, report));
    } catch (error) {
      const known = error instanceof UserError;
      grades.push(failedGrade(file, known ? error : new InputError(internalError(error))));
    }
  }
  meter.clear();
  process.exitCode = grades.reduce((worst, grade) => Math.max(worst, exitCodeOf(grade)), 0);
  for (const { file, error, warnings, faults } of grades) {
    warn(file, warnings);
    complain([...(error?.diagnostics ?? []), ...faults.slice(0, 20)].map((d) => ({ file, ...d })));
  }
  await print(outputs[0]?.[1](grades) ?? (detailed ? inDetail(grades[0], call) : asRows(grades)));
}
