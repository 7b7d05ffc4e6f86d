/** The lines around the panels: header and banner above, message and footer below. */
import { basename } from 'node:path';
import { progressText } from '../algorithms/task.js';
import { located } from '../automaton/errors.js';
import { symbolsOf } from '../automaton/word.js';
import { offeredWords } from '../debugger/prompt.js';
import { comparisonText, suspectText } from '../debugger/report-items.js';
import type { Report } from '../debugger/report.js';
import { cursorOf, showsOutcome, SPEEDS, timelineOf, trackOf } from '../debugger/state.js';
import type { Prompt, State } from '../debugger/state.js';
import { TABS, titleOf, VIEWS } from '../debugger/views.js';
import { alphabetText } from '../debugger/wording.js';
import { clip, fit, line, lineWidth, span, spread, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { hintOf, hints, joined, keyHint } from './hints.js';
import type { Hint } from './hints.js';

export function nameOf(file: string): string {
  return file.startsWith('regex:') ? file : basename(file.replace(/^example:/, ''));
}

export function header(state: State, width: number): Line {
  if (state.page?.kind === 'picker') {
    return line(span('nfastep', 'strong'), span(' · a step-debugger for finite automata', 'dim'));
  }
  const { document, kind } = state.trial.model;
  const name = line(span(nameOf(document.file), 'strong'));
  const full = line(name, span(` · ${kind()}`, 'dim'));
  const tabs = (gap: string, letters = Infinity): Line =>
    joined(
      TABS.map((tab, i) =>
        tab === VIEWS[state.view].tab
          ? line(span(`[${i + 1} ${titleOf(tab)}]`, 'selected'))
          : line(
              span(String(i + 1), 'strong'),
              span(
                ` ${titleOf(tab).length > letters ? titleOf(tab).slice(0, 3) : titleOf(tab)}`,
                'dim',
              ),
            ),
      ),
      gap,
    );
  const forms = [
    [full, tabs('  ')],
    [name, tabs('  ')],
    [clip(name, 26), tabs(' ')],
  ];
  const [left, right] = forms.find(([a, b]) => lineWidth(a) + lineWidth(b) < width) ?? [
    name,
    tabs(' ', 5),
  ];
  return spread(left, line(' ', right), width);
}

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

export function promptLabel(state: State, { kind, question }: Prompt): Line {
  if (question) return line(span(`${question.text} `, 'strong'));
  return line(
    span(kind === 'word' ? `Word over ${alphabetText(state.trial.model.nfa, 6)}: ` : ':', 'strong'),
  );
}

export function offers(state: State): Line {
  const { accepted, rejected } = offeredWords(state);
  const list = (label: string, words: string[], style: 'good' | 'bad'): Line =>
    line(
      span(label, 'dim'),
      words.length > 0 ? joined(words.map((word) => clip(span(word, style), 16))) : 'none found',
    );
  return line(list('It accepts  ', accepted, 'good'), list('   and rejects  ', rejected, 'bad'));
}

/** The answer to the last key, then the sentence of the step. */
export function message(state: State): Line {
  const { notice, journey, page, prompt } = state;
  const lead = notice?.text ? line(span(notice.text, notice.style), ' ') : [];
  if (lead.length > 0 && (prompt || !notice?.opensStep)) return lead;
  if (prompt?.kind === 'word') return offers(state);
  if (prompt?.kind === 'command')
    return line(span('goto 3 · break q1 · break threads > 9 · why q1 · delete 1 · list', 'dim'));
  if (journey?.work.progress && journey.track === trackOf(state)) {
    return line(
      lead,
      span(`${journey.work.label}: ${progressText(journey.work.progress)}.`, 'fresh'),
      ' Esc stops.',
    );
  }
  if (page?.kind === 'picker')
    return line(lead, 'Pick an automaton to step through. Each comes with a word.');
  if (state.view === 'check' && !page)
    return line(lead, 'Enter runs the selected word, or shows the selected line.');
  return line(lead, page ? '' : (timelineOf(state)?.sentence(cursorOf(state)) ?? ''));
}

function footerHints(state: State): Line[] {
  const { prompt, page, view, trial } = state;
  const keys = (...pairs: [string, string][]): Line[] =>
    pairs.map(([key, label]) => keyHint(key, label));
  if (prompt?.kind === 'word')
    return keys(
      ['enter', 'run it'],
      ['tab', 'an offered word'],
      ['ctrl+u', 'clear'],
      ['escape', 'cancel'],
    );
  if (prompt?.kind === 'command')
    return keys(['enter', 'run'], ['tab', 'complete'], ['up', 'history'], ['escape', 'cancel']);
  if (prompt)
    return keys(
      ['enter', 'check'],
      ['tab', 'skip'],
      ['{}', 'is the empty set'],
      ['escape', 'back to the keys'],
    );
  if (page?.kind === 'picker') return keys(['down', 'next'], ['up', 'previous'], ['enter', 'open']);
  if (page) return keys(['escape', 'close'], ['down', 'scroll'], ['pagedown', 'next page']);
  const isOver =
    trackOf(state) === 'run' && state.hasWord && cursorOf(state).step === trial.run.length;
  const wanted: Hint[] = state.playing
    ? [['play', `pause (${SPEEDS[state.speed]} a second)`], 'faster', 'slower']
    : view === 'check'
      ? [
          ['stepIn', 'next'],
          ['stepOut', 'previous'],
          'open',
          'source',
          ...(state.editable ? ['edit' as const] : []),
        ]
      : state.quiz
        ? [['next', 'predict'], 'back', ['quiz', 'stop predicting'], 'word']
        : isOver
          ? [
              'back',
              'start',
              'why',
              'word',
              ...(state.examples.length > 0 ? ['examples' as const] : []),
              'source',
              'quiz',
              'command',
            ]
          : [
              'next',
              'back',
              'stepIn',
              'end',
              'word',
              'play',
              'quiz',
              'breakpoint',
              'continue',
              'why',
              'command',
            ];
  return wanted.map(hintOf);
}

/** As many hints as fit, but always the way to help and the way out. */
export function footer(state: State, width: number): Line {
  const last = state.prompt ? [keyHint('ctrl+c', 'quit')] : [hintOf('help'), hintOf('quit')];
  const shown = footerHints(state);
  while (shown.length > 0 && lineWidth(joined([...shown, ...last])) > width) {
    if (state.prompt && last.length > 0) last.pop();
    else shown.splice(state.prompt ? -2 : -1, 1);
  }
  return joined([...shown, ...last]);
}
