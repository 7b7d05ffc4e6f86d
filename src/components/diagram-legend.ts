import type { Legend } from '../session/view.js';

/** The rows for a legend. */
export const PANNING_LEGEND: Legend = [
  ['◀3 ▲2 ▼5 ▶9', 'states off the screen on each side; < > PgUp PgDn pan'],
  ['‹to q7›', 'where a line that leaves the screen ends'],
];
