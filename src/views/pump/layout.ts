import type { Atlas } from '../../diagram/atlas.js';
import { SMALL_SCREEN } from '../../diagram/layout.js';
import type { Job } from '../../session/job.js';
import type { Session } from '../../session/session.js';
import { atlasOf, roomFor } from '../graph/atlases.js';

/** Of the two panels above the diagram: two lines each, in a border. */
export const PANEL_HEIGHT = 4;
/** Fewer rows than this show too little of a diagram. */
export const MIN_DIAGRAM_HEIGHT = 5;

/** Framed states where the rows under the two panels are as many as the Graph view has on 80 × 24. */
export function pumpAtlas({ model, size }: Session): Job<Atlas> {
  const room = roomFor(size, 2 * PANEL_HEIGHT);
  return atlasOf(model, room.height >= SMALL_SCREEN.height ? 'boxes' : 'compact', room);
}
