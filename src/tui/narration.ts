/** What the plain dialogue says. It reads well aloud: short lines, and no frames or pictures unasked. */
import { total } from '../algorithms/threads.js';
import { meetsAccepting } from '../automaton/automaton.js';
import { briefSet, briefWord } from '../automaton/short-forms.js';
import { LINE_COMMANDS } from '../debugger/command-line.js';
import { bindingsIn } from '../debugger/keys.js';
import { momentAt } from '../debugger/run-moment.js';
import { cursorOf, timelineOf, trackOf } from '../debugger/state.js';
import type { State } from '../debugger/state.js';
import { cursorText } from '../debugger/timeline.js';
import { counted, tallyText, tupleText } from '../simulation/thread-text.js';
import { verdictOf } from '../simulation/verdict.js';
import { line, lineText } from '../text/line.js';
import type { Line } from '../text/line.js';
import { banner } from './banner.js';
import { tilesOf } from './compose.js';
import { nameOf } from './header.js';
import { offers } from './message.js';
import { viewportOf } from './panel.js';
import { edgesPanel } from './panels/edges.js';
import { loopCounts } from './panels/loop.js';
import { sourcePanel } from './panels/source.js';

const PAGE = { x: 0, y: 0, width: 80, height: 60 };
/** The panel that holds a step's working, in views that have one. */
const WORKING = ['Union', 'Working'];

/** The view's panels, one after another. */
export function panelsText(
  state: State,
  wanted = (title: string): boolean => title !== 'Source',
): string[] {
  const { model } = state.trial;
  const shown = tilesOf({ ...state, showsSource: false }, PAGE).filter(
    ({ panel }) => panel.title !== 'Source',
  );
  // A picture cannot be read aloud, but its edges can.
  const tiles = [...shown, { ...PAGE, panel: sourcePanel(state) }].map((tile) =>
    tile.panel.title === 'Graph' ? { ...PAGE, panel: edgesPanel(model) } : tile,
  );
  const seen = new Set<string>();
  return tiles.flatMap((tile) => {
    const { title, note = '', lines } = tile.panel;
    if (!wanted(title) || seen.size === seen.add(title).size) return [];
    const content = Array.from(lines(viewportOf(tile)), (text?: Line) => lineText(text ?? []));
    const heading = [title, lineText(line(note))].filter(Boolean).join(': ');
    const kept = content.filter((text) => /[^\s│|]/.test(text));
    return [
      heading,
      ...kept.map((text) => `  ${title === 'Input' ? text.replace(/(?<=\S) {3,}/, '; ') : text}`),
    ];
  });
}

export function helpText({ view }: State): string[] {
  const keys = bindingsIn(view).flatMap(({ keys: all, label, help, group }) => {
    const key = all.length > 4 ? '1 to 6' : all.find((candidate) => /^\S$/.test(candidate));
    return key && group !== 'Screen' ? [`  ${key} (${label}): ${help}`] : [];
  });
  return [
    'Type a key or its name, then Enter. Enter alone is next.',
    ...keys,
    '  show: all that this view holds',
    ...LINE_COMMANDS.map(
      ({ names, operand, help }) => `  ${`${names[0]} ${operand}`.trim()}: ${help}`,
    ),
  ];
}

function runLines(state: State): string[] {
  const { run, beside } = state.trial;
  const { nfa } = run;
  const cursor = cursorOf(state);
  const { threads, set, loop } = momentAt(run, cursor);
  const listed = tupleText(nfa, threads, 50) ?? tallyText(nfa, threads, 8);
  const lines = [
    `  ${counted(total(threads), 'thread')} ${listed}; state set ${briefSet(nfa, set, 60, ', ')}`,
  ];
  if (loop && state.view === 'run' && !state.quiz) lines.push(`  Worklist: ${loopCounts(loop)}`);
  if (beside) {
    const { states } = beside.frame(cursor.step).threads;
    const accepts = meetsAccepting(beside.nfa, states) ? 'accepts' : 'does not accept';
    lines.push(`  The reference is in ${briefSet(beside.nfa, states, 40, ', ')}, which ${accepts}`);
  }
  return lines;
}

function stepLines(state: State, isNewView: boolean): string[] {
  const timeline = timelineOf(state);
  if (!timeline) return panelsText(state);
  const { run } = state.trial;
  const cursor = cursorOf(state);
  const isWord = trackOf(state) === 'run' || state.view === 'dfa';
  const place = isWord ? `${cursorText(cursor)}/${run.length}` : `Step ${cursorText(cursor)}`;
  const verdict = isWord && cursor.step === run.length ? verdictOf(run) : undefined;
  return [
    ...(isNewView && state.view !== 'run' ? panelsText(state) : []),
    `${place}  ${timeline.sentence(cursor)}`,
    ...(trackOf(state) === 'run'
      ? runLines(state)
      : isNewView
        ? []
        : panelsText(state, (title) => WORKING.includes(title))),
    ...(verdict ? [`${verdict.word}: ${verdict.reason}.`] : []),
  ];
}

/** What has changed since `told`. */
export function narration(state: State, told: State | undefined): string[] {
  const { trial, notice, prompt, page } = state;
  const said = notice?.text && notice !== told?.notice ? [notice.text] : [];
  if (page?.kind === 'picker') {
    return [
      ...said,
      ...state.examples.map(({ example }, i) => `${i + 1}. ${example.name}: ${example.summary}`),
      'Type a number.',
    ];
  }
  if (page) return [...said, ...panelsText(state)];
  const isNew = trial !== told?.trial;
  const isNewView = isNew || state.view !== told.view || state.shortNames !== told.shortNames;
  const alerts =
    isNew || state.broken !== told.broken
      ? banner(state, 400).map((text) => lineText(text).replace(/\s+/g, ' ').trim())
      : [];
  if (prompt?.kind === 'word') return [...said, ...alerts, lineText(offers(state))];
  const hasMoved = isNewView || cursorOf(state) !== cursorOf(told) || state.item !== told.item;
  const word = briefWord(trial.model.nfa, trial.word, 0, trial.run.length);
  return [
    ...said,
    ...(isNew ? [`${nameOf(trial.model.document.file)} on the word ${word}`] : []),
    ...alerts,
    ...(hasMoved ? stepLines(state, isNewView) : []),
    ...(state.showsSource && (hasMoved || !told.showsSource)
      ? panelsText(state, (title) => title === 'Source')
      : []),
    ...(prompt?.question && !told?.prompt
      ? [
          ...panelsText(state, (title) => title === 'Edges').slice(0, 40),
          'Type the states, "{}" for none, "skip", or "stop".',
        ]
      : []),
  ];
}
