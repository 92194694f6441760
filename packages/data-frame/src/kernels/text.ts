/** A regular expression as data. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

function everyMatch({ source, flags }: Pattern): RegExp {
  return new RegExp(source, `${flags.replace("g", "")}g`);
}

/** Unlike JavaScript's `split`, it keeps a character whole, and leaves out what the separator's groups capture. */
export function splitter(separator: string | Pattern): (text: string) => string[] {
  if (typeof separator === "string") return (text) => (separator ? text.split(separator) : [...text]);
  const compiled = everyMatch(separator);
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
