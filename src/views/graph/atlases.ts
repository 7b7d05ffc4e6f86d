/** The pictures that the Graph view waits for. */
import { drawnStates } from '../../automaton/automaton.js';
import { Atlas } from '../../diagram/atlas.js';
import { networkOf } from '../../diagram/figure.js';
import { Job } from '../../session/job.js';
import type { Input, Model } from '../../session/model.js';
import { derived } from '../../session/own.js';
import { dfaAtlas } from './dfa-network.js';

export const networkOfModel = derived(({ nfa }: Model) => networkOf(nfa));

export const atlasOf = derived(
  (model: Model) => new Job('Drawing', Atlas.of(networkOfModel(model), drawnStates(model.nfa))),
);

export const dfaAtlasOf = derived(
  ({ model, word }: Input) => new Job('Drawing', dfaAtlas(model.newLoop(), word)),
);
