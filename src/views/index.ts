/** Every view, one line each. Tabs, digits, help, `--view`, completion and the docs' tables follow. */
import type { Tab } from '../session/view.js';

const FOLDERS: readonly Promise<{ tab: Tab }>[] = [
  import('./run/index.js'),
  import('./subsets/index.js'),
  import('./epsilon/index.js'),
  import('./tree/index.js'),
  import('./graph/index.js'),
  import('./check/index.js'),
  import('./minimize/index.js'),
  import('./thompson/index.js'),
  import('./eliminate/index.js'),
  import('./product/index.js'),
  import('./pump/index.js'),
];

export const TABS: readonly Tab[] = (await Promise.all(FOLDERS)).map(({ tab }) => tab);
