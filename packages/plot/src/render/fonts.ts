import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";

/** A font of the machine that has some of the characters which Arimo lacks. */
export interface OtherFont {
  readonly path: string;
  /** Which font it is, in a file that holds several. */
  readonly member: string | undefined;
  readonly characters: ReadonlySet<string>;
}

/** The text between the tags of a drawing, which is all that is seen. */
export const SHOWN_TEXT: RegExp = /(?<=>)[^<]+(?=<)/g;

/** The characters of a drawing that need a glyph and that not every font has. */
export function unusualCharacters(svg: string): string[] {
  const text = (svg.match(SHOWN_TEXT) ?? []).join("");
  return [...new Set(text.match(/[^\0-\u017f\u2212\s\p{Default_Ignorable_Code_Point}]/gu))];
}

// prettier-ignore
const SCRIPTS = [
  "Arabic", "Armenian", "Bengali", "Devanagari", "Ethiopic", "Georgian", "Gujarati", "Gurmukhi", "Hebrew", "Kannada",
  "Khmer", "Lao", "Malayalam", "Myanmar", "Oriya", "Sinhala", "Tamil", "Telugu", "Thaana", "Thai",
];

/** A free font that has a character. */
function fontFor(character: string): string {
  if (/[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\uff00-\uffef]/u.test(character))
    return "Noto Sans CJK";
  if (/\p{Extended_Pictographic}/u.test(character)) return "Noto Emoji";
  const script = SCRIPTS.find((name) => new RegExp(`\\p{Script=${name}}`, "u").test(character));
  if (script) return `Noto Sans ${script}`;
  return /\p{Sm}/u.test(character)
    ? "Noto Sans Math"
    : /\p{S}/u.test(character)
      ? "Noto Sans Symbols"
      : "the Noto font of its script";
}

/** Says which characters are drawn as boxes, and which fonts have them. */
export function warnOfLacking(lacking: readonly string[], options: WarningOptions): void {
  if (lacking.length === 0) return;
  const code = (character: string): string => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const shown = lacking.slice(0, 5).map((character) => `"${character}" (U+${code(character)})`);
  const listed = shown.join(", ") + (lacking.length > 5 ? ` and ${lacking.length - 5} more` : "");
  const fonts = [...new Set(lacking.map(fontFor))].join(" and ");
  warn(
    options,
    "missing-font",
    `No font was found for ${listed}, so a box is drawn. Install ${fonts}, or save as SVG.`,
  );
}
