import type { Automaton } from '../../automaton/automaton.js';
import { arcsOf } from '../../diagram/arcs.js';
import { placeStates } from '../../diagram/placement.js';
import type { Point } from '../../diagram/placement.js';
import { isAscii, visible } from '../../text/display.js';
import { GREEK_MACROS } from '../tex-letters.js';
import { alphabetComment, captions } from './captions.js';

const MACROS = new Map([
  ...GREEK_MACROS.map(([name, letter]): [string, string] => [letter, `$\\${name}$`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((digit, i): [string, string] => [digit, `$_${i}$`]),
  ...[...'#$%&_{}'].map((c): [string, string] => [c, `\\${c}`]),
  ...[...'<>|'].map((c): [string, string] => [c, `$${c}$`]),
  ...[...'\\^~"`'].map((c): [string, string] => [c, `\\texttt{\\char${c.charCodeAt(0)}}`]),
  ...Object.entries({
    '∅': '$\\emptyset$',
    Σ: '$\\Sigma$',
    '′': "$'$",
    '·': '$\\cdot$',
    '…': '\\dots{}',
    '␣': '\\textvisiblespace{}',
    '-': '{-}',
  }),
]);

/** Text that any LaTeX engine sets as written. What pdfLaTeX has no glyph for is given by number. */
function latex(text: string): string {
  return visible(text).replace(/[^a-zA-Z\d ]/gu, (c) => {
    const known = /[ -~]/.test(c) || (!isAscii() && /[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(c));
    const code = (c.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return MACROS.get(c) ?? (known ? c : `\\texttt{U+${code}}`);
  });
}

function stateText(name: string): string {
  const [, letter, digits] = /^([a-zA-Z])(\d+)$/.exec(name) ?? [];
  return digits ? `$${letter}_{${digits}}$` : latex(name);
}

/** What an edge should keep away from, in centimetres with y upwards. */
interface Disc extends Point {
  readonly radius: number;
}

/** The first of `angles` at which `bend left` clears the discs, or else the one that comes nearest. */
function bendFor(a: Point, b: Point, discs: readonly Disc[], angles: readonly number[]): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const clearances = angles.map((angle) => {
    let least = 0.3;
    for (let t = 0.1; t < 0.95; t += 0.05) {
      // TikZ's curve is close to this parabola.
      const rise = 1.4 * t * (1 - t) * Math.sin((angle * Math.PI) / 180);
      const [x, y] = [a.x + t * dx - rise * dy, a.y + t * dy + rise * dx];
      for (const disc of discs)
        least = Math.min(least, Math.hypot(disc.x - x, disc.y - y) - disc.radius);
    }
    return least;
  });
  return angles[clearances.indexOf(Math.max(...clearances))];
}

export function* write(automaton: Automaton): Generator<string> {
  const points = placeStates(automaton);
  const arcs = [...arcsOf(automaton)];
  const pairs = new Set(arcs.map(({ from, to }) => `${from} ${to}`));
  const starts = new Set(automaton.start);
  const longest = points.reduce((most, _, q) => Math.max(most, automaton.name(q).length), 0);
  // TeX cannot measure more than about five metres.
  const extent = points.reduce((most, { x, y }) => Math.max(most, x, y), 1);
  const scale = Math.min(Math.max(2.4, 1.6 + 0.25 * longest), 500 / extent);
  const circles = points.map(({ x, y }, q): Disc => {
    return {
      x: x * scale,
      y: -y * scale,
      radius: Math.max(0.45, 0.15 + 0.1 * automaton.name(q).length),
    };
  });
  const withLoop = (circle: Disc, q: number): Disc[] =>
    pairs.has(`${q} ${q}`)
      ? [circle, { ...circle, y: circle.y + circle.radius + 0.6, radius: 0.4 }]
      : [circle];

  yield '\\documentclass[tikz,border=4pt]{standalone}\n';
  yield '\\usetikzlibrary{automata,arrows.meta}\n\\begin{document}\n';
  yield '\\begin{tikzpicture}[->, >=Stealth, auto, shorten >=1pt, initial text=]\n';
  const comment = alphabetComment(automaton);
  if (comment) yield `  % ${comment}\n`;
  const captionOf = captions(automaton);
  for (const [state, { x, y }] of circles.entries()) {
    const style = `state${starts.has(state) ? ', initial' : ''}${automaton.accepting[state] ? ', accepting' : ''}`;
    const at = `(${x.toFixed(2)}, ${y.toFixed(2)})`;
    yield `  \\node[${style}] (s${state}) at ${at} {${stateText(automaton.name(state))}};\n`;
  }
  for (const arc of arcs) {
    const { from, to } = arc;
    const others =
      circles.length > 200
        ? []
        : circles.flatMap((c, q) => (q === from || q === to ? [] : withLoop(c, q)));
    // Two opposite edges both bend left, which parts them.
    const angles = pairs.has(`${to} ${from}`)
      ? [15, 30, 45, 60]
      : [0, 20, -20, 35, -35, 50, -50, 70, -70];
    const bend = from === to ? 0 : bendFor(circles[from], circles[to], others, angles);
    const curve = bend > 0 ? `[bend left=${bend}]` : bend < 0 ? `[bend right=${-bend}, swap]` : '';
    const route = from === to ? '[loop above]' : curve;
    yield `  \\path (s${from}) edge${route} node {${latex(captionOf(arc))}} (s${to});\n`;
  }
  yield '\\end{tikzpicture}\n\\end{document}\n';
}
