/** The lines under the header: a broken file, a grave warning, or the outcome of the checks. */
import { basename } from 'node:path';
import { progressText } from '../algorithms/task.js';
import { located } from '../automaton/errors.js';
import type { Warning } from '../automaton/errors.js';
import { symbolsOf } from '../automaton/word.js';
import type { Suspect } from '../checking/blame/suspect.js';
import { aboutOtherFile } from '../checking/expectations.js';
import type { Report } from '../checking/report.js';
import { fails, testText } from '../checking/test-words.js';
import { comparisonText, isMark, shapeText, suspectText } from '../checking/tutor.js';
import { fit, line, lineWidth, span, spread, wrap } from '../text/line.js';
import type { Line, Piece } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { hints, relabelled } from './hints.js';
import type { Hint } from './hints.js';
import { reportView, showsOutcome } from './outcome.js';
import { showsAutomaton } from './pages.js';
import type { Session } from './session.js';

/** A source as the header names it. */
export function sourceName(file: string): string {
  return file.startsWith('regex:') ? file : basename(file.replace(/^example:/, ''));
}

function moreHint(session: Session): Line {
  const { digit, title } = reportView(session);
  return line(' ', span(`(more in ${digit} ${title})`, 'dim'));
}

/** `text` on one line or two, with the way to the rest where there is room. */
function withPointer(session: Session, text: Piece, width: number): Line[] {
  const more = session.view.listsReport ? [] : moreHint(session);
  const rows = wrap(text, width, 2);
  const last = rows.pop() ?? [];
  return [...rows, lineWidth(last) + lineWidth(more) <= width ? spread(last, more, width) : last];
}

function alertText({ line: number, message, hint }: Warning): Piece {
  return line(
    span(`! ${number ? `line ${number}: ` : ''}${message}.`, 'fresh'),
    hint ? ` ${hint}` : '',
  );
}

/** `Look at line 5: the edge p –a→ q (or 7, 9)`. */
function suspectsLine(
  session: Session,
  [first, ...others]: readonly Suspect[],
  width: number,
): Line {
  const { digit = '' } = reportView(session);
  const rest =
    others.length > 0 ? span(` (or ${others.map((each) => each.line).join(', ')})`, 'dim') : '';
  const look = line('  ', span(`Look at ${suspectText(first)}`, 'strong'), rest);
  const keys: Hint[] = session.view.listsReport
    ? []
    : [[digit, 'for a hint'], 'source', ...(session.editable ? ['edit' as const] : [])];
  while (keys.length > 0 && lineWidth(line(look, ' ', hints(...keys))) > width) keys.pop();
  return spread(look, hints(...keys), width);
}

function failureLines(session: Session, report: Report, width: number): Line[] {
  const { model, word } = session.input;
  const failed = report.comparisons.find(({ difference }) => difference);
  const look = report.suspects.length > 0 ? [suspectsLine(session, report.suspects, width)] : [];
  const marks = report.faults.filter(isMark);
  if (marks.length > 0 && session.view.listsReport)
    return [line(span(`✗ This table has ${shapeText(report)}.`, 'bad'))];
  if (marks.length > 0 || (!failed && look.length === 0)) {
    const first = model.items().find(({ outcome }) => outcome === 'fail');
    const text =
      marks.length > 0 ? `Look at line ${marks[0].line}: ${marks[0].message}` : first?.text;
    return withPointer(session, span(`✗ ${text}`, 'bad'), width);
  }
  const test = report.tests.find(fails);
  if (!failed?.difference)
    return [line(span(`✗ ${test && testText(model.nfa, test)}.`, 'bad')), ...look];
  const counter = failed.difference.word;
  const isOpen =
    word.symbols.length === counter.length &&
    symbolsOf(word).every((symbol, i) => symbol === counter[i]);
  const key = isOpen ? [] : line(' ', hints(relabelled('counterexample', 'run it')));
  const said = (label: string): Line => {
    const comparison = { ...failed, reference: { ...failed.reference, label } };
    return line(span(`✗ This automaton ${comparisonText(model.nfa, comparison)}.`, 'bad'));
  };
  // A long name would push the verb off the line.
  const named = said(failed.reference.label);
  const fits = lineWidth(named) + lineWidth(key) <= width;
  return [spread(fits ? named : said('the reference'), key, width), ...look];
}

function passLine({ model }: Session, report: Report, width: number): Line {
  const passed = report.tests.filter(({ expected }) => expected !== null).length;
  const shape = report.expectations.subsets ? 'The working is right.' : '';
  const parts = [
    shape,
    ...report.comparisons
      .slice(0, 1)
      .map((each) => `This automaton is ${comparisonText(model.nfa, each)}.`),
    passed > 0 && `${plural(passed, 'test word passes', 'test words pass')}.`,
  ];
  const text = ` ✓ ${parts.filter(Boolean).join(' ') || 'All checks pass.'}`;
  return fit(span(text.padEnd(width), 'pass'), width).slice(0, 1);
}

function outcomeLines(session: Session, width: number): Line[] {
  const { value: report, progress } = session.model.report();
  if (!report) {
    const text = session.halted
      ? `The check is stopped. ${reportView(session).digit} goes on.`
      : `Checking${progress ? `: ${progressText(progress)}` : ''}…`;
    return [line(span(text, 'dim'))];
  }
  const lines = report.ok
    ? [passLine(session, report, width)]
    : failureLines(session, report, width);
  // The verdict is only as good as the reading of the file, the reference and the test words.
  const doubt =
    report.warnings.find(({ code }) => code === 'guessed-reading') ??
    report.doubts.map(aboutOtherFile).at(0);
  if (!doubt || session.view.listsReport) return lines;
  return [...lines, spread(alertText({ ...doubt, hint: undefined }), moreHint(session), width)];
}

export function bannerLines(session: Session, width: number): Line[] {
  const { model } = session;
  if (!showsAutomaton(session)) return [];
  if (session.reading) return [line(span('Reading the new version…', 'dim'))];
  if (session.broken) {
    const [first] = session.broken;
    const error = located({ ...first, file: sourceName(first.file ?? model.document.file) });
    const more =
      session.broken.length > 1 ? ` (and ${plural(session.broken.length - 1, 'more error')})` : '';
    const text = line(
      span(`✗ ${error}${more}.`, 'bad'),
      ` ${first.hint ?? ''} `,
      span('The last good version is shown.', 'dim'),
    );
    return wrap(text, width, 3);
  }
  if (showsOutcome(session)) return outcomeLines(session, width);
  const first = model.alerts().at(0);
  return first && !session.view.listsReport ? withPointer(session, alertText(first), width) : [];
}
