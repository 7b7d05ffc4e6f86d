/** Grades as people read them. */
import type { Warning } from '../../automaton/errors.js';
import { aboutOtherFile } from '../../checking/expectations.js';
import { statusOf, testCounts } from '../../checking/grade.js';
import type { Grade } from '../../checking/grade.js';
import { gravityOf } from '../../checking/gravity.js';
import type { Gravity } from '../../checking/gravity.js';
import { REPORT_VIEW } from '../../checking/report.js';
import { hintText, suspectText } from '../../checking/tutor.js';
import { fileName, STDIN } from '../../io/files.js';
import { debugCommand } from '../../io/shell.js';
import { display } from '../../text/display.js';
import { grouped, plural } from '../../text/phrases.js';
import { padEnd, textWidth } from '../../text/width.js';
import type { Call } from '../call.js';
import { READING } from '../reading.js';

const MAX_NAME_WIDTH = 40;
const MAX_DOUBTS_SHOWN = 5;

/** The warnings that a row spells out: a cause and its symptom, and how the file was guessed. */
function spelledOut({ warnings }: Grade): { grave: string[]; guessed: string[] } {
  const guess = warnings.find(({ code }) => code === 'guessed-reading');
  const first = (gravity: Gravity): Warning | undefined =>
    warnings.find((warning) => warning !== guess && gravityOf(warning) === gravity);
  const said = (...some: (Warning | undefined)[]): string[] =>
    some
      .filter((each) => each !== undefined)
      .map(({ message }, i) => (i === 0 ? `warning: ${message}` : message));
  return { grave: said(first('cause'), first('symptom')), guessed: said(guess) };
}

/** What a file's row says after its name. */
export function rowText(grade: Grade): string {
  const { error, counterexample, isCompared, tests, shape, warnings } = grade;
  const { grave, guessed } = spelledOut(grade);
  const said = [...grave, ...guessed];
  if (error) {
    const [{ line, file, message }] = error.diagnostics;
    return [line && file === grade.file ? `line ${line}: ${message}` : message, ...said].join('; ');
  }
  const { passed, judged } = testCounts(grade);
  const side = counterexample?.acceptedBy === 'submission' ? 'accepts' : 'rejects';
  const verdicts = [
    counterexample ? `wrongly ${side} ${counterexample.brief}` : isCompared && 'equivalent',
    !counterexample && tests.find(({ failed }) => failed)?.text,
    judged > 0 && `${grouped(passed)} of ${plural(judged, 'test')} passed`,
    shape,
  ].filter(Boolean);
  const more = warnings.length - said.length;
  // A pass reassures, so what casts doubt on it comes first.
  return [
    ...(grade.ok ? [...grave, ...verdicts, ...guessed] : [...verdicts, ...said]),
    more > 0 && plural(more, said.length > 0 ? 'more warning' : 'warning'),
    !isCompared && judged === 0 && grade.ok && 'no test word or reference to judge its language by',
  ]
    .filter(Boolean)
    .join('; ');
}

export function withLine({ line, message }: Warning): string {
  return line ? `line ${line}: ${message}` : message;
}

/** What is wrong, and where to look. The changes themselves are only given with `hint`. */
export function detailLines(grade: Grade, hint: boolean): string[] {
  const { differences, diagnosis, tests, faults, suspects, counterexample } = grade;
  return [
    ...faults.map((fault) => `✗ ${withLine(fault)} [${fault.code}]`),
    ...differences.map((text) => `✗ ${text}`),
    ...tests.flatMap(({ failed, expected, text }) =>
      failed || expected === null ? [`${failed ? '✗' : '·'} ${text}`] : [],
    ),
    ...(diagnosis ? [`  ${diagnosis}`] : []),
    ...suspects.flatMap((suspect) => [
      `  look at ${suspectText(suspect)}`,
      ...(hint ? [`    hint: ${hintText(suspect, !counterexample)}`] : []),
    ]),
  ];
}

function* nextSteps(grade: Grade, call: Call): Generator<string> {
  if (grade.unusedEdges > 0) yield `  · no test word uses ${plural(grade.unusedEdges, 'edge')}\n`;
  if (grade.suspects.length > 0 && !call.has('hint'))
    yield 'Add --hint to be told what to change.\n';
  if (grade.ok || grade.error || grade.file === fileName(STDIN)) return;
  const flags = call.repeated(['against', 'tests', 'expect', ...Object.keys(READING)]);
  const view =
    grade.counterexample && call.text('against') && grade.faults.length === 0
      ? []
      : ['--view', REPORT_VIEW];
  yield `To step through it:\n  ${debugCommand([grade.file], [...flags, ...view])}\n`;
}

/** Whether standard output and standard error are read together, so that neither need repeat the other. */
export function isOneScreen(): boolean {
  return process.stdout.isTTY && process.stderr.isTTY;
}

/** Whether the text has a file's details under its row. */
export function showsDetails(files: number, call: Call): boolean {
  return files === 1 || call.has('hint');
}

export function* asText(grades: readonly Grade[], call: Call): Generator<string> {
  const names = grades.map(({ file }) => display(file));
  const widest = names.reduce((most, name) => Math.max(most, textWidth(name)), 0);
  for (const [i, grade] of grades.entries()) {
    const name = padEnd(names[i], Math.min(MAX_NAME_WIDTH, widest));
    yield `${statusOf(grade).padEnd(5)}  ${name}  ${display(rowText(grade))}\n`;
    if (!showsDetails(grades.length, call)) continue;
    for (const line of detailLines(grade, call.has('hint'))) yield `  ${display(line)}\n`;
  }
  if (grades.length === 1) yield* nextSteps(grades[0], call);
  for (const doubt of isOneScreen() ? [] : grades[0].doubts.slice(0, MAX_DOUBTS_SHOWN)) {
    yield `warning: ${display(aboutOtherFile(doubt).message)}\n`;
  }
  if (grades.length === 1) return;
  const count = (wanted: string): string =>
    grouped(grades.filter((grade) => statusOf(grade) === wanted).length);
  yield `${plural(grades.length, 'file')}: ${count('pass')} passed, ${count('FAIL')} failed, `;
  yield `${count('ERROR')} could not be checked\n`;
}
