/**
 * How each style looks. Only the basic colours are used, on the terminal's own background, and
 * neither yellow, blue, black nor white, each of which vanishes on some. Bold is not combined
 * with cyan, which would brighten it past reading on white.
 */
import chalk from 'chalk';
import type { Line, Style } from '../text/line.js';

/** These are props of Ink's `Text`. */
interface TextLook {
  readonly bold?: boolean;
  readonly dimColor?: boolean;
  readonly inverse?: boolean;
  readonly color?: 'red' | 'green' | 'magenta' | 'cyan';
}

const LOOKS: Record<Style, TextLook> = {
  plain: {},
  dim: { dimColor: true },
  strong: { bold: true },
  live: { color: 'cyan' },
  fresh: { bold: true, color: 'magenta' },
  good: { color: 'green' },
  bad: { color: 'red' },
  selected: { inverse: true },
  pass: { inverse: true, color: 'green' },
  fail: { inverse: true, color: 'red' },
};

// Ink styles through chalk, which would drop bold and inverse too under CI or an unknown TERM.
chalk.level = 1;

export function wantsColour(env: NodeJS.ProcessEnv): boolean {
  return !env.NO_COLOR && env.FORCE_COLOR !== '0' && !/^vt\d|-m(ono)?$/.test(env.TERM ?? '');
}

export function lookOf(style: Style, colour: boolean): TextLook {
  return colour ? LOOKS[style] : { ...LOOKS[style], color: undefined };
}

/** A line with escape codes, as `Text` would write it. */
export function styled(spans: Line, colour: boolean): string {
  const painted = spans.map(({ text, style }) => {
    const { bold, dimColor, inverse, color } = lookOf(style, colour);
    const brushes = [
      bold && chalk.bold,
      dimColor && chalk.dim,
      inverse && chalk.inverse,
      color && chalk[color],
    ];
    return brushes.reduce((inner: string, brush) => (brush ? brush(inner) : inner), text);
  });
  return painted.join('');
}
