/** Grades as programs read them: JSON, CSV and JUnit XML. */
import type { Warning } from '../../automaton/errors.js';
import { aboutOtherFile } from '../../checking/expectations.js';
import { errorText, statusOf, testCounts } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { csvLine } from '../../formats/write/csv.js';
import { xml } from '../../formats/write/xml.js';
import { json, visible } from '../../text/display.js';
import type { Call } from '../call.js';
import { detailLines, rowText, withLine } from './text.js';

function findingsOf({ faults, warnings, doubts }: Grade): Warning[] {
  return [...faults, ...warnings, ...doubts.map(aboutOtherFile)];
}

export function* asJson(grades: readonly Grade[]): Generator<string> {
  yield '{"files": [';
  for (const [i, grade] of grades.entries()) {
    const { file, ok, counterexample: counter } = grade;
    const entry = {
      file,
      ok,
      error: errorText(grade) ?? null,
      warnings: findingsOf(grade).map(({ code, message, line, file: about = file }) => ({
        code,
        message,
        line: line || null,
        ...(about === file ? {} : { file: about }),
      })),
      tests: grade.tests.map(({ word, expected, accepted }) => ({ word, expected, accepted })),
      counterexample: counter ? { word: counter.word, acceptedBy: counter.acceptedBy } : null,
      suspects: grade.suspects.map(({ line, change, repairs }) => ({
        line: line || null,
        change,
        repairs,
      })),
      wronglyAccepted: grade.wronglyAccepted?.word ?? null,
      wronglyRejected: grade.wronglyRejected?.word ?? null,
      agreement: grade.agreement,
    };
    yield `${i > 0 ? ',' : ''}\n  ${json(entry)}`;
  }
  yield '\n]}\n';
}

const COLUMNS: [
  heading: string,
  cell: (grade: Grade) => string | number | boolean | null | undefined,
][] = [
  ['file', ({ file }) => file],
  ['ok', ({ ok }) => ok],
  ['tests_passed', (grade) => testCounts(grade).passed],
  ['tests_total', (grade) => testCounts(grade).judged],
  ['counterexample', ({ counterexample }) => counterexample?.text],
  ['accepted_by', ({ counterexample }) => counterexample?.acceptedBy],
  ['warnings', (grade) => [...new Set(findingsOf(grade).map(({ code }) => code))].join(' ')],
  ['error', (grade) => errorText(grade)?.split('\n')[0]],
  ['suspects', ({ suspects }) => suspects.map(({ line }) => line).join(' ')],
  ['wrongly_accepted', ({ wronglyAccepted }) => wronglyAccepted?.text],
  ['wrongly_rejected', ({ wronglyRejected }) => wronglyRejected?.text],
  ['agreement', ({ agreement }) => agreement],
  ['faults', ({ faults, error }) => (error ? null : faults.length)],
];

export function* asCsv(grades: readonly Grade[]): Generator<string> {
  yield csvLine(COLUMNS.map(([heading]) => heading));
  for (const grade of grades)
    yield csvLine(COLUMNS.map(([, cell]) => visible(String(cell(grade) ?? ''))));
}

export function* asJunit(grades: readonly Grade[], call: Call): Generator<string> {
  const text = (value: string): string => xml(visible(value).replace(/[\ufffe\uffff]/g, '\ufffd'));
  const element = (tag: string, lines: readonly string[], attributes = ''): string =>
    `      <${tag}${attributes}>${lines.map(text).join('\n')}</${tag}>\n`;
  const count = (wanted: string): number =>
    grades.filter((grade) => statusOf(grade) === wanted).length;
  const totals = `tests="${grades.length}" failures="${count('FAIL')}" errors="${count('ERROR')}"`;
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n`;
  yield `  <testsuite name="nfastep check" ${totals}>\n`;
  for (const grade of grades) {
    const details = [
      ...(errorText(grade)?.split('\n') ?? []),
      ...detailLines(grade, call.has('hint')),
    ];
    const warnings = [...grade.warnings, ...grade.doubts.map(aboutOtherFile)].map(
      (warning) => `warning: ${withLine(warning)} [${warning.code}]`,
    );
    const message = ` message="${text(rowText(grade))}"`;
    const body =
      (grade.ok ? '' : element(grade.error ? 'error' : 'failure', details, message)) +
      (warnings.length > 0 ? element('system-err', warnings) : '');
    yield `    <testcase classname="nfastep" name="${text(grade.file)}"`;
    yield body ? `>\n${body}    </testcase>\n` : '/>\n';
  }
  yield '  </testsuite>\n</testsuites>\n';
}
