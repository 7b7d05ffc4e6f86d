/** The text that a piece of TeX sets, as far as names and labels go. */
import { GREEK_MACROS } from '../../tex-letters.js';

/** The bodies of a document's own macros that take no argument, by name. */
export type Macros = ReadonlyMap<string, string>;

const SIGNS = `epsilon ε eps ε Eps ε emptyword ε emptystring ε emptystr ε varphi φ vartheta θ Sigma Σ Gamma Γ
  Delta Δ Theta Θ Lambda Λ Pi Π Phi Φ Psi Ψ Omega Ω emptyset ∅ varnothing ∅ O ∅ cdot · dots … ldots …
  cdots … dotsc … textvisiblespace ␣ sqcup ⊔ to → rightarrow → longrightarrow → mapsto → Rightarrow →
  leftarrow ← mid | vert | textbar | cup ∪ lor ∨ vee ∨ land ∧ wedge ∧ neg ¬ lnot ¬ times × ast * star *
  setminus ∖ backslash \\ textbackslash \\ lbrace { rbrace } langle ⟨ rangle ⟩ prime ' bot ⊥ top ⊤ neq ≠
  ne ≠ textless < textgreater > textunderscore _ textdollar $ colon : slash / Box □ square □ in ∈
  rhd ▷ triangleright ▷ vartriangleright ▷ blacktriangleright ▷ Longrightarrow → hookrightarrow →
  gets ← leftrightarrow ↔ checkmark ✓ bigstar * sharp # diamond ⋄`;
const WORDS = SIGNS.split(/\s+/);
const CHARACTERS = new Map([
  ...GREEK_MACROS,
  ...WORDS.flatMap((word, i): [string, string][] => (i % 2 ? [] : [[word, WORDS[i + 1]]])),
]);
const ACCENTS = new Map(
  [...'\'`^"~'].map((mark, i) => [mark, '\u0301\u0300\u0302\u0308\u0303'[i]]),
);

/** These change only how their text looks. */
const STYLING =
  /^((text|math)(rm|sf|tt|bf|it|sl|sc|up|cal|bb|scr|frak|normal)?|pmb|rm|sf|tt|bf|it|em|emph|[mh]box|ensuremath|bm|boldsymbol|boldmath|tiny|small|(script|footnote|normal)size|[lL]arge|LARGE|[hH]uge|(display|text|script)style|\w+(family|series|shape)|left|right|[bB]igg?[lr]?|s(ub|hort)stack|makecell|centering|(math)?strut|operatorname|underline|xspace|relax)$/;
/** These are dropped with their first argument, which is no text. */
const SETTINGS =
  /\\(?:begin\{(?:array|tabular)\}(?:\[\w\])?|(?:text|cell)?color(?:\[\w+\])?|begin|end|[hv]space\*?|[hv]?phantom|scalebox|parbox)\s*\{[^{}]*\}|(?<=\\(?:shortstack|makecell))\[\w\]/g;
const TOKEN =
  /\\texttt\{U\+([\dA-F]{4,6})\}|\\char(\d{1,3})|\$_(\d)\$|\$'\$|\\\\(?:\[[^\]]{0,20}\])?|\\(['`^"~])\{?([a-zA-Z])\}?|\\([a-zA-Z]+) *|\\([^])|[{}$_^~&]/g;
const MAX_EXPANSIONS = 3;
/** Macros that name each other grow fast, and no real label is this long. */
const MAX_LENGTH = 150;

function expanded(tex: string, macros: Macros): string {
  for (let round = 0; round < MAX_EXPANSIONS && macros.size > 0; round++) {
    if (tex.length > MAX_LENGTH) break;
    tex = tex.replace(/\\([a-zA-Z]+|[^])/g, (all, name: string) => {
      const body = macros.get(name);
      return body === undefined ? all : `{${body}}`;
    });
  }
  return tex;
}

function setBy([all, hex, code, subscript, accent, letter, macro, sign]: RegExpExecArray): string {
  if (hex) return parseInt(hex, 16) > 0x10ffff ? all : String.fromCodePoint(parseInt(hex, 16));
  if (code) return String.fromCharCode(Number(code));
  if (subscript) return '₀₁₂₃₄₅₆₇₈₉'[Number(subscript)];
  if (accent) return (letter + ACCENTS.get(accent)).normalize('NFC');
  if (macro === 'newline' || macro === 'atop' || all.startsWith('\\\\')) return '\n';
  if (/^(q?quad|(en|thin)?space)$/.test(macro ?? '') || all === '~' || all === '&') return ' ';
  if (macro) return CHARACTERS.get(macro) ?? (STYLING.test(macro) ? '' : `\\${macro}`);
  if (sign) return '()!/'.includes(sign) ? '' : ',;: '.includes(sign) ? ' ' : sign;
  return all === "$'$" ? '′' : '';
}

/** `$q_{10}$` is `q10`, and `\\` starts a line. A macro that is not known stays as it is written. */
export function textOfTex(tex: string, macros: Macros = new Map()): string {
  const plain = expanded(tex, macros)
    .replace(/[ \t\n]+/g, ' ')
    .replace(/ ?\\nodepart ?\{\w+\} ?/g, ',')
    .replace(SETTINGS, '');
  let [text, end] = ['', 0];
  for (const token of plain.matchAll(TOKEN)) {
    text += plain.slice(end, token.index) + setBy(token);
    end = token.index + token[0].length;
  }
  return (text + plain.slice(end)).replace(/ {2,}/g, ' ').trim();
}
