import { InputError, LimitError, UserError } from '../../automaton/errors.js';
import { answerKey } from '../../checking/answer-key.js';
import { usualSymbolsOf } from '../../checking/expectations.js';
import { failedGrade, gradeOf } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { check } from '../../checking/report.js';
import { complain, internalError, warn } from '../../io/messages.js';
import { print } from '../../io/output.js';
import { Meter, withProgress } from '../../io/progress.js';
import { grouped } from '../../text/phrases.js';
import { EXIT } from '../call.js';
import type { Call } from '../call.js';
import { expectationsOf } from '../expectations.js';
import { asCsv, asJson, asJunit } from './data.js';
import { operandsOf, readSubmissions } from './submissions.js';
import { asText, isOneScreen, showsDetails } from './text.js';

const OUTPUTS = { json: asJson, csv: asCsv, junit: asJunit };
const MAX_FAULTS_SHOWN = 20;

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
  const operands = operandsOf(call);
  const expectationsFor = await expectationsOf(
    call,
    operands.map(({ source }) => source),
    true,
  );
  const meter = new Meter('Reading');
  const submissions = await readSubmissions(operands, call, meter);
  const alphabets = submissions.flatMap(({ alphabet }) => (alphabet ? [alphabet] : []));
  const expectations = await expectationsFor({ alphabet: usualSymbolsOf(alphabets) });
  const { doubts } = await withProgress('Reading the test words', answerKey(expectations));
  // The rows of a class are the one output that names no lines.
  const detailed = outputs.length > 0 || showsDetails(submissions.length, call);
  const grades: Grade[] = [];
  for (const [done, { file, load }] of submissions.entries()) {
    meter.label = 'Checking';
    await meter.show({ done, total: submissions.length, unit: 'files' });
    meter.label = `Checking ${grouped(done + 1)} of ${grouped(submissions.length)}, ${file}`;
    try {
      const document = await load(expectations.alphabet);
      const report = await meter.follow(check(document, expectations, detailed));
      grades.push(gradeOf(document, report));
    } catch (error) {
      const known = error instanceof UserError;
      grades.push(failedGrade(file, known ? error : new InputError(internalError(error)), doubts));
    }
  }
  meter.clear();
  process.exitCode = grades.reduce((worst, grade) => Math.max(worst, exitCodeOf(grade)), 0);
  warn(doubts[0]?.file ?? '', doubts);
  const shownFaults = detailed && outputs.length === 0 && isOneScreen() ? 0 : MAX_FAULTS_SHOWN;
  for (const { file, error, warnings, faults } of grades) {
    warn(file, warnings);
    const failures = [...(error?.diagnostics ?? []), ...faults.slice(0, shownFaults)];
    complain(failures.map((diagnostic) => ({ file, ...diagnostic })));
  }
  await print((outputs[0]?.[1] ?? asText)(grades, call));
}
