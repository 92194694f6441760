import { compilePattern, type Pattern } from "./pattern.ts";

/** The text itself where each code unit is a code point, and otherwise a list of its code points. */
export function codePoints(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

export function extractor(pattern: Pattern, group: number | string): (text: string) => string | null {
  const compiled = compilePattern(pattern);
  return (text) => {
    compiled.lastIndex = 0;
    const match = compiled.exec(text);
    return (typeof group === "string" ? match?.groups![group] : match?.[group]) ?? null;
  };
}

export function matchCounter(pattern: string | Pattern): (text: string) => number {
  if (typeof pattern === "string")
    return (text) => (pattern ? text.split(pattern).length - 1 : codePoints(text).length);
  const compiled = compilePattern(pattern, true);
  return (text) => text.match(compiled)?.length ?? 0;
}

/** The fill, repeated and cut to `width` code points. */
export function padding(fill: string, width: number): string {
  const characters = [...fill];
  return fill.repeat(width / characters.length) + characters.slice(0, width % characters.length).join("");
}

/** An apostrophe or a point between letters does not end a word (Unicode Standard Annex 29). */
const WORD = /([\p{L}\p{N}])(?:[\p{L}\p{N}\p{M}_]|(?<=[\p{L}\p{M}])['’.](?=\p{L}))*/gu;

export function titleCase(text: string): string {
  return text.toLowerCase().replace(WORD, (word, first: string) => {
    // A letter such as ß becomes two, of which only the first is a capital.
    const [capital, ...rest] = first.toUpperCase();
    return capital! + rest.join("").toLowerCase() + word.slice(first.length);
  });
}

/** Unlike JavaScript's `split`, it keeps a character whole, and leaves out what the separator's groups capture. */
export function splitter(separator: string | Pattern): (text: string) => string[] {
  if (typeof separator === "string") return (text) => (separator ? text.split(separator) : [...text]);
  const compiled = compilePattern(separator, true);
  return (text) => {
    const pieces: string[] = [];
    let start = 0;
    for (const { 0: found, index } of text.matchAll(compiled)) {
      if (!found && (index === start || index === text.length || text.codePointAt(index - 1)! > 0xffff)) continue;
      pieces.push(text.slice(start, index));
      start = index + found.length;
    }
    pieces.push(text.slice(start));
    return pieces;
  };
}
