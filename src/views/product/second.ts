/** Getting the second automaton, from `--with` or from a prompt. */
import type { Automaton } from '../../automaton/automaton.js';
import { InputError } from '../../automaton/errors.js';
import { viaHost } from '../../session/host.js';
import type { Host } from '../../session/host.js';
import { withoutTracks } from '../../session/navigation.js';
import { ask } from '../../session/predict.js';
import { openPrompt } from '../../session/prompt.js';
import type { Form } from '../../session/prompt.js';
import { say } from '../../session/session.js';
import type { Session, Update } from '../../session/session.js';
import { askForWord } from '../../session/word-prompt.js';
import { span } from '../../text/line.js';
import { second } from './pairing.js';

/** The names of this folder's views, which are also their tracks. */
export const TRACKS = { byWord: 'product', byRow: 'all-pairs' };

export async function loadSecond(host: Host, source: string, beside: Automaton): Promise<Update> {
  const document = await host.load(source, beside);
  host.watchOther(source, beside, (saved) => (session) => {
    if (second.get(session)?.source !== source) return session;
    const prompt = session.prompt?.form.question ? undefined : session.prompt;
    const fresh = { ...session, prompt, move: undefined, broken: undefined, attempts: new Map() };
    return say(second.set(fresh, { source, document: saved }), 'Reloaded.', 'good', true);
  });
  return (session) =>
    second.set(withoutTracks(session, Object.values(TRACKS)), { source, document });
}

export function askForSecond(session: Session, typed = ''): Session {
  const form: Form = {
    label: 'Second automaton: ',
    help: span('A product needs two. Type a file, regex:PATTERN or example:NAME.', 'dim'),
    hints: [
      ['enter', 'open it'],
      ['escape', 'cancel'],
    ],
    submit: (now, text) => {
      const source = text.trim();
      if (source === '')
        throw new InputError({ message: 'a file or a pattern is needed, such as regex:(a|b)*a' });
      const load = async (host: Host): Promise<Update> => {
        const loaded = await loadSecond(host, source, now.model.whole);
        return (before) => {
          const after = loaded(before);
          return after.hasWord || after.view.word === 'unused' ? ask(after) : askForWord(after);
        };
      };
      return viaHost(now, load, (failed) => askForSecond(failed, text));
    },
  };
  return openPrompt(session, form, typed);
}
