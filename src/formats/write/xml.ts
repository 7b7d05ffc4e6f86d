import { replaceUnsafe } from '../../text/display.js';

/** XML 1.0 has no way to write most control characters. */
export function fitsXml(text: string): boolean {
  return !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text);
}

/** For element content or an attribute. A leading accent is spelled out, lest it join the `>`. */
export function xml(text: string): string {
  const entity = (code: number): string => `&#${code};`;
  return replaceUnsafe(
    text.replace(/[&<>"]|^\p{M}/gu, (c) => entity(c.codePointAt(0) ?? 0)),
    entity,
  );
}
