/** The keys whose effect depends on what is on the screen. */
import { actionOf } from '../debugger/keys.js';
import { say } from '../debugger/state.js';
import type { State } from '../debugger/state.js';
import { scrolledPanel } from './compose.js';
import type { Screen } from './compose.js';
import { clamp, overflows } from './panel.js';

/** Their rows stand level, so they scroll as one. */
const TWINS = ['Threads', 'State set'];

/** By `amount` times what is in sight, and by at least one. */
function scroll(
  state: State,
  screen: Screen,
  axis: 'vertical' | 'horizontal',
  amount: number,
): State {
  const panel = scrolledPanel(screen, state, axis);
  const shown = panel?.view[axis];
  if (!panel || !overflows(shown)) {
    return state.page
      ? state
      : say(
          state,
          `Nothing is out of sight${panel ? ` in ${panel.title}; Tab picks another panel` : ''}.`,
        );
  }
  const stride = Math.sign(amount) * Math.max(1, Math.floor(Math.abs(amount) * shown.room));
  const first = clamp(shown.first + stride, 0, shown.total - shown.room);
  const scrolls = { ...state.scrolls };
  for (const title of TWINS.includes(panel.title) ? TWINS : [panel.title]) {
    scrolls[title] = { ...scrolls[title], [axis === 'vertical' ? 'top' : 'left']: first };
  }
  return { ...state, scrolls, notice: undefined };
}

function refocus(state: State, { panels }: Screen, direction: 1 | -1): State {
  const at = panels.findIndex(({ title }) => title === state.focus);
  const focus = panels.at((at < 0 && direction < 0 ? -1 : at + direction) % panels.length)?.title;
  return focus === undefined
    ? state
    : say({ ...state, focus }, `PgUp, PgDn, < and > now scroll ${focus}.`);
}

/** Nothing if `key` is not one of them. The screen is composed only when it is needed. */
export function screenKey(state: State, key: string, screen: () => Screen): State | undefined {
  if (state.prompt) return undefined;
  const action = actionOf(state.view, key);
  if (action === 'focus') return refocus(state, screen(), key === 'tab' ? 1 : -1);
  if (action === 'scroll')
    return scroll(state, screen(), 'vertical', key === 'pageup' ? -0.9 : 0.9);
  if (action === 'pan') return scroll(state, screen(), 'horizontal', key === '<' ? -0.5 : 0.5);
  if (state.page && state.page.kind !== 'picker') {
    const amounts = { stepIn: 0.001, stepOut: -0.001, start: -Infinity, end: Infinity };
    if (action && action in amounts)
      return scroll(state, screen(), 'vertical', amounts[action as keyof typeof amounts]);
  } else if (
    action === 'source' &&
    !state.showsSource &&
    screen().panels.some(({ title }) => title === 'Source')
  ) {
    return say(state, 'There is room for the source, so it is always shown.');
  }
  return undefined;
}
