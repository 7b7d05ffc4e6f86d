/** Machines that are drawn like finite automata, and told by their labels. */
import { cited } from '../../source.js';
import type { Source } from '../../source.js';
import type { Arrow, Caption } from './drawing.js';

const MAX_SAMPLE = 200;
const MAX_LABEL = 200;
const PART = String.raw`[^,;:/→|"\n]+`;
const YIELDS = String.raw`(?:→|->|[/;:|])`;

// The first that fits names the machine.
const MACHINES: readonly (readonly [string, RegExp])[] = [
  ['a Turing machine', new RegExp(`^[^"\n]+${YIELDS}(?:${PART}[,;/ ])? *[LRSNDEI←→]\\)?$`, 'm')],
  ['a Turing machine', new RegExp(`^${PART},${PART}, *[LR]\\)?$`, 'm')],
  // Directions that are macros of a preamble which the file lacks.
  ['a Turing machine', /[,;/].*\\[a-z]*(left|right|stay)(?![a-z])/],
  ['a pushdown automaton', new RegExp(`^${PART}[,;]${PART}(?:→|->|[/;|])${PART}$`, 'm')],
  ['a pushdown automaton', new RegExp(`^${PART}[;:]${PART}(?:→|->)${PART}$`, 'm')],
  [
    'a transducer',
    new RegExp(`^${PART}(?:→|->|[/:])${PART}(?:,${PART}[/:]${PART})*(?:/[\\d.]+)?$`, 'm'),
  ],
];

/** Throws if most of the labels read a stack or a tape, or write output. */
export function refuseOtherMachines(
  edges: readonly Pick<Arrow, 'caption' | 'at'>[],
  source: Source,
): void {
  const sample = edges.slice(0, MAX_SAMPLE).flatMap(({ caption, at }) => {
    return caption ? [{ caption, at, kind: kindOf(caption) }] : [];
  });
  const others = sample.filter(({ kind }) => kind >= 0).sort((a, b) => a.kind - b.kind);
  // A pushdown automaton may be drawn with the stack only on the edges that use it.
  const withStack = others.filter(({ caption }) =>
    /,.*\S.*→/.test(caption.text.slice(0, MAX_LABEL)),
  );
  if (2 * others.length <= sample.length && withStack.length < 2) return;
  const { caption, at, kind } = others[others.length >> 1];
  const label = cited(caption.text.split('\n')[0]);
  const message = `this seems to be ${MACHINES[kind][0]}, with labels such as ${label}`;
  throw source.error(at, message, 'Only finite automata, whose edges read one symbol, are opened.');
}

function kindOf({ text }: Caption): number {
  const head = text.slice(0, MAX_LABEL);
  return MACHINES.findIndex(([, pattern]) => pattern.test(head));
}
