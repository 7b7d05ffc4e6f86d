/** Every small change that the clues leave open. */
import {
  droppedOrReversed,
  missingEdges,
  otherSources,
  otherSymbols,
  otherTargets,
  swaps,
} from './arrow-changes.js';
import type { Change } from './change.js';
import type { Clues } from './clues.js';
import { joinedLabels, straySymbols } from './label-changes.js';
import { sceneOf } from './scene.js';
import type { Scene } from './scene.js';
import type { Search } from './search.js';
import type { Sketch } from './sketch.js';
import { acceptance, misspeltStates, movedAcceptance, starts } from './state-changes.js';

/** The kinds with few instances come first, in case the work runs out. */
const KINDS: readonly ((scene: Scene) => Iterable<Change | undefined>)[] = [
  acceptance,
  droppedOrReversed,
  straySymbols,
  joinedLabels,
  otherSymbols,
  swaps,
  starts,
  misspeltStates,
  otherTargets,
  missingEdges,
  otherSources,
  movedAcceptance,
];

export function* candidates(search: Search, sketch: Sketch, clues: Clues): Generator<Change> {
  yield* search.likeness?.restorations(sketch) ?? [];
  const scene = sceneOf(search, sketch, clues);
  for (const kind of KINDS) for (const each of kind(scene)) if (each) yield each;
}
