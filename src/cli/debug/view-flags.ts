/** The debugger's flags that come from the list of views. */
import { viewNamed, viewsIn } from '../../session/view.js';
import type { ViewFlag } from '../../session/view.js';
import { TABS } from '../../views/index.js';
import { oneOf, toggle, value } from '../flags.js';
import type { Flag, Flags } from '../flags.js';

export const OWN_FLAGS: readonly (readonly [string, ViewFlag])[] = TABS.flatMap(({ flags = {} }) =>
  Object.entries(flags),
);

function flagOf({ describe, takes }: ViewFlag): Flag {
  if (takes === 'toggle') return toggle(describe);
  return takes === 'text' ? value(describe) : oneOf(describe, takes);
}

const NAMES = viewsIn(TABS).map(({ name }) => name);

export const VIEW_FLAGS: Flags = {
  view: oneOf('the view to open', NAMES, (typed) => viewNamed(TABS, typed)?.name),
  ...Object.fromEntries(OWN_FLAGS.map(([name, own]) => [name, flagOf(own)])),
};
