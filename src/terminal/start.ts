/** Starts a session on the full screen, or as a dialogue. */
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import { loadComponents } from '../components/stage.js';
import type { Host } from '../session/host.js';
import type { Session } from '../session/session.js';
import { viewsIn } from '../session/view.js';
import { App } from './app.js';
import { Dialogue } from './dialogue.js';
import { panelTextWith, PLAIN_SIZE } from './panel-text.js';

export async function startScreen(session: Session, input: ReadStream, host: Host): Promise<void> {
  // The first frame needs only the open view, or the first, to which a counterexample leads.
  const components = await loadComponents([session.view, session.tabs[0].views[0]]);
  const app = new App(session, components, input, host);
  app.start();
  app.waitFor(
    loadComponents(viewsIn(session.tabs)).then((all) => {
      for (const [view, component] of all) components.set(view, component);
      return (same) => same;
    }),
  );
}

export async function startDialogue(session: Session, input: Readable, host: Host): Promise<void> {
  const panelText = panelTextWith(await loadComponents(viewsIn(session.tabs)));
  return new Dialogue(
    { ...session, size: PLAIN_SIZE, isPlain: true },
    panelText,
    input,
    host,
  ).start();
}
