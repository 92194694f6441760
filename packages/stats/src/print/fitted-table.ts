import { displayWidth, layOut, type TextColumn, truncate } from "@ogive/display/internal";

/** A column of text with its heading first. */
export interface Cells extends TextColumn {
  /** Whether its numbers are to line up at the decimal point, if there is room. */
  readonly decimal?: boolean;
}

export function widthOf({ lines }: TextColumn): number {
  return lines.reduce((most, line) => Math.max(most, displayWidth(line)), 0);
}

export function totalWidth(columns: readonly TextColumn[], gap = 2): number {
  return columns.reduce((total, column) => total + gap + widthOf(column), -gap);
}

export function cutTo(column: TextColumn, width: number): TextColumn {
  return { ...column, lines: column.lines.map((line) => truncate(line, Math.max(1, width))) };
}

/** The column with spaces after each number, so that the decimal points line up. */
export function decimalAligned(column: Cells): Cells {
  if (!column.decimal) return column;
  const [heading, ...cells] = column.lines;
  const fraction = (cell: string): number => /[.e].*/.exec(cell)?.[0].length ?? 0;
  const longest = cells.reduce((most, cell) => Math.max(most, fraction(cell)), 0);
  return { ...column, lines: [heading!, ...cells.map((cell) => cell + " ".repeat(longest - fraction(cell)))] };
}

/** Blocks of lines that fit `width`, each with the `stub` columns at its left and as many of the others as fit. */
export function wrappedBlocks(stub: readonly TextColumn[], columns: readonly TextColumn[], width: number): string[][] {
  const blocks: TextColumn[][] = [[]];
  for (const column of columns) {
    const block = blocks.at(-1)!;
    if (block.length > 0 && totalWidth([...stub, ...block, column]) > width) blocks.push([column]);
    else block.push(column);
  }
  // A number with its end cut off would be misread, so it is the stub that gives way.
  return blocks.map((block) => {
    const room = width - totalWidth(block) - 2;
    return layOut([
      ...(totalWidth(stub) > room
        ? stub.map((column) => cutTo(column, Math.floor((room + 2) / stub.length) - 2))
        : stub),
      ...block,
    ]);
  });
}

/** Text broken at spaces into lines of at most `width`. */
export function wrapText(text: string, width: number): string[] {
  return wrapWords(text.split(" "), width);
}

export function wrapWords(words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    if (lines.length > 0 && displayWidth(`${lines.at(-1)} ${word}`) <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(truncate(word, Math.max(1, width)));
  }
  return lines;
}
