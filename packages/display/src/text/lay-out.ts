import { type Alignment, displayWidth, graphemes, pad, truncate, widest } from "./width.ts";

/** A column of escaped lines, headings included. */
export interface TextColumn {
  readonly lines: readonly string[];
  readonly align: Alignment;
}

/** Columns of escaped text side by side, as lines with no trailing space. */
export function layOut(columns: readonly TextColumn[], gap = "  "): string[] {
  const padded = columns.map(({ lines, align }) => {
    const width = widest(lines);
    return lines.map((line) => pad(line, width, align));
  });
  return (padded[0] ?? []).map((_, row) =>
    padded
      .map((lines) => lines[row])
      .join(gap)
      .trimEnd(),
  );
}

/** Words joined by spaces into lines of at most `width`. */
export function wrapWords(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && displayWidth(`${lines.at(-1)} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(truncate(word, Math.max(1, width)));
  }
  return lines;
}

/** A space, unless it is before a short bracket or inside one, as in `n (%)` and `[Q1, Q3]`. */
const SPACE = / (?!\(.{1,2}\)|[^ ([]{1,3}[)\]])/;

/** Text in lines of at most `width`, with nothing lost: a word that is too long goes on in the next line. */
export function breakText(text: string, width: number, measure: (text: string) => number = displayWidth): string[] {
  if (measure(text) <= width) return [text];
  const lines: string[] = [];
  for (const word of text.split(SPACE)) {
    if (lines.length > 0 && measure(`${lines.at(-1)} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else if (measure(word) <= width) lines.push(word);
    else {
      lines.push("");
      for (const grapheme of graphemes(word)) {
        if (lines.at(-1) && measure(lines.at(-1) + grapheme) > width) lines.push("");
        lines[lines.length - 1] += grapheme;
      }
    }
  }
  return lines;
}

/** Text broken at spaces into lines of at most `width`. */
export function wrapText(text: string, width: number): string[] {
  return wrapWords(text.split(" "), width);
}
