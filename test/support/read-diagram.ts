/** Reads a drawn diagram as a person would: from its characters alone. */
import { expect } from 'vitest';

const STEPS: Record<string, [number, number]> = { r: [1, 0], d: [0, 1], l: [-1, 0], u: [0, -1] };
const PORTS: Record<string, string> = {
  '├': 'r',
  '╟': 'r',
  '┬': 'd',
  '╤': 'd',
  '┤': 'l',
  '╢': 'l',
  '┴': 'u',
  '╧': 'u',
};
const HEADS: Record<string, string> = { r: '▶', d: '▼', l: '◀', u: '▲' };
const TURNS: Record<string, string> = {
  'r╮': 'd',
  'r╯': 'u',
  'l╭': 'd',
  'l╰': 'u',
  'd╰': 'r',
  'd╯': 'l',
  'u╭': 'r',
  'u╮': 'l',
};
const isText = (character: string) => !/[\s─-╿▶▼◀▲]/.test(character);

/** By heading: the glyphs that a line can go on into. */
const ENTERED: Record<string, string> = { r: '─╮╯', d: '│╰╯', l: '─╭╰', u: '│╭╮' };

interface Box {
  x: number;
  right: number;
  y: number;
  bottom: number;
  name: string;
  accepting: boolean;
}

function* frames(rows: string[][]): Generator<Box> {
  for (const [y, row] of rows.entries()) {
    for (const match of row.join('').matchAll(/[╭╔][─═┴╧]{3,}[╮╗]/g)) {
      const [x, right] = [match.index, match.index + match[0].length - 1];
      const slice = (dy: number) => (rows[y + dy] ?? []).slice(x, right + 1).join('');
      const name = /^[│║┤╢] +([^─-╿]+?) +[│║├╟]$/.exec(slice(1))?.[1].trim();
      if (name && /^[╰╚][─═┬╤]+[╯╝]$/.test(slice(2)))
        yield { x, right, y, bottom: y + 2, name, accepting: match[0][0] === '╔' };
    }
  }
}

function* bracketed(rows: string[][]): Generator<Box> {
  for (const [y, row] of rows.entries()) {
    for (const match of row.join('').matchAll(/\(\( *(q\d+) *\)\)|\( *(q\d+) *\)/g)) {
      const [x, right] = [match.index, match.index + match[0].length - 1];
      yield { x, right, y, bottom: y, name: match[1] ?? match[2], accepting: !!match[1] };
    }
  }
}

export function readDiagram(text: string, style = 'boxes') {
  const compact = style === 'compact';
  const rows = text.split('\n').map((row) => [...row]);
  const at = (x: number, y: number) => rows[y]?.[x] ?? ' ';
  const seen = new Map<string, number>();
  const see = (x: number, y: number) => seen.set(`${x} ${y}`, (seen.get(`${x} ${y}`) ?? 0) + 1);

  const boxCells = new Map<string, Box>();
  const boxAt = (x: number, y: number) => boxCells.get(`${x} ${y}`);
  const boxes = [...(compact ? bracketed : frames)(rows)].map((box) => {
    const [arrow, middle] = [compact ? '─▶' : '──▶', (box.y + box.bottom) / 2];
    const before = rows[middle].slice(Math.max(0, box.x - arrow.length - 1), box.x).join('');
    const start = before.trimStart() === arrow;
    for (let dx = 1; start && dx <= arrow.length; dx++) see(box.x - dx, middle);
    for (let x = box.x; x <= box.right; x++)
      for (let y = box.y; y <= box.bottom; y++) boxCells.set(`${x} ${y}`, (see(x, y), box));
    return { ...box, start };
  });
  const isLabel = (x: number, y: number) => isText(at(x, y)) && !boxAt(x, y);

  const labelOwner = new Map<string, number>();
  const arrows: string[] = [];
  const follow = (x: number, y: number, heading: string) => {
    const from = boxAt(x, y)!.name;
    const labels: string[] = [];
    for (;;) {
      [x, y] = [x + STEPS[heading][0], y + STEPS[heading][1]];
      const character = at(x, y);
      // A compact loop has no arrowhead.
      if (compact && boxAt(x, y)?.name === from) return arrows.push(`${from} ${labels} ${from}`);
      if (boxAt(x, y)) expect.fail(`the line from ${from} runs into a state\n${text}`);
      if (isText(character)) {
        let [left, right] = [x, x];
        while (isLabel(left - 1, y)) left--;
        while (isLabel(right + 1, y)) right++;
        labels.push(rows[y].slice(left, right + 1).join(''));
        for (let i = left; i <= right; i++) labelOwner.set(`${i} ${y}`, (see(i, y), arrows.length));
        x = heading === 'r' ? right : heading === 'l' ? left : x;
        continue;
      }
      see(x, y);
      if (character === HEADS[heading]) break;
      // An upright line passes over one that runs across.
      const straight = character === '│' || (character === '─' && 'rl'.includes(heading));
      if (!straight) heading = TURNS[heading + character];
      if (!heading) expect.fail(`the line from ${from} is lost at ${x},${y}\n${text}`);
    }
    const target = boxAt(x + STEPS[heading][0], y + STEPS[heading][1]);
    arrows.push(`${from} ${labels.join(' and ')} ${target?.name}`);
  };
  rows.forEach((row, y) =>
    row.forEach((character, x) => {
      if (PORTS[character]) follow(x, y, PORTS[character]);
      if (!compact || !boxAt(x, y)) return;
      // A line starts in any cell beside a compact state whose glyph reaches towards it.
      for (const [heading, [dx, dy]] of Object.entries(STEPS)) {
        if (ENTERED[heading].includes(at(x + dx, y + dy)) && !seen.has(`${x + dx} ${y + dy}`))
          follow(x, y, heading);
      }
    }),
  );

  rows.forEach((row, y) =>
    row.forEach((character, x) => {
      const visits = seen.get(`${x} ${y}`) ?? 0;
      const fine = character === ' ' || visits === 1 || (visits === 2 && character === '│');
      if (!fine) expect.fail(`the cell at ${x},${y} is on ${visits} lines\n${text}`);
      const owner = labelOwner.get(`${x} ${y}`);
      for (const dx of owner === undefined ? [] : [-1, 0, 1]) {
        if ((labelOwner.get(`${x + dx} ${y + 1}`) ?? owner) !== owner)
          expect.fail(`labels touch at ${x},${y}\n${text}`);
      }
    }),
  );
  const states = boxes.map(
    ({ name, start, accepting }) => `${start ? '>' : ''}${accepting ? '*' : ''}${name}`,
  );
  return { states: states.sort(), arrows: arrows.sort() };
}
