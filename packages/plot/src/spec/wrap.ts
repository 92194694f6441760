import { textWidth } from "../render/text-width.ts";

/** The size of a label, and the distance between its lines. */
export const LABEL_SIZE = 12;
export const LINE_HEIGHT = 14;

/** A line may end after a space, a hyphen, a slash or an underscore, and after any character of Chinese or Japanese. */
const WORD = /[^\s\-/_\u3000-\u9fff]*(?:[-/_]+|[\u3000-\u9fff])?\s*/gu;

function wordsOf(text: string): string[] {
  // Neither a date nor a negative number is broken at its dash.
  return text.split(/(?<=\s)(?=\S)/).flatMap((word) => (/^\W*\d/.test(word) ? word : word.match(WORD)!));
}

/** The pixels across the longest part of a text that cannot be broken. */
export function widestWord(text: string): number {
  return wordsOf(text).reduce((widest, word) => Math.max(widest, textWidth(word.trim(), LABEL_SIZE)), 0);
}

/** A text as lines of at most `width` pixels, with nothing left out. Only a word that is longer sticks out. */
export function wrap(text: string, width: number, fontSize: number = LABEL_SIZE): string[] {
  const lines = [""];
  for (const word of wordsOf(text)) {
    const longer = lines.at(-1)! + word;
    if (lines.at(-1) === "" || textWidth(longer.trim(), fontSize) <= width) lines[lines.length - 1] = longer;
    else if (word !== "") lines.push(word);
  }
  return lines.map((line) => line.trim());
}

/** A text wrapped at `width`, or as much wider as it takes to have at most `most` lines. */
export function wrapWithin(text: string, width: number, most: number, fontSize: number = LABEL_SIZE): string[] {
  const lines = wrap(text, width, fontSize);
  return lines.length <= Math.max(1, most) ? lines : wrapWithin(text, width * 1.1 + 1, most, fontSize);
}

/** The width at which a label beside an axis or in a legend is wrapped. */
export const LABEL_WIDTH = 240;
/** The same for a label that slants under an axis. */
export const SLANTED_WIDTH = 180;
