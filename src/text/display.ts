/** The one door through which text passes on its way to a terminal. */

// Controls, line and paragraph separators, direction overrides, invisible spaces, lone surrogates.
const UNSAFE =
  /[\p{Cc}\p{Cs}\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff\ufff9-\ufffb]/gu;
const PLAIN = /^[ -~]*$/;
const NAMED = new Map([
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

// Pairs of a glyph and its spelling. Lines, arrowheads and bars keep their width of one cell.
const SPELLINGS = `ε eps λ lambda δ d Σ Sigma ∅ {} ∞ inf ∪ U ∈ in ′ ' ″ '' ⟨ < ⟩ > × x … ... · - ␣ _
  → -> ← <- ↑ Up ↓ Down ≈ ~ ≠ != ≡ == ≤ <= ≥ >= – - — - ’ ' “ " ” " ⁺ ^+ ✓ + ✗ x • * ● @ ■ ! ○ o
  ▲ ^ ▼ v ▶ > ◀ < ▸ > ‹ < › > █ # ░ . ▁ _ ▂ . ▃ , ▄ - ▅ = ▆ + ▇ *
  ─ - │ | ╭ + ╮ + ╰ + ╯ + ┌ + ┐ + └ + ┘ + ├ + ┤ + ┬ + ┴ + ┼ + ═ = ║ H ╔ # ╗ # ╚ # ╝ #
  ╟ H ╢ H ╤ + ╧ + ━ = ┃ # ┏ # ┓ # ┗ # ┛ # ┳ # ┣ # ∩ & ₀ _0 ₁ _1 ₂ _2 ₃ _3 ₄ _4 ₅ _5 ₆ _6 ₇ _7 ₈ _8 ₉ _9`.split(
  /\s+/,
);
const ASCII = new Map(SPELLINGS.flatMap((glyph, i) => (i % 2 ? [] : [[glyph, SPELLINGS[i + 1]]])));

// Like the locale that it follows, this is a property of the process, set once at start-up.
let asciiOnly = false;

export function setAscii(on: boolean): void {
  asciiOnly = on;
}

export function isAscii(): boolean {
  return asciiOnly;
}

function escaped(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const hex = code.toString(16);
  return NAMED.get(character) ?? (code < 0x100 ? `\\x${hex.padStart(2, '0')}` : `\\u{${hex}}`);
}

/** `text` with every character that a terminal would act on, or hide, spelled as an escape. */
export function visible(text: string): string {
  return PLAIN.test(text) ? text : text.replace(UNSAFE, escaped);
}

/** One line as this terminal can show it: `visible`, and spelled in ASCII where that is set. */
export function display(text: string): string {
  if (!asciiOnly) return visible(text);
  return text.replace(/[^ -~]/gu, (character) => ASCII.get(character) ?? escaped(character));
}

/** JSON with nothing in it that a terminal would act on. It parses to the same value. */
export function json(value: unknown): string {
  const text = JSON.stringify(value);
  if (PLAIN.test(text)) return text;
  return text.replace(asciiOnly ? /[^ -~]/g : UNSAFE, (unit) => {
    return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** `text` with each unsafe character in a format's own spelling. */
export function replaceUnsafe(text: string, spell: (code: number) => string): string {
  return text.replace(UNSAFE, (character) => spell(character.charCodeAt(0)));
}
