/** The lines above the footer: the step's sentence, an answer to a key, or the prompt's label. */
import { progressText } from '../algorithms/task.js';
import { alphabetText } from '../automaton/short-forms.js';
import { offeredWords } from '../debugger/prompt.js';
import { cursorOf, timelineOf, trackOf } from '../debugger/state.js';
import type { Prompt, State } from '../debugger/state.js';
import { clip, line, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { joined } from './hints.js';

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
