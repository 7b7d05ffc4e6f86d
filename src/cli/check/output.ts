/** Grades as text, JSON, CSV and JUnit XML. */
import type { Warning } from '../../automaton/errors.js';
import { errorText } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { csvLine } from '../../formats/write/csv.js';
import { xml } from '../../formats/write/xml.js';
import { debugCommand } from '../../io/shell.js';
import { display, json, visible } from '../../text/display.js';
import { grouped, plural } from '../../text/phrases.js';
import { padEnd, textWidth } from '../../text/width.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';

function status({ ok, error }: Grade): 'pass' | 'FAIL' | 'ERROR' {
  return error ? 'ERROR' : ok ? 'pass' : 'FAIL';
}

function testCounts({ tests }: Grade): { passed: number; judged: number } {
  const judged = tests.filter(({ expected }) => expected !== null);
  return { passed: judged.filter(({ failed }) => !failed).length, judged: judged.length };
}

function summary(grade: Grade): string {
  const { error, counterexample, comparisons, tests, faults, warnings } = grade;
  if (error) {
    const [{ line, file, message }] = error.diagnostics;
    return line && file === grade.file ? `line ${line}: ${message}` : message;
  }
  const { passed, judged } = testCounts(grade);
  const side = counterexample?.acceptedBy === 'submission' ? 'accepts' : 'rejects';
  const parts = [
    counterexample
      ? `wrongly ${side} ${counterexample.brief}`
      : comparisons.length > 0 && 'equivalent',
    !counterexample && tests.find(({ failed }) => failed)?.text,
    judged > 0 && `${grouped(passed)} of ${plural(judged, 'test')} passed`,
    faults.length > 0 && `not a complete DFA: ${faults[0].message}`,
    warnings.length > 0 && plural(warnings.length, 'warning'),
  ];
  const lintOnly = comparisons.length === 0 && judged === 0 && faults.length === 0;
  return [...parts, lintOnly && 'no test word or reference to judge its language by']
    .filter(Boolean)
    .join('; ');
}

export function* asRows(grades: readonly Grade[]): Generator<string> {
  const names = grades.map(({ file }) => display(file));
  const width = Math.min(
    40,
    names.reduce((most, name) => Math.max(most, textWidth(name)), 0),
  );
  for (const [i, grade] of grades.entries()) {
    yield `${status(grade).padEnd(5)}  ${padEnd(names[i], width)}  ${display(summary(grade))}\n`;
  }
  if (grades.length === 1) return;
  const count = (wanted: string): string =>
    grouped(grades.filter((g) => status(g) === wanted).length);
  yield `${plural(grades.length, 'file')}: ${count('pass')} passed, ${count('FAIL')} failed, `;
  yield `${count('ERROR')} could not be checked\n`;
}

export function* inDetail(grade: Grade, call: Call): Generator<string> {
  yield* asRows([grade]);
  const lines = [
    ...grade.comparisons.flatMap(({ failed, text, suspects }) =>
      failed ? [`✗ ${text}`, ...suspects.map((suspect) => `  look at ${suspect}`)] : [],
    ),
    ...grade.tests.flatMap(({ failed, expected, text }) =>
      failed || expected === null ? [`${failed ? '✗' : '·'} ${text}`] : [],
    ),
    ...(grade.unusedEdges > 0 ? [`· no test word uses ${plural(grade.unusedEdges, 'edge')}`] : []),
  ];
  for (const line of lines) yield `  ${display(line)}\n`;
  if (grade.ok || grade.error || grade.file === '<stdin>') return;
  const flags = call.repeated(['against', 'tests', 'expect', ...Object.keys(READING)]);
  const view = grade.counterexample && call.text('against') ? [] : ['--view', 'check'];
  yield `To step through it:\n  ${debugCommand([grade.file], [...flags, ...view])}\n`;
}

export function* asJson(grades: readonly Grade[]): Generator<string> {
  const finding = ({ code, message, line }: Warning): object => ({
    code,
    message,
    line: line || null,
  });
  yield '{"files": [';
  for (const [i, grade] of grades.entries()) {
    const { file, ok, counterexample: counter } = grade;
    const entry = {
      file,
      ok,
      error: errorText(grade) ?? null,
      warnings: [...grade.faults, ...grade.warnings].map(finding),
      tests: grade.tests.map(({ word, expected, accepted }) => ({ word, expected, accepted })),
      counterexample: counter ? { word: counter.word, acceptedBy: counter.acceptedBy } : null,
    };
    yield `${i > 0 ? ',' : ''}\n  ${json(entry)}`;
  }
  yield '\n]}\n';
}

export function* asCsv(grades: readonly Grade[]): Generator<string> {
  yield 'file,ok,tests_passed,tests_total,counterexample,accepted_by,warnings,error\n';
  for (const grade of grades) {
    const { passed, judged } = testCounts(grade);
    const { file, ok, counterexample, faults, warnings } = grade;
    const codes = new Set([...faults, ...warnings].map(({ code }) => code));
    const counter = [counterexample?.text ?? '', counterexample?.acceptedBy ?? ''];
    const error = errorText(grade)?.split('\n')[0] ?? '';
    const cells = [file, ok, passed, judged, ...counter, [...codes].join(' '), error];
    yield csvLine(cells.map((cell) => visible(String(cell))));
  }
}

export function* asJunit(grades: readonly Grade[]): Generator<string> {
  const text = (value: string): string => xml(visible(value).replace(/[\ufffe\uffff]/g, '\ufffd'));
  const count = (wanted: string): number =>
    grades.filter((grade) => status(grade) === wanted).length;
  const totals = `tests="${grades.length}" failures="${count('FAIL')}" errors="${count('ERROR')}"`;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n`;
  yield `  <testsuite name="nfastep check" ${totals}>\n`;
  for (const grade of grades) {
    yield `    <testcase classname="nfastep" name="${text(grade.file)}"${grade.ok ? '/' : ''}>\n`;
    if (grade.ok) continue;
    const tag = grade.error ? 'error' : 'failure';
    const details = [
      ...(errorText(grade)?.split('\n') ?? []),
      ...[...grade.comparisons, ...grade.tests].flatMap((item) => (item.failed ? [item.text] : [])),
      ...grade.faults.map(({ message }) => message),
    ];
    yield `      <${tag} message="${text(summary(grade))}">${details.map(text).join('\n')}</${tag}>\n`;
    yield '    </testcase>\n';
  }
  yield '  </testsuite>\n</testsuites>\n';
}
