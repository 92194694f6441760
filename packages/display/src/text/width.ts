import { eastAsianWidth } from "get-east-asian-width";

let segmenter: Intl.Segmenter | undefined;

function isPlain(text: string): boolean {
  return /^[ -~\u00a0-\u00ac\u00ae-\u02ff…─▁-█]*$/.test(text);
}

export function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter("en");
  for (const { segment } of segmenter.segment(text)) yield segment;
}

function graphemeWidth(grapheme: string): number {
  if (/^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u.test(grapheme)) return 2;
  if (/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(grapheme)) return 0;
  // Spacing marks and half-width voicing marks join the character before them, yet take a cell of their own.
  const spacing = grapheme.match(/(?!^)[\p{Mc}\uff9e\uff9f]/gu)?.length ?? 0;
  return eastAsianWidth(grapheme.codePointAt(0)!) + spacing;
}

/** How many terminal cells escaped text takes (Unicode Standard Annex 11). */
export function displayWidth(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (const grapheme of graphemes(text)) width += graphemeWidth(grapheme);
  return width;
}

export function widest(lines: readonly string[]): number {
  return lines.reduce((most, line) => Math.max(most, displayWidth(line)), 0);
}

export type Alignment = "left" | "right";

export function pad(text: string, width: number, align: Alignment = "left"): string {
  const spaces = " ".repeat(Math.max(0, width - displayWidth(text)));
  return align === "left" ? text + spaces : spaces + text;
}

/** Text cut to `width` cells, ending in an ellipsis if any of it is lost. */
export function truncate(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  let kept = "";
  let room = width - 1;
  for (const grapheme of graphemes(text)) {
    room -= graphemeWidth(grapheme);
    if (room < 0) break;
    kept += grapheme;
  }
  return `${kept}…`;
}

/** The width of the terminal on standard output, or else of `COLUMNS`, or else 80. */
export function terminalWidth(): number {
  const host = (globalThis as { process?: { stdout?: { columns?: number }; env?: { COLUMNS?: string } } }).process;
  const width = host?.stdout?.columns || Number(host?.env?.COLUMNS);
  return width >= 1 ? Math.floor(width) : 80;
}
