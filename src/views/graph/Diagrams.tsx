/** A picture of the automaton, lit by the run. */
import type { ReactElement } from 'react';
import { log10 } from '../../algorithms/count.js';
import type { Count } from '../../algorithms/count.js';
import type { Edge, State } from '../../automaton/automaton.js';
import { DiagramPanel } from '../../components/DiagramPanel.js';
import type { DiagramProps } from '../../components/DiagramPanel.js';
import { useSession } from '../../components/stage.js';
import type { Atlas } from '../../diagram/atlas.js';
import type { Look } from '../../diagram/draw.js';
import { arrowOf, drawnState } from '../../diagram/figure.js';
import type { DiagramStyle } from '../../diagram/picture.js';
import { hasBreakpoint } from '../../session/break-list.js';
import { selectedState } from '../../session/selection.js';
import type { Session } from '../../session/session.js';
import { span } from '../../text/line.js';
import { followedLighting } from '../run/follow.js';
import { countIn, edgesIn, fateOf, momentOf } from '../run/moment.js';
import type { Moment } from '../run/moment.js';
import { pictureAround } from './atlases.js';

/** A badge has five cells: a count of up to four digits, or a power of ten of up to two. */
const BADGE_DIGITS = { exact: 4, power: 100 };
/** Of a huge automaton, only so many live states and taken edges are looked at. */
const MAX_WATCHED = 100;
const MAX_LIT_EDGES = 2000;

function badgeOf(count: Count): string {
  if (count === Infinity) return '×∞';
  const digits = log10(count);
  if (digits < BADGE_DIGITS.exact) return `×${Number(count)}`;
  return digits < BADGE_DIGITS.power ? `×1e${Math.floor(digits)}` : '×many';
}

function lookOfRun(session: Session, moment: Moment): Look {
  const { nfa, isDfa } = session.model;
  const { threads, before, movers, phase } = moment;
  const arrows = (edges: Iterable<Edge>): Set<string> =>
    new Set(Array.from(edges, (edge) => String(arrowOf(nfa, edge))));
  const followed = followedLighting(session);
  const taken = arrows(edgesIn(moment, moment.taken, MAX_LIT_EDGES));
  const onPath = arrows(followed?.edges ?? []);
  const waiting = new Set(phase === 'move' ? before.states.slice(movers.length) : []);
  return {
    node: (q) => {
      const count = countIn(threads, q);
      const mark = q === followed?.state ? 'followed' : undefined;
      if (count !== 0) return { style: 'selected', badge: isDfa ? 'here' : badgeOf(count), mark };
      if (waiting.has(q)) return { style: 'live', badge: 'next', mark: 'live' };
      if (fateOf(moment, q) === 'died') return { style: 'bad', badge: '✗' };
      const style = q === selectedState(session) ? 'strong' : 'plain';
      return { style, badge: hasBreakpoint(session, q) ? '■' : undefined };
    },
    arrow: (from, to) => {
      const key = String([from, to]);
      return onPath.has(key) ? 'followed' : taken.has(key) ? 'taken' : 'plain';
    },
  };
}

/** The states to keep in sight. One that has just become live matters more than one that stays. */
function watched(session: Session, { threads, before, movers }: Moment): State[] {
  const { nfa } = session.model;
  const live = threads.states.slice(-MAX_WATCHED).toReversed();
  const entered = live.filter((q) => countIn(before, q) === 0);
  // A selected state is what the user looks for, until the next step.
  const selected = session.notice ? selectedState(session) : undefined;
  const chosen = [selected ?? [], followedLighting(session)?.state ?? []].flat();
  const states = [...chosen, ...entered, ...live, ...movers.slice(-MAX_WATCHED)];
  return states.length > 0 ? [...new Set(states.map((q) => drawnState(nfa, q)))] : [nfa.start[0]];
}

function legendOf(session: Session, style: DiagramStyle): string {
  const { isDfa } = session.model;
  const lit = followedLighting(session) ? '• the path' : '━ just taken';
  if (style === 'compact') return `[q] ${isDfa ? 'here' : 'live'}  ${lit}  ((q)) accepting`;
  return `${isDfa ? '' : '×n threads  '}${lit}  ╔═╗ accepting`;
}

export function AutomatonDiagram(
  props: { atlas: Atlas } & Pick<DiagramProps, 'foot' | 'keys'>,
): ReactElement {
  const { atlas, foot, keys } = props;
  const session = useSession();
  const moment = momentOf(session);
  const focus = watched(session, moment);
  const shown = pictureAround(session.model, atlas, focus);
  const note = span(legendOf(session, shown.picture.style), 'dim');
  return (
    <DiagramPanel {...shown} look={lookOfRun(session, moment)} {...{ focus, note, foot, keys }} />
  );
}
