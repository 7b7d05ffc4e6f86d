/** Which states start and accept: by a key of the automaton, or by what each state says. */
import type { Draft } from '../../draft.js';
import type { Gathered } from './gather.js';
import { detailOf } from './keys.js';
import { detail, isOn, tagged } from './states.js';
import type { Mark } from './states.js';
import { fieldsIn, isBoolean, isSet, textOf, textsOf } from './tree.js';
import type { Node } from './tree.js';

type Marking = Pick<Gathered, 'roles' | 'states' | 'rows' | 'guesses'> & { readonly draft: Draft };

/** The states that are flagged, or absent where no state has such a flag. */
function flagged(mark: Mark, found: Marking): Node[] | undefined {
  const { states, rows } = found;
  const flags = rows.flags.filter(({ field }) => detailOf(field.key.text)?.kind === mark);
  for (const { id, details } of states.values()) {
    const field = details.kind === 'map' ? detail(details, mark) : undefined;
    const isEdge =
      field &&
      !isBoolean(field.value) &&
      !/^[01]$/.test(textsOf(field.value).join()) &&
      states.has(textsOf(field.value)[0]);
    if (field && !isEdge) flags.push({ state: id, field });
  }
  if (flags.length === 0) return undefined;
  return flags.filter(({ field }) => isOn(field, mark, found)).map(({ state }) => state);
}

/** The cells that name the states with the mark, or absent where the data says nothing of it. */
export function markedBy(mark: Mark, found: Marking): Node[] | undefined {
  const { roles, states, guesses } = found;
  const given = roles.get(mark);
  const flags = flagged(mark, found);
  if (given?.kind === 'map' && !isSet(given)) {
    // A state given whole, or a flag for each.
    const id = detail(given, 'id')?.value;
    const set = fieldsIn(given).filter((field) => /^true$/i.test(textOf(field.value) ?? ''));
    if (id ?? set.length > 0) guesses.add(`the map under "${mark}" as its states`);
    return id ? [id] : set.length > 0 ? set.map(({ key }) => key) : [given];
  }
  if (given?.kind === 'list' && given.items.some(({ kind }) => kind === 'map')) {
    guesses.add(`the objects under "${mark}" as its states`);
    return given.items.map((item) => detail(item, 'id')?.value ?? item);
  }
  if (given || flags) return [...(given ? [given] : []), ...(flags ?? [])];
  const tags = tagged(states.values(), mark, guesses);
  return tags.length > 0 ? tags : undefined;
}
