/** The keys that matter most just now. */
import { cursorOf, SPEEDS, trackOf } from '../debugger/state.js';
import type { State } from '../debugger/state.js';
import { lineWidth } from '../text/line.js';
import type { Line } from '../text/line.js';
import { hintOf, joined, keyHint } from './hints.js';
import type { Hint } from './hints.js';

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
