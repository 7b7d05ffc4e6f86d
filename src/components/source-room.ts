/** How much of the screen the source may have. */
import { clamp } from '../text/numbers.js';

export const NARROWEST_SOURCE = 32;
/** The most that it takes of the width, or of the height. */
export const SOURCE_SHARE = 0.4;
/** What a view needs to look as it does at 80 columns. */
const FULL_VIEW = 76;

export function hasRoomBeside(width: number): boolean {
  return width >= FULL_VIEW + NARROWEST_SOURCE;
}

/** The width of a column for the source, where the rest wants `wanted` cells. */
export function sourceWidth(width: number, wanted = 80): number {
  return clamp(width - wanted, NARROWEST_SOURCE, Math.floor(width * SOURCE_SHARE));
}
