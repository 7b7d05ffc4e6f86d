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

export function readDiagram(text: string) {
  const rows = text.split('\n').map((row) => [...row]);
  const at = (x: number, y: number) => rows[y]?.[x] ?? ' ';
  const seen = new Map<string, number>();
  const see = (x: number, y: number) => seen.set(`${x} ${y}`, (seen.get(`${x} ${y}`) ?? 0) + 1);

  const boxes: {
    x: number;
    y: number;
    right: number;
    name: string;
    accepting: boolean;
    start: boolean;
  }[] = [];
  rows.forEach((row, y) => {
    for (const match of row.join('').matchAll(/[╭╔][─═┴╧]{5,}[╮╗]/g)) {
      const [x, right] = [match.index, match.index + match[0].length - 1];
      const slice = (dy: number) => (rows[y + dy] ?? []).slice(x, right + 1).join('');
      const name = /^[│║┤╢] +([^─-╿]+?) +[│║├╟]$/.exec(slice(1))?.[1].trim();
      if (!name || !/^[╰╚][─═┬╤]+[╯╝]$/.test(slice(2))) continue;
      const start =
        rows[y + 1]
          .slice(Math.max(0, x - 4), x)
          .join('')
          .trimStart() === '──▶';
      boxes.push({ x, y, right, name, accepting: match[0][0] === '╔', start });
      for (let i = x; i <= right; i++) for (const dy of [0, 1, 2]) see(i, y + dy);
      if (start) for (const dx of [1, 2, 3]) see(x - dx, y + 1);
    }
  });
  const boxAt = (x: number, y: number) =>
    boxes.find((b) => x >= b.x && x <= b.right && y >= b.y && y <= b.y + 2);

  const labelOwner = new Map<string, number>();
  const arrows: string[] = [];
  const follow = (x: number, y: number, heading: string) => {
    const from = boxAt(x, y)!.name;
    const labels: string[] = [];
    for (;;) {
      [x, y] = [x + STEPS[heading][0], y + STEPS[heading][1]];
      const character = at(x, y);
      expect(boxAt(x, y), `the line from ${from} runs into a state\n${text}`).toBeUndefined();
      if (isText(character)) {
        let [left, right] = [x, x];
        while (isText(at(left - 1, y))) left--;
        while (isText(at(right + 1, y))) right++;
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
      expect(heading, `the line from ${from} is lost at ${x},${y}\n${text}`).toBeDefined();
    }
    const target = boxAt(x + STEPS[heading][0], y + STEPS[heading][1]);
    arrows.push(`${from} ${labels.join(' and ')} ${target?.name}`);
  };
  rows.forEach((row, y) =>
    row.forEach((character, x) => PORTS[character] && follow(x, y, PORTS[character])),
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
