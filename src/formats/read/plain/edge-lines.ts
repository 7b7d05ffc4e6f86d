/** Lines that each give one source and one move, in some order. */
import { arrowIn, GLUED, isNumber, plainField } from './fields.js';
import type { Field, Line } from './fields.js';
import { row } from './rows.js';
import type { Row } from './rows.js';

const DASHED = /^(\w+)[-. ](\S)[-.](\w+)$|^(\w+)-(\w+) (\S)$/;

/** The fields, with `0a1` and `p a-q` cut in three, and a symbol that is left out as `''`. */
function spread({ fields, gaps, text }: Line): readonly Field[] {
  const [first, second] = fields;
  if (fields.length === 2) {
    const nothing = plainField('', second.at);
    if (/^[,;:|]([,;|]|-*[>→=])/.test(gaps[1]) || /\t\t/.test(text))
      return [first, nothing, second];
    if (/^[,;|]$/.test(gaps[2]) && gaps[1] === gaps[2]) return [first, second, nothing];
    if (/[>→=]|\{\}|\[\]/.test(gaps[2])) return [first, second, plainField('∅', second.at)];
  }
  const joined = fields.length < 3 ? fields.map((field) => field.text).join(' ') : '';
  const glued = GLUED.exec(joined) ?? DASHED.exec(joined);
  return glued
    ? glued
        .slice(1)
        .filter(Boolean)
        .map((part) => plainField(part, first.at))
    : fields;
}

/** Without the name of the function in `δ(p, a) = q`. */
function unnamed(line: Line): Line {
  const isCall = line.fields.length > 2 && line.gaps[0] === '' && /^[([]$/.test(line.gaps[1]);
  const isNamed = isCall && /^(δ|Δ|∂|\\?delta|[dft])['′]?$/i.test(line.fields[0].text);
  return isNamed ? { ...line, fields: line.fields.slice(1), gaps: line.gaps.slice(1) } : line;
}

export function fromSymbolTo(whole: Line): Row | undefined {
  const line = unnamed(whole);
  const [fields, arrow] = [spread(line), arrowIn(line)];
  // In `0 -> 1 : 0` the arrow says which is the target.
  if (arrow === 1 && /[:[(]/.test(line.gaps[2] ?? '')) return undefined;
  const cut = line.fields.length > 2 && arrow > 2 && arrow < fields.length ? arrow : 2;
  return row(fields[0], fields.slice(1, cut), fields.slice(cut));
}

export function fromSymbolsTo(line: Line): Row | undefined {
  const { fields } = line;
  const symbols = fields.slice(1, -1);
  const areDistinct = new Set(symbols.map(({ text }) => text)).size === symbols.length;
  return arrowIn(line) < 0 && areDistinct ? row(fields[0], symbols, fields.slice(-1)) : undefined;
}

export function fromToSymbol(line: Line): Row | undefined {
  const fields = spread(line).filter(
    (field, i) => i !== 2 || !/^(label|on|with)$/.test(field.text),
  );
  const [from, to, ...symbols] = fields[1]?.text === '' ? [] : fields;
  return to && (arrowIn(line) < 2 || !line.gaps.join('').includes('>'))
    ? row(from, symbols, [to])
    : undefined;
}

export function symbolFromTo(line: Line): Row | undefined {
  const { fields } = line;
  return arrowIn(line) === 1 || (arrowIn(line) < 0 && fields.length > 3)
    ? undefined
    : row(fields[1], fields.slice(0, 1), fields.slice(2));
}

export function countedTargets({ fields }: Line): Row | undefined {
  const [from, symbol, count, ...targets] = fields;
  const isCounted = count && isNumber(count.text) && Number(count.text) === targets.length;
  return isCounted ? { from, moves: [{ symbols: [symbol], targets }] } : undefined;
}
