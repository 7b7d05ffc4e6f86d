/** What a session needs from the command that starts it, which alone touches files. */
import type { Automaton } from '../automaton/automaton.js';
import type { Document } from '../automaton/document.js';
import type { Pattern } from '../automaton/pattern.js';
import { sayError } from './session.js';
import type { Session, Update } from './session.js';

/** Without a file, it is the source. Line 0 is nowhere in particular. */
export interface EditPlace {
  readonly file?: string;
  readonly line: number;
}

export interface Host {
  /** Starts to report each save of the files that were read. */
  watch(apply: (update: Update) => void): void;
  /** Runs the editor, and then reads the files again. */
  edit(place: EditPlace): Promise<Update>;
  /** Reads another source, as a reference of `beside` is read. */
  load(source: string, beside: Automaton): Promise<Document>;
  /** Reads `source` again after each save, as `load` does, and applies `then`. An error is shown as a broken file is. */
  watchOther(source: string, beside: Automaton, then: (document: Document) => Update): void;
  /** An automaton goes in the format of the extension. It never replaces a file. */
  save(path: string, saved: Automaton | Pattern): Promise<void>;
  /** What to print on quitting. */
  farewell(session: Session): string;
}

/** What only the program around a session can do. Keys wait until it is done. */
export type Effect =
  | { readonly kind: 'quit' | 'suspend' | 'redraw' }
  | ({ readonly kind: 'edit' } & EditPlace)
  | { readonly kind: 'host'; readonly run: (host: Host) => Promise<Update> };

/** Asks the host for something. A `UserError` is shown as a notice over `fallback`. */
export function viaHost(
  session: Session,
  run: (host: Host) => Promise<Update>,
  fallback: Update = (same) => same,
): Session {
  const guarded = (host: Host): Promise<Update> =>
    run(host).catch((error: unknown) => (now: Session) => sayError(fallback(now), error));
  return { ...session, effect: { kind: 'host', run: guarded } };
}
