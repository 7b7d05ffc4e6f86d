/** The lines above the footer: the answer to the last key, then the sentence of the step. */
import { progressText } from '../algorithms/task.js';
import { line, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { cursorOf, timelineOf } from './session.js';
import type { Session } from './session.js';
import { trackOf } from './view.js';

export function messageLine(session: Session): Line {
  const { notice, move, pending, page, prompt, view } = session;
  const lead = notice?.text ? line(span(notice.text, notice.style), ' ') : [];
  if (lead.length > 0 && (prompt || !notice?.opensStep)) return lead;
  if (prompt) return line(prompt.form.help);
  const job = move?.track === trackOf(view) ? move.job : pending?.job;
  if (job?.progress) {
    return line(lead, span(`${job.label}: ${progressText(job.progress)}.`, 'fresh'), ' Esc stops.');
  }
  if (page?.kind === 'menu') return line(lead, page.help);
  if (page?.kind === 'broken') return line(lead, 'Mend the file and save it, and it opens here.');
  if (page) return lead;
  return line(
    lead,
    view.message?.(session) ?? timelineOf(session)?.sentence(cursorOf(session)) ?? '',
  );
}
