/** What the components get from outside: the session, through a hook, and where to report to. */
import { createContext, useContext, useSyncExternalStore } from 'react';
import type { ComponentType } from 'react';
import type { ShownPanel } from '../session/scrolling.js';
import type { Session } from '../session/session.js';
import { viewsIn } from '../session/view.js';
import type { Tab, View } from '../session/view.js';

export interface Stage {
  /** Calls `changed` when there is a new session to draw. Returns the way to stop that. */
  readonly subscribe: (changed: () => void) => () => void;
  readonly current: () => Session;
  readonly colour: boolean;
  /** Each view's component. */
  readonly components: ReadonlyMap<View, ComponentType>;
  /** Each panel reports here once it is drawn, in reading order. Returns what to call when it is gone. */
  readonly shown: (panel: ShownPanel) => () => void;
  /** Gets the prompt's text up to its cursor, after the text field has changed it. */
  readonly typed: (before: string) => void;
}

export const StageContext = createContext<Stage | undefined>(undefined);

export function useStage(): Stage {
  const stage = useContext(StageContext);
  if (!stage) throw new Error('a component was rendered outside a stage');
  return stage;
}

export function useSession(): Session {
  const { subscribe, current } = useStage();
  return useSyncExternalStore(subscribe, current);
}

export async function loadComponents(tabs: readonly Tab[]): Promise<Stage['components']> {
  const load = async (view: View): Promise<[View, ComponentType]> => [
    view,
    (await view.component()).default,
  ];
  return new Map(await Promise.all(viewsIn(tabs).map(load)));
}
