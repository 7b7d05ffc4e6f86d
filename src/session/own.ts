/** What a view keeps for itself, and what it derives, without the session knowing its type. */
import type { Session } from './session.js';

/** How long a value lasts: until another word or version is run, another automaton opened, or for good. */
export type Lifetime = 'input' | 'automaton' | 'session';

export interface OwnKey {
  readonly lifetime: Lifetime;
}

export interface OwnState<Value> {
  get(session: Session): Value;
  set(session: Session, value: Value): Session;
}

/** A value that lasts for an `automaton` outlives a reload, so it holds names and not ids. */
export function ownState<Value>(lifetime: Lifetime, initial: Value): OwnState<Value> {
  const key: OwnKey = { lifetime };
  return {
    get: ({ own }) => (own.has(key) ? (own.get(key) as Value) : initial),
    set: (session, value) => ({ ...session, own: new Map(session.own).set(key, value) }),
  };
}

export function ownWithout({ own }: Session, ...ended: Lifetime[]): Session['own'] {
  return new Map([...own].filter(([{ lifetime }]) => !ended.includes(lifetime)));
}

/** Computes a value once for each model, input or other object, and lets it go with that object. */
export function derived<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, { value: Value }>();
  return (key) => {
    const entry = made.get(key) ?? { value: make(key) };
    made.set(key, entry);
    return entry.value;
  };
}
