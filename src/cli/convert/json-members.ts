/** JSON objects whose long lists are written as they are made. */
import { json } from '../../text/display.js';

type Members = Record<string, unknown>;

function isGenerator(value: object): value is Generator<unknown> {
  return Symbol.iterator in value && !Array.isArray(value);
}

function* valueText(value: unknown, indent: string): Generator<string> {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return yield json(value);
  const inner = `${indent}  `;
  if (!isGenerator(value)) {
    yield '{';
    yield* membersText(value as Members, inner);
    return yield `\n${indent}}`;
  }
  let separator = '';
  yield '[';
  for (const item of value) {
    yield `${separator}\n${inner}${json(item)}`;
    separator = ',';
  }
  yield separator ? `\n${indent}]` : ']';
}

function* membersText(members: Members, indent: string): Generator<string> {
  for (const [i, [key, value]] of Object.entries(members).entries()) {
    yield `${i > 0 ? ',' : ''}\n${indent}${json(key)}: `;
    yield* valueText(value, indent);
  }
}

/** The text of a JSON object that is not empty, with more members before its closing brace. */
export function* withMembers(object: Iterable<string>, members: Members): Generator<string> {
  if (Object.keys(members).length === 0) return yield* object;
  let last = '';
  for (const piece of object) {
    yield last;
    last = piece;
  }
  yield `${last.slice(0, last.lastIndexOf('}')).trimEnd()},`;
  yield* membersText(members, '  ');
  yield '\n}\n';
}
