/** The lines under the header: a broken file, a grave warning, or the outcome of the checks. */
import { basename } from 'node:path';
import { progressText } from '../algorithms/task.js';
import { located } from '../automaton/errors.js';
import { symbolsOf } from '../automaton/word.js';
import { comparisonText, suspectText } from '../checking/report-items.js';
import type { Report } from '../checking/report.js';
import { fit, line, span, spread, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { hints, relabelled } from './hints.js';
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

function failureLines(session: Session, report: Report, width: number): Line[] {
  const { model, word } = session.input;
  const failed = report.comparisons.find(({ difference }) => difference);
  const first = model.items().find(({ outcome }) => outcome === 'fail');
  if (!failed) return [spread(span(`✗ ${first?.text}`, 'bad'), moreHint(session), width)];
  const counter = failed.difference?.word ?? [];
  const isOpen =
    word.symbols.length === counter.length &&
    symbolsOf(word).every((symbol, i) => symbol === counter[i]);
  const look =
    failed.suspects.length > 0 ? `Look at ${failed.suspects.map(suspectText).join('; or ')}` : '';
  return [
    spread(
      span(`✗ This automaton ${comparisonText(model.nfa, failed)}.`, 'bad'),
      isOpen ? '' : line(' ', hints(relabelled('counterexample', 'run it'))),
      width,
    ),
    spread(
      line('  ', span(look, 'strong')),
      line(' ', hints('source', ...(session.editable ? ['edit' as const] : []))),
      width,
    ),
  ];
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
    return wrap(text, width, 2);
  }
  if (!showsOutcome(session)) {
    const [first] = model.alerts();
    if (!first || session.view.listsReport) return [];
    const text = span(`! ${first.line ? `line ${first.line}: ` : ''}${first.message}`, 'fresh');
    return [spread(text, moreHint(session), width)];
  }
  const { value: report, progress } = model.report();
  if (!report) {
    const text = session.halted
      ? `The check is stopped. ${reportView(session).digit} goes on.`
      : `Checking${progress ? `: ${progressText(progress)}` : ''}…`;
    return [line(span(text, 'dim'))];
  }
  if (!report.ok) return failureLines(session, report, width);
  const passed = report.tests.filter(({ expected }) => expected !== null).length;
  const parts = [
    ...report.comparisons
      .slice(0, 1)
      .map((comparison) => `This automaton is ${comparisonText(model.nfa, comparison)}.`),
    ...(passed > 0 ? [`${plural(passed, 'test word passes', 'test words pass')}.`] : []),
  ];
  return [
    fit(span(` ✓ ${parts.join(' ') || 'All checks pass.'}`.padEnd(width), 'pass'), width).slice(
      0,
      1,
    ),
  ];
}
