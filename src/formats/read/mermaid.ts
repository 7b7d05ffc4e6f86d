/** Mermaid's flowcharts and state diagrams. */
import { NoAutomatonError } from '../../automaton/errors.js';
import { listed } from '../../text/phrases.js';
import type { Draft } from '../draft.js';
import type { Source } from '../source.js';
import { roleOf } from '../vocabulary.js';
import { marksOf } from './data/keys.js';
import { captionOf, declareAlphabetComment } from './drawing/captions.js';
import { readDrawing } from './drawing/drawing.js';
import type { Arrow, Figure } from './drawing/drawing.js';
import { Chart } from './mermaid/chart.js';
import type { ChartNode } from './mermaid/chart.js';
import { FlowLine } from './mermaid/flowchart.js';
import { StateDiagram } from './mermaid/state-diagram.js';

const HEADER =
  /^[ \t]*(?:(stateDiagram(?:-v2)?)(?: +(?:LR|RL|TB|TD|BT))?|(?:flowchart|graph)(?: +(?:LR|RL|TB|TD|BT))?)[ \t]*(?:;|%%.*|$)/m;
const UNSEEN =
  /display: ?none|visibility: ?hidden|(?<!-)opacity: ?0(?![.\d])|stroke: ?(none|transparent|#0000\b)|stroke-width: ?0(?![.\d])/;

/** A line, which goes on inside quotes, and after an arrow or its label. */
const FLOW_STATEMENT =
  /%%.*|(?=\S)(?:[^"\n]+|"[^"]{0,1000}"|"|(?<=(?:[-=]>|\|) {0,9})\n|\n(?= {0,40}[-=]{2})){1,5000}/g;

function noAutomaton(source: Source, at: number, message: string, hint: string): Error {
  return new NoAutomatonError(source.diagnostic(at, message, hint));
}

function chartOf(draft: Draft, from: number, isStateDiagram: boolean): Chart {
  const { source } = draft;
  const chart = new Chart();
  const diagram = new StateDiagram(chart, source, draft.findings);
  for (const match of source.text.slice(from).matchAll(isStateDiagram ? /\S.*/g : FLOW_STATEMENT)) {
    const line = { text: match[0].trimEnd(), at: from + match.index };
    if (isStateDiagram) diagram.read(line);
    else new FlowLine(line, chart, source).read();
  }
  chart.applyStyles();
  return chart;
}

/** The nodes without a proper mark that a class, a note or an outline shows to accept. */
function guessAccepting(chart: Chart, draft: Draft): Set<ChartNode> {
  const nodes = [...chart.nodes.values()];
  const labelled = chart.links.filter(({ label }) => label !== '');
  // `((q))` looks like a double circle in the text, and is used as one beside plain boxes.
  const isRoundOdd =
    labelled.some(({ from }) => from.shape === 'other') &&
    labelled.every(({ label }) => /^.(, ?.)*$/u.test(label));
  const says = (text: string): boolean => text.length > 2 && marksOf(text).includes('accept');
  // Who takes the trouble to hide the start marker would also draw a double circle.
  const mayBeNamed = !nodes.some(({ style }) => UNSEEN.test(style));
  const signs: [string, (node: ChartNode) => boolean][] = [
    ['class', ({ classes }) => [...classes].some((name) => says(name) || /^double/i.test(name))],
    [
      'text',
      ({ text, note }) => says(note) || (mayBeNamed && (says(text) || /^\*|\*\s*$/.test(text))),
    ],
    ['thick outline', ({ style }) => /stroke-width: ?([3-9]|\d\d)/.test(style)],
    [
      'round outline',
      ({ shape, text }) =>
        isRoundOdd && shape === 'circle' && /\S/.test(text) && roleOf(text) !== 'start',
    ],
  ];
  for (const [sign, shows] of signs) {
    const found = nodes.filter((node) => node.shape !== 'dot' && shows(node));
    if (found.length === 0) continue;
    const names = listed(found.map(({ id }) => id.text));
    const message = `no state is marked as accepting; by the ${sign}, it is taken to be ${names}`;
    const hint = 'Mark one as q(((q))) in a flowchart, or with q --> [*] in a state diagram.';
    draft.findings.guess(found[0].id.at, message, hint);
    return new Set(found);
  }
  return new Set();
}

function figuresOf(chart: Chart, draft: Draft): Map<ChartNode, Figure> {
  const { nodes, links } = chart;
  const all = [...nodes.values()];
  const entered = new Set(links.map(({ to }) => to));
  const isUnseen = (node: ChartNode): boolean => node.shape === 'dot' || UNSEEN.test(node.style);
  const hasMarker = all.some((node) => isUnseen(node) && !entered.has(node));
  const hasMarks = all.some(
    (node) => node.shape === 'double' || (node.shape === 'dot' && entered.has(node)),
  );
  const accepting = hasMarks ? new Set() : guessAccepting(chart, draft);
  const figureOf = (node: ChartNode): Figure => {
    const name = node.text.replaceAll('\n', ' ');
    // Without a hidden node, people start the arrow at one that is blank, or that says so.
    const standsIn =
      !hasMarker && !entered.has(node) && (!/[\p{L}\d]/u.test(name) || roleOf(name) === 'start');
    const isAccepting = node.shape === 'double' || accepting.has(node);
    const look = isUnseen(node) || standsIn ? 'dot' : 'outline';
    const isStart =
      !hasMarker && !standsIn && [...node.classes, node.note].some((c) => roleOf(c) === 'start');
    return { id: node.id, name, look, isStart, isAccepting };
  };
  return new Map(all.map((node) => [node, figureOf(node)]));
}

export function read(draft: Draft): void {
  const { source } = draft;
  const header = HEADER.exec(source.text);
  if (!header) {
    const message = 'this is no Mermaid flowchart or state diagram';
    const at = Math.max(0, source.text.search(/\S/));
    throw noAutomaton(source, at, message, 'Start it with stateDiagram-v2, or flowchart LR.');
  }
  const { 0: opening, 1: isStateDiagram, index: at } = header;
  const chart = chartOf(draft, at + opening.length, Boolean(isStateDiagram));
  const byNode = figuresOf(chart, draft);
  const figures = [...byNode.values()];
  const isRound = [...byNode].every(([node, { look }]) => node.shape !== 'other' || look === 'dot');
  if (!isStateDiagram && !isRound && !figures.some(({ isAccepting }) => isAccepting)) {
    const message = 'this flowchart does not seem to be an automaton: no node is accepting';
    throw noAutomaton(source, at, message, 'Draw an accepting state as q(((q))).');
  }
  const arrows = chart.links.map((link): Arrow => ({
    ...link,
    from: byNode.get(link.from) as Figure,
    to: byNode.get(link.to) as Figure,
    caption: captionOf(link.label, link.at),
  }));
  draft.startHint = isStateDiagram ? 'Add [*] --> q0.' : 'Add start[" "] --> q0.';
  const hasAlphabet = declareAlphabetComment(draft, 0, source.text.length);
  const acceptHint = isStateDiagram ? undefined : 'Draw the state as q(((q))) instead.';
  const states = readDrawing(draft, { figures, arrows, at, hasAlphabet, acceptHint });
  // Nodes that all come before the first link are listed in the author's order.
  draft.states.ordered = states.every(
    ({ id }) => source.lineOf(id.at) < source.lineOf(arrows[0]?.at ?? Infinity),
  );
}
