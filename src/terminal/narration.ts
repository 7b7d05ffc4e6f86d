/** What the plain dialogue says. It reads well aloud: short lines, and no frames or pictures unasked. */
import { briefWord } from '../automaton/short-forms.js';
import { bannerLines, sourceName } from '../session/banner.js';
import { LINE_COMMANDS } from '../session/command-line.js';
import { BINDINGS } from '../session/keys.js';
import type { Binding } from '../session/keys.js';
import { AUTOMATON_PANEL, SOURCE_PANEL } from '../session/scrolling.js';
import { cursorOf, tabOf, timelineOf } from '../session/session.js';
import type { Session } from '../session/session.js';
import { cursorText } from '../session/timeline.js';
import { digitOf } from '../session/view.js';
import { verdictOf } from '../simulation/verdict.js';
import { line, lineText } from '../text/line.js';
import type { PanelText } from './panel-text.js';

/** Of the automaton, before a question. */
const MAX_TABLE_LINES = 40;

export function helpText(session: Session): string[] {
  const bindings = [
    ...Object.values<Binding>(BINDINGS).filter(({ group }) => group !== 'Screen'),
    ...tabOf(session).keys,
  ];
  const keys = bindings.map(({ keys: all, label, help }) => {
    const key = all.find((candidate) => /^\S$/.test(candidate));
    return `  ${key ? `${key} (${label})` : label}: ${help}`;
  });
  const digits = session.tabs.flatMap(({ title }, i) =>
    digitOf(i) ? `${digitOf(i)} ${title}` : [],
  );
  return [
    ...session.view.legend(session).map(([mark, meaning]) => `${mark}: ${meaning}`),
    'Type a key or its name, then Enter. Enter alone is next.',
    ...keys,
    `  a digit opens a view: ${digits.join(', ')}`,
    '  show: all that this view holds',
    ...LINE_COMMANDS.map(
      ({ names, operand, help }) => `  ${`${names[0]} ${operand}`.trim()}: ${help}`,
    ),
  ];
}

function stepLines(session: Session, isNewView: boolean, panelText: PanelText): string[] {
  const { view, tabs, input } = session;
  const timeline = timelineOf(session);
  if (!timeline) return panelText(session);
  const cursor = cursorOf(session);
  const readsWord = view.word === 'steps';
  const place = readsWord
    ? `${cursorText(cursor)}/${input.run.length}`
    : `Step ${cursorText(cursor)}`;
  const verdict = readsWord && cursor.step === input.run.length ? verdictOf(input.run) : undefined;
  const { panels } = view.plain;
  return [
    // The first view is where a dialogue begins, and its lines say all that its panels do.
    ...(isNewView && view !== tabs[0].views[0] ? panelText(session) : []),
    `${place}  ${lineText(line(view.message?.(session) ?? timeline.sentence(cursor)))}`,
    ...(view.plain.lines?.(session) ?? []).map((text) => `  ${text}`),
    ...(isNewView || panels.length === 0 ? [] : panelText(session, (id) => panels.includes(id))),
    ...(verdict ? [`${verdict.word}: ${verdict.reason}.`] : []),
  ];
}

/** What has changed since `told`. */
export function narration(
  session: Session,
  told: Session | undefined,
  panelText: PanelText,
): string[] {
  const { model, input, notice, prompt, page } = session;
  const said = notice?.text && notice !== told?.notice ? [notice.text] : [];
  if (page?.kind === 'menu') {
    return [
      ...said,
      ...page.items.map(({ name, summary }, i) => `${i + 1}. ${name}: ${summary}`),
      'Type a number.',
    ];
  }
  if (page) return [...said, ...panelText(session)];
  const isNew = input !== told?.input;
  const isNewView = isNew || session.view !== told.view;
  const hasBanner = isNew || session.broken !== told.broken;
  const alerts = hasBanner
    ? bannerLines(session, 400).map((text) => lineText(text).replace(/\s+/g, ' ').trim())
    : [];
  if (prompt && !prompt.form.question)
    return [...said, ...alerts, lineText(line(prompt.form.help))];
  const hasMoved = isNewView || cursorOf(session) !== cursorOf(told) || session.own !== told.own;
  // A view's own key has changed how it looks, with no step taken.
  const isRedrawn = !isNewView && session.own !== told.own && !session.view.message?.(session);
  const word = briefWord(model.nfa, input.word, 0, input.run.length);
  const question = told?.prompt ? undefined : prompt?.form.question;
  return [
    ...said,
    ...(isNew ? [`${sourceName(model.document.file)} on the word ${word}`] : []),
    ...alerts,
    ...(hasMoved ? stepLines(session, isNewView || isRedrawn, panelText) : []),
    ...(session.showsSource && (hasMoved || !told.showsSource)
      ? panelText(session, (id) => id === SOURCE_PANEL)
      : []),
    ...(question
      ? [
          ...panelText(session, (id) => id === AUTOMATON_PANEL).slice(0, MAX_TABLE_LINES),
          `${question.howToAnswer} Or type "skip" or "stop".`,
        ]
      : []),
  ];
}
