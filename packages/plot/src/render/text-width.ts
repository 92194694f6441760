import { displayWidth } from "@ogive/display/internal";

/** Helvetica's advance widths from space to tilde, in thousandths of the font's size. Arial and Arimo share them. */
// prettier-ignore
const ADVANCES = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
  667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
  556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];

/** The width of text in pixels. Without a canvas Vega guesses far too wide, and so drops labels that would fit. */
export function textWidth(text: string, fontSize: number, bold = false): number {
  let thousandths = 0;
  for (const character of text)
    thousandths += ADVANCES[character.codePointAt(0)! - 32] ?? [0, 620, 1000][displayWidth(character)] ?? 1000;
  return (thousandths * fontSize * (bold ? 1.08 : 1)) / 1000;
}
