/** The views. Those under one tab are ways to look at one thing; those on one track share a cursor. */
export const TABS = ['run', 'subsets', 'epsilon', 'tree', 'graph', 'check'] as const;
export type Tab = (typeof TABS)[number];
export type Track = 'run' | 'subsets' | 'dfa' | 'epsilon';

export const VIEWS = {
  run: { tab: 'run', track: 'run' },
  subsets: { tab: 'subsets', track: 'subsets' },
  powerset: { tab: 'subsets', track: 'subsets' },
  dfa: { tab: 'subsets', track: 'dfa' },
  epsilon: { tab: 'epsilon', track: 'epsilon' },
  tree: { tab: 'tree', track: 'run' },
  trellis: { tab: 'tree', track: 'run' },
  derivation: { tab: 'tree', track: 'run' },
  graph: { tab: 'graph', track: 'run' },
  'dfa-graph': { tab: 'graph', track: 'run' },
  check: { tab: 'check', track: 'run' },
} as const satisfies Record<string, { tab: Tab; track: Track }>;

export type View = keyof typeof VIEWS;

export const VIEW_NAMES = Object.keys(VIEWS) as View[];

/** By its name, or its tab's number. */
export function viewNamed(name: string): View | undefined {
  return VIEW_NAMES.find((view) => view === name.toLowerCase()) ?? TABS[Number(name) - 1];
}

export function titleOf(tab: Tab): string {
  return tab[0].toUpperCase() + tab.slice(1);
}

export function viewsOf(...tabs: Tab[]): View[] {
  return VIEW_NAMES.filter((view) => tabs.includes(VIEWS[view].tab));
}
