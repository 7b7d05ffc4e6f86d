/**
 * Styles as escape codes. Only the basic colours are used, on the terminal's own background, and
 * neither yellow, blue, black nor white, each of which vanishes on some. Bold is not combined
 * with cyan, which would brighten it past reading on white.
 */
import type { Line, Style } from '../text/line.js';

const [BOLD, FAINT, INVERSE] = [1, 2, 7];
const [RED, GREEN, MAGENTA, CYAN] = [31, 32, 35, 36];

const CODES: Record<Style, number[]> = {
  plain: [],
  dim: [FAINT],
  strong: [BOLD],
  live: [CYAN],
  fresh: [BOLD, MAGENTA],
  good: [GREEN],
  bad: [RED],
  selected: [INVERSE],
  pass: [INVERSE, GREEN],
  fail: [INVERSE, RED],
};

function closing(code: number): number {
  return code >= RED ? 39 : code === INVERSE ? 27 : 22;
}

function escapes(codes: number[]): string {
  return codes.map((code) => `\x1b[${code}m`).join('');
}

export function wantsColour(env: NodeJS.ProcessEnv): boolean {
  return !env.NO_COLOR && env.FORCE_COLOR !== '0' && !/^vt\d|-m(ono)?$/.test(env.TERM ?? '');
}

export function styled(spans: Line, colour: boolean): string {
  let text = '';
  for (const span of spans) {
    const codes = colour ? CODES[span.style] : CODES[span.style].filter((code) => code < RED);
    text += span.text && escapes(codes) + span.text + escapes(codes.map(closing));
  }
  return text;
}
