import { isAscii, replaceUnsafe } from '../../text/display.js';

/** XML 1.0 has no way to write most control characters. */
export function fitsXml(text: string): boolean {
  return !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text);
}

/** Spells out what a terminal would act on; where only ASCII is wanted, all the rest too. */
export function withEntities(text: string, entity: (code: number) => string): string {
  const safe = replaceUnsafe(text, entity);
  return isAscii() ? safe.replace(/[^ -~]/gu, (c) => entity(c.codePointAt(0) ?? 0)) : safe;
}

/** For element content or an attribute. A leading accent is spelled out, lest it join the `>`. */
export function xml(text: string): string {
  const entity = (code: number): string => `&#${code};`;
  return withEntities(
    text.replace(/[&<>"]|^\p{M}/gu, (c) => entity(c.codePointAt(0) ?? 0)),
    entity,
  );
}
