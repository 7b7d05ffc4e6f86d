/** The last release, as a peer: NFASTEP_RELEASE names its dist. */
import { join } from 'node:path';

const DIST = process.env.NFASTEP_RELEASE;

/** A command of ours with the release as its program, or nothing if there is none. */
export function byRelease([node, , ...args]) {
  return DIST ? [node, join(DIST, 'nfastep.js'), ...args] : undefined;
}
