import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Draft } from '../draft.js';
import { readShape } from './shapes.js';
import { TreeBuilder } from './tree.js';

export function read(draft: Draft): void {
  const { source } = draft;
  // Pasted JSON is often indented with no-break spaces.
  const text = source.text.includes('\u00a0')
    ? source.text.replace(/"(?:[^"\\\n]|\\.)*"|\u00a0/g, (found) =>
        found.length > 1 ? found : ' ',
      )
    : source.text;
  const tree = new TreeBuilder(source);
  const close = (): void => void tree.close();
  visit(
    text,
    {
      onObjectBegin: (at) => void tree.open('map', at),
      onArrayBegin: (at) => void tree.open('list', at),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (key, at) =>
        void tree.add({ kind: 'scalar', text: key, at, isNull: false }),
      onLiteralValue: (value: unknown, at, length) => {
        const written = typeof value === 'string' ? value : text.slice(at, at + length);
        tree.add({ kind: 'scalar', text: written, at, isNull: value === null });
      },
      onError: (code, at) => {
        const cause = printParseErrorCode(code)
          .replace(/\B(?=[A-Z])/g, ' ')
          .toLowerCase();
        const hint = 'Names go in double quotes, with commas between items.';
        throw source.error(at, `this is not valid JSON: ${cause}`, hint);
      },
    },
    { allowTrailingComma: true },
  );
  readShape(tree.roots[0], draft);
}
