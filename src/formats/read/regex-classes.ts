/** Classes and escapes mean what they do in JavaScript, so regexpp reads them. */
import { RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import type { AST } from '@eslint-community/regexpp';
import { NoAlphabetError } from '../../automaton/errors.js';
import type { Draft } from '../draft.js';
import { characterRange, classOf } from '../labels.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';
import { ESCAPE_HINT, POSIX_CLASSES, SYNTAX_HINT } from './regex-spellings.js';

const NAMED_SETS = { digit: '0-9', word: '0-9A-Z_a-z', space: ' \t\n\r\f\v' };

export function unsupported({ text, at }: Located, { source }: Draft, hint = SYNTAX_HINT): Error {
  return source.error(at, `${cited(text)} is not supported`, hint);
}

/** The alphabet without `excluded`. `piece` is what asks for it. */
export function allBut(excluded: Iterable<string>, piece: Located, draft: Draft): string[] {
  const { alphabet } = draft.options;
  const out = new Set(excluded);
  if (alphabet) return alphabet.filter((symbol) => !out.has(symbol));
  const message = `${cited(piece.text)} stands for any symbol, and no alphabet is known`;
  const dot = piece.text === '.' ? ' If the dot means concatenation, leave it out.' : '';
  const hint = `Give one, as in --alphabet ab.${dot}`;
  throw new NoAlphabetError(draft.source.diagnostic(piece.at, message, hint));
}

/** JavaScript lets a backslash protect only its own operators. Here it protects any mark. */
function inJavaScript(text: string): string {
  return text.replace(/\\(.)|(?<!^)\[:(\w+):\]/gsu, (all, escaped?: string, name?: string) => {
    if (escaped === undefined) return POSIX_CLASSES.get(name ?? '') ?? all;
    return /[a-z\d]/i.test(escaped) ? all : `\\u{${escaped.codePointAt(0)?.toString(16)}}`;
  });
}

function parsed(piece: Located, draft: Draft): AST.Element {
  const syntax = inJavaScript(piece.text);
  try {
    const tree = new RegExpParser().parsePattern(syntax, 0, syntax.length, { unicode: true });
    return tree.alternatives[0].elements[0];
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    if (piece.text.startsWith('\\')) {
      throw unsupported(
        piece,
        draft,
        'A letter or digit needs no backslash, and \\\\ is a backslash.',
      );
    }
    const cause = error.message.slice(error.message.lastIndexOf(': ') + 2).toLowerCase();
    throw draft.source.error(piece.at, `this is not a regular expression: ${cause}`, ESCAPE_HINT);
  }
}

/** The symbols that one class, such as `[a-z]`, or one escape, such as `\d` or `\x41`, stands for. */
export function symbolsOfClass(piece: Located, draft: Draft): string[] {
  const character = ({ value }: AST.Character): string => String.fromCodePoint(value);
  const symbolsOf = (node: AST.Element | AST.CharacterClassElement): string[] => {
    if (node.type === 'Character') return [character(node)];
    if (node.type === 'CharacterClassRange') {
      return characterRange(character(node.min), character(node.max));
    }
    if (node.type === 'CharacterClass') {
      const members = new Set<string>();
      for (const item of node.elements) for (const symbol of symbolsOf(item)) members.add(symbol);
      return node.negate ? allBut(members, piece, draft) : [...members];
    }
    if (node.type !== 'CharacterSet' || node.kind === 'property' || node.kind === 'any') {
      throw unsupported(piece, draft);
    }
    const members = classOf(NAMED_SETS[node.kind]);
    return node.negate ? allBut(members, piece, draft) : members;
  };
  return symbolsOf(parsed(piece, draft));
}
