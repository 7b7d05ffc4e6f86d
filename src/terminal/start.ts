/** Starts a session on the full screen, or as a dialogue. */
import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import { loadComponents } from '../components/stage.js';
import type { Host } from '../session/host.js';
import type { Session } from '../session/session.js';
import { App } from './app.js';
import { Dialogue } from './dialogue.js';
import { panelTextWith, PLAIN_SIZE } from './panel-text.js';
import { tuneForFrames } from './tuning.js';

export async function startScreen(session: Session, input: ReadStream, host: Host): Promise<void> {
  new App(session, await loadComponents(session.tabs), input, host).start();
  tuneForFrames();
}

export async function startDialogue(session: Session, input: Readable, host: Host): Promise<void> {
  const panelText = panelTextWith(await loadComponents(session.tabs));
  return new Dialogue(
    { ...session, size: PLAIN_SIZE, isPlain: true },
    panelText,
    input,
    host,
  ).start();
}
