import type { Automaton } from '../../automaton/automaton.js';
import { arcLabel, arcsOf } from '../../diagram/arcs.js';
import { placeStates } from '../../diagram/placement.js';
import type { Point } from '../../diagram/placement.js';
import { visible } from '../../text/display.js';

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi  pi rho varsigma sigma tau upsilon phi chi psi omega';
const MACROS = new Map([
  ...GREEK.split(' ').flatMap((name, i): [string, string][] =>
    name ? [[String.fromCharCode(0x3b1 + i), `$\\${name}$`]] : [],
  ),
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
    const known = /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/.test(c);
    const code = (c.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    return MACROS.get(c) ?? (known ? c : `\\texttt{U+${code}}`);
  });
}

function stateText(name: string): string {
  const [, letter, digits] = /^([a-zA-Z])(\d+)$/.exec(name) ?? [];
  return digits ? `$${letter}_{${digits}}$` : latex(name);
}

function distanceToSegment(p: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = Math.max(
    0,
    Math.min(1, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)),
  );
  return Math.hypot(a.x + along * dx - p.x, a.y + along * dy - p.y);
}

export function* write(automaton: Automaton): Generator<string> {
  const points = placeStates(automaton);
  const arcs = [...arcsOf(automaton)];
  const pairs = new Set(arcs.map(({ from, to }) => `${from} ${to}`));
  const starts = new Set(automaton.start);
  const longest = points.reduce((most, _, q) => Math.max(most, automaton.name(q).length), 0);
  // TeX cannot measure more than about five metres.
  const extent = points.reduce((most, { x, y }) => Math.max(most, x, y), 1);
  const scale = Math.min(Math.max(2.4, 1.6 + 0.16 * longest), 500 / extent);

  yield '\\documentclass[tikz,border=4pt]{standalone}\n';
  yield '\\usetikzlibrary{automata,arrows.meta}\n\\begin{document}\n';
  yield '\\begin{tikzpicture}[->, >=Stealth, auto, shorten >=1pt, initial text=]\n';
  for (const [state, { x, y }] of points.entries()) {
    const style = `state${starts.has(state) ? ', initial' : ''}${automaton.accepting[state] ? ', accepting' : ''}`;
    const at = `(${(x * scale).toFixed(2)}, ${(-y * scale).toFixed(2)})`;
    yield `  \\node[${style}] (s${state}) at ${at} {${stateText(automaton.name(state))}};\n`;
  }
  for (const arc of arcs) {
    const { from, to } = arc;
    const blocked = (): boolean =>
      points.length <= 200 &&
      points.some(
        (p, q) => q !== from && q !== to && distanceToSegment(p, points[from], points[to]) < 0.3,
      );
    let route = '';
    if (from === to) route = '[loop above]';
    else if (blocked()) route = '[bend left=40]';
    else if (pairs.has(`${to} ${from}`)) route = '[bend left=15]';
    yield `  \\path (s${from}) edge${route} node {${latex(arcLabel(automaton, arc))}} (s${to});\n`;
  }
  yield '\\end{tikzpicture}\n\\end{document}\n';
}
