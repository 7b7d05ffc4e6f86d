/** The files that a session reads, watches, edits and saves. */
import type { Automaton } from '../../automaton/automaton.js';
import type { Document } from '../../automaton/document.js';
import { InputError, SeveralAutomataError, UserError } from '../../automaton/errors.js';
import { STDIN } from '../../io/files.js';
import { saveAutomaton } from '../../io/new-file.js';
import { kindOfSource, loadSource, needsAlphabet } from '../../io/sources.js';
import { watchFile } from '../../io/watch.js';
import { sourceName } from '../../session/banner.js';
import { viaHost } from '../../session/host.js';
import type { EditPlace, Host } from '../../session/host.js';
import { Model } from '../../session/model.js';
import { reloaded } from '../../session/navigation.js';
import { withPage } from '../../session/pages.js';
import type { Menu, MenuItem } from '../../session/pages.js';
import { say } from '../../session/session.js';
import type { Session, Update } from '../../session/session.js';
import type { Call } from '../call.js';
import { expectationsOf, submissionOptionsOf } from '../expectations.js';
import type { ExpectationsFor } from '../expectations.js';
import { referenceOptionsOf } from '../reading.js';
import { farewell } from './farewell.js';
import { blankSession, examplesSession, sessionFor } from './open.js';

/** A reload that takes longer than this says so. */
const SLOW_READ_MS = 300;

export class SessionFiles implements Host {
  private readonly source: string | undefined;
  private expectationsFor: ExpectationsFor | undefined;
  /** Which automaton of a document that holds several. */
  private pick: number | undefined;
  /** The last version that was read without an error; and whether a session was opened on one. */
  private document: Document | undefined;
  private isOpen = false;
  private givenWord = '';
  private readonly earlySaves: (() => void)[] = [];
  private apply: ((update: Update) => void) | undefined;
  /** Reads come one after another, so that a slow one cannot overtake a later one. */
  private reading: Promise<unknown> = Promise.resolve();

  constructor(private readonly call: Call) {
    this.source = call.operands.at(0);
    // Watching begins before reading, so that no save falls between the two.
    const others = [...call.all('against'), ...call.all('tests')];
    for (const path of new Set([this.source ?? '', ...others]))
      this.onSave(path, () => this.reload(others.includes(path)));
  }

  /** `mayWait` lets a file that cannot be read open all the same, until it is mended. */
  async firstSession(mayWait: boolean): Promise<Session> {
    const { call, source } = this;
    if (source === undefined) return examplesSession(call, this);
    try {
      return await this.opening(await this.modelOf(source));
    } catch (error) {
      const isInFile = error instanceof InputError && error.diagnostics[0].file === source;
      if (!mayWait || !isInFile || kindOfSource(source) !== 'file') throw error;
      return this.failure(error)(blankSession(call, { kind: 'broken' }));
    }
  }

  /** Reads the expectations once, and `source` unless it is `known`. */
  async modelOf(source: string, known?: Document): Promise<Model> {
    const { call, isQuiet, pick } = this;
    this.expectationsFor ??= await expectationsOf(call, call.operands.slice(0, 1), isQuiet);
    const options = submissionOptionsOf(call);
    const document =
      known ?? (await loadSource(source, { ...options, pick: pick ?? options.pick }, isQuiet));
    const model = new Model(document, await this.expectationsFor(document.automaton));
    this.document = document;
    return model;
  }

  watch(apply: (update: Update) => void): void {
    this.apply = apply;
    for (const react of this.earlySaves.splice(0)) react();
  }

  /** A save before the session has started is kept until it has. */
  private onSave(path: string, read: () => Promise<Update>): void {
    if (kindOfSource(path) !== 'file') return;
    const react = (): void => {
      const { apply } = this;
      if (!apply) return void this.earlySaves.push(react);
      const timer = setTimeout(
        () => apply((session) => ({ ...session, reading: true })),
        SLOW_READ_MS,
      );
      void read().then((update) => {
        clearTimeout(timer);
        apply((session) => ({ ...update(session), reading: false }));
      });
    };
    watchFile(path, react);
  }

  /** Once the session has started, reading may write nothing to the terminal. */
  private get isQuiet(): boolean {
    return this.apply !== undefined;
  }

  async edit({ file, line }: EditPlace): Promise<Update> {
    const path = file !== undefined && kindOfSource(file) === 'file' ? file : (this.source ?? '');
    const problem = await (await import('../../io/editor.js')).edit(path, line);
    const update = await this.reload(path !== this.source);
    return (session) => (problem ? say(update(session), problem, 'bad') : update(session));
  }

  async load(source: string, beside: Automaton): Promise<Document> {
    if (source === STDIN && this.isQuiet)
      throw new InputError({ message: 'standard input has the keys now' });
    const options = referenceOptionsOf(this.call);
    return loadSource(source, options, true).catch((error: unknown) => {
      if (!needsAlphabet(error)) throw error;
      return loadSource(source, { ...options, alphabet: beside.alphabet }, true);
    });
  }

  readonly save = saveAutomaton;

  watchOther(source: string, beside: Automaton, then: (document: Document) => Update): void {
    const mended =
      (document: Document): Update =>
      (session) =>
        then(document)({ ...session, broken: undefined });
    this.onSave(source, () =>
      this.load(source, beside).then(mended, (error: unknown) => this.failure(error)),
    );
  }

  farewell(session: Session): string {
    return farewell(session, this.call, this.givenWord, this.pick);
  }

  private async opening(model: Model): Promise<Session> {
    const session = await sessionFor(this.call, model, this);
    [this.isOpen, this.givenWord] = [true, session.input.text];
    return session;
  }

  /** Reads the source again, and the expectations if `withOthers`. */
  private reload(withOthers: boolean): Promise<Update> {
    const read = async (): Promise<Update> => {
      const last = this.document;
      const { source } = this;
      const isSameFile = !withOthers && this.expectationsFor !== undefined;
      if (withOthers) this.expectationsFor = undefined;
      if (source === undefined) return (session) => session;
      // Standard input and a pipe can be read only once.
      const model = await this.modelOf(source, kindOfSource(source) === 'file' ? undefined : last);
      if (this.isOpen) {
        const isUnchanged = isSameFile && model.document.text === last?.text;
        return (session) =>
          isUnchanged ? { ...session, broken: undefined } : reloaded(session, model);
      }
      const opened = await this.opening(model);
      return ({ size, isPlain, library }) => ({ ...opened, size, isPlain, library });
    };
    const update = this.reading.then(read).catch((error: unknown) => this.failure(error));
    this.reading = update;
    return update;
  }

  private failure(error: unknown): Update {
    if (!(error instanceof UserError)) throw error;
    if (error instanceof SeveralAutomataError && !this.isOpen) {
      return (session) => withPage({ ...session, broken: undefined }, this.menuOf(error));
    }
    const page = this.isOpen ? undefined : ({ kind: 'broken' } as const);
    return (session) => ({
      ...session,
      page: page ?? session.page,
      notice: undefined,
      broken: error.diagnostics,
    });
  }

  private menuOf({ automata }: SeveralAutomataError): Menu {
    const items = automata.map(({ label, line }, i): MenuItem => ({
      name: `${i + 1}  ${label}`,
      summary: `line ${line}`,
      choose: (session) =>
        viaHost(session, () => {
          [this.isOpen, this.pick] = [false, i + 1];
          return this.reload(false);
        }),
    }));
    const help = 'This file holds several automata. Pick one; --pick N opens it directly.';
    return {
      kind: 'menu',
      title: sourceName(this.source ?? ''),
      note: '',
      help,
      items,
      index: 0,
      isLibrary: true,
    };
  }
}
