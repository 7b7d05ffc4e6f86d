/** Grades as text, JSON, CSV and JUnit XML. */
import type { Warning } from '../../automaton/errors.js';
import { aboutOtherFile } from '../../checking/expectations.js';
import { errorText } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { gravityOf } from '../../checking/gravity.js';
import type { Gravity } from '../../checking/gravity.js';
import { csvLine } from '../../formats/write/csv.js';
import { xml } from '../../formats/write/xml.js';
import { debugCommand } from '../../io/shell.js';
import { display, json, visible } from '../../text/display.js';
import { grouped, plural } from '../../text/phrases.js';
import { padEnd, textWidth } from '../../text/width.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';

const MAX_DOUBTS_SHOWN = 5;

function status({ ok, error }: Grade): 'pass' | 'FAIL' | 'ERROR' {
  return error ? 'ERROR' : ok ? 'pass' : 'FAIL';
}

function testCounts({ tests }: Grade): { passed: number; judged: number } {
  const judged = tests.filter(({ expected }) => expected !== null);
  return { passed: judged.filter(({ failed }) => !failed).length, judged: judged.length };
}

/** The warnings that a row spells out: how the file was guessed, a cause, and its symptom. */
function spelledOut({ warnings }: Grade): Warning[] {
  const guess = warnings.find(({ code }) => code === 'guessed-reading');
  const first = (gravity: Gravity): Warning | undefined =>
    warnings.find((warning) => warning !== guess && gravityOf(warning) === gravity);
  return [guess, first('cause'), first('symptom')].filter((warning) => warning !== undefined);
}

function findingsOf({ faults, warnings, doubts }: Grade): Warning[] {
  return [...faults, ...warnings, ...doubts.map(aboutOtherFile)];
}

function summary(grade: Grade): string {
  const { error, counterexample, comparisons, tests, faults, warnings } = grade;
  if (error) {
    const [{ line, file, message }] = error.diagnostics;
    return line && file === grade.file ? `line ${line}: ${message}` : message;
  }
  const { passed, judged } = testCounts(grade);
  const side = counterexample?.acceptedBy === 'submission' ? 'accepts' : 'rejects';
  const verdicts = [
    counterexample
      ? `wrongly ${side} ${counterexample.brief}`
      : comparisons.length > 0 && 'equivalent',
    !counterexample && tests.find(({ failed }) => failed)?.text,
    judged > 0 && `${grouped(passed)} of ${plural(judged, 'test')} passed`,
    faults.length > 0 && `not a complete DFA: ${faults[0].message}`,
  ].filter(Boolean);
  const grave = spelledOut(grade);
  const more = warnings.length - grave.length;
  const said = grave.map(({ message }, i) => (i === 0 ? `warning: ${message}` : message));
  // A pass reassures, so what casts doubt on it comes first.
  return [
    ...(grade.ok ? [...said, ...verdicts] : [...verdicts, ...said]),
    more > 0 && plural(more, grave.length > 0 ? 'more warning' : 'warning'),
    verdicts.length === 0 && 'no test word or reference to judge its language by',
  ]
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
  for (const doubt of grades[0].doubts.slice(0, MAX_DOUBTS_SHOWN)) {
    yield `warning: ${display(aboutOtherFile(doubt).message)}\n`;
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
      warnings: findingsOf(grade).map(finding),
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
    const { file, ok, counterexample } = grade;
    const codes = new Set(findingsOf(grade).map(({ code }) => code));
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
    const element = (tag: string, lines: readonly string[], attributes = ''): string =>
      `      <${tag}${attributes}>${lines.map(text).join('\n')}</${tag}>\n`;
    const details = [
      ...(errorText(grade)?.split('\n') ?? []),
      ...[...grade.comparisons, ...grade.tests].flatMap((item) => (item.failed ? [item.text] : [])),
      ...grade.faults.map(({ message }) => message),
    ];
    const warnings = [...grade.warnings, ...grade.doubts.map(aboutOtherFile)].map(
      ({ line, message, code }) => `${line ? `line ${line}: ` : ''}warning: ${message} [${code}]`,
    );
    const message = ` message="${text(summary(grade))}"`;
    const body =
      (grade.ok ? '' : element(grade.error ? 'error' : 'failure', details, message)) +
      (warnings.length > 0 ? element('system-err', warnings) : '');
    yield `    <testcase classname="nfastep" name="${text(grade.file)}"`;
    yield body ? `>\n${body}    </testcase>\n` : '/>\n';
  }
  yield '  </testsuite>\n</testsuites>\n';
}
