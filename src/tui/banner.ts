/** The lines under the header: a broken file, a grave warning, or the outcome of the checks. */
import { progressText } from '../algorithms/task.js';
import { located } from '../automaton/errors.js';
import { symbolsOf } from '../automaton/word.js';
import { comparisonText, suspectText } from '../checking/report-items.js';
import type { Report } from '../checking/report.js';
import { showsOutcome } from '../debugger/state.js';
import type { State } from '../debugger/state.js';
import { fit, line, span, spread, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { nameOf } from './header.js';
import { hints } from './hints.js';

/** What the checks say, if they are shown outside the Check view and have finished. */
export function outcomeOf(state: State): Report | undefined {
  return showsOutcome(state) && !state.broken ? state.trial.model.report().value : undefined;
}

function failureLines(state: State, report: Report, width: number): Line[] {
  const { model, word } = state.trial;
  const failed = report.comparisons.find(({ difference }) => difference);
  const first = model.items().find(({ outcome }) => outcome === 'fail');
  if (!failed)
    return [
      spread(span(`✗ ${first?.text}`, 'bad'), line(' ', span('(more in 6 Check)', 'dim')), width),
    ];
  const counter = failed.difference?.word ?? [];
  const isOpen =
    word.symbols.length === counter.length &&
    symbolsOf(word).every((symbol, i) => symbol === counter[i]);
  const look =
    failed.suspects.length > 0 ? `Look at ${failed.suspects.map(suspectText).join('; or ')}` : '';
  return [
    spread(
      span(`✗ This automaton ${comparisonText(model.nfa, failed)}.`, 'bad'),
      isOpen ? '' : line(' ', hints(['counterexample', 'run it'])),
      width,
    ),
    spread(
      line('  ', span(look, 'strong')),
      line(' ', hints('source', ...(state.editable ? ['edit' as const] : []))),
      width,
    ),
  ];
}

export function banner(state: State, width: number): Line[] {
  const { model } = state.trial;
  if (state.broken) {
    const [first] = state.broken;
    const error = located({ ...first, file: nameOf(first.file ?? model.document.file) });
    const more =
      state.broken.length > 1 ? ` (and ${plural(state.broken.length - 1, 'more error')})` : '';
    const text = line(
      span(`✗ ${error}${more}.`, 'bad'),
      ` ${first.hint ?? ''} `,
      span('The last good version is shown.', 'dim'),
    );
    return wrap(text, width, 2);
  }
  if (!showsOutcome(state)) {
    const [first] = model.alerts();
    if (!first || state.view === 'check' || state.page?.kind === 'picker') return [];
    const text = span(`! ${first.line ? `line ${first.line}: ` : ''}${first.message}`, 'fresh');
    return [spread(text, line(' ', span('(more in 6 Check)', 'dim')), width)];
  }
  const { value: report, progress } = model.report();
  if (!report) {
    const text = state.halted
      ? 'The check is stopped. 6 goes on.'
      : `Checking${progress ? `: ${progressText(progress)}` : ''}…`;
    return [line(span(text, 'dim'))];
  }
  if (!report.ok) return failureLines(state, report, width);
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
