/** The keys that matter most just now, most useful first. */
import { lineWidth } from '../text/line.js';
import type { Line } from '../text/line.js';
import { hints, relabelled } from './hints.js';
import type { Hint } from './hints.js';
import { hasShortNames } from './selection.js';
import { cursorOf, SPEEDS, tabOf, timelineOf } from './session.js';
import type { Session } from './session.js';

export function isAtEnd(session: Session): boolean {
  const { step } = cursorOf(session);
  if (session.view.word === 'steps') return session.hasWord && step === session.input.run.length;
  const timeline = timelineOf(session);
  return !!timeline && !session.move && step === timeline.known && timeline.isComplete !== false;
}

/** The keys of the tab itself, and those of what it can do. */
function ownHints(session: Session): Hint[] {
  const { parent, model } = session;
  return [
    ...(parent ? ['parent' as const] : []),
    ...(hasShortNames(model) ? ['names' as const] : []),
    ...tabOf(session).keys.flatMap((key): Hint[] => {
      const offer = key.offer?.(session) ?? true;
      return offer ? [[key.keys[0], offer === true ? key.label : offer]] : [];
    }),
  ];
}

function steppingHints(session: Session): Hint[] {
  const { view, library } = session;
  const when = (isSo: unknown, ...wanted: Hint[]): Hint[] => (isSo ? wanted : []);
  if (isAtEnd(session)) {
    return [
      'back',
      ...ownHints(session),
      ...when(view.result?.(session), 'result', 'save'),
      ...when(view.why, 'why'),
      ...when(view.word !== 'unused', 'word'),
      ...when(library, 'library'),
      'start',
      'source',
    ];
  }
  const timeline = timelineOf(session);
  return [
    'next',
    'back',
    ...when(timeline?.hasParts !== false, 'stepIn'),
    ...ownHints(session),
    'end',
    ...when(view.word !== 'unused', 'word'),
    'play',
    ...when(view.question, 'quiz'),
    ...when(view.why, 'why'),
    ...when(view.stopsAt, 'breakpoint', 'continue'),
    'command',
  ];
}

function wantedHints(session: Session): readonly Hint[] {
  const { prompt, page, view } = session;
  if (prompt) return prompt.form.hints;
  if (page?.kind === 'broken') return ['edit'];
  if (page?.kind === 'menu') {
    const moves: Hint[] = [
      ['down', 'next'],
      ['up', 'previous'],
      ['enter', 'open'],
    ];
    return page.isLibrary ? moves : [...moves, 'escape'];
  }
  if (page) return ['escape', ['down', 'scroll'], ['pagedown', 'next page']];
  if (session.playing) {
    return [relabelled('play', `pause (${SPEEDS[session.speed]} a second)`), 'faster', 'slower'];
  }
  if (session.quiz && view.question) {
    return [relabelled('next', 'predict'), 'back', relabelled('quiz', 'stop predicting'), 'word'];
  }
  return view.footer?.(session) ?? steppingHints(session);
}

/** As many hints as fit, but always the way to help and the way out. */
export function footerLine(session: Session, width: number): Line {
  const last: Hint[] = session.prompt ? [['ctrl+c', 'quit']] : ['help', 'quit'];
  const shown = [...wantedHints(session)];
  while (shown.length > 0 && lineWidth(hints(...shown, ...last)) > width) {
    // In a prompt the way out is its own last hint.
    if (session.prompt && last.length > 0) last.pop();
    else shown.splice(session.prompt ? -2 : -1, 1);
  }
  return hints(...shown, ...last);
}
