/** The line of each row. A block of rows on consecutive lines costs one number. */
export class LineMap {
  readonly #blocks: { firstRow: number; lines: number | Int32Array }[] = [];
  #rows = 0;

  get rows(): number {
    return this.#rows;
  }

  add(lines: Int32Array, count: number): void {
    const consecutive = lines[count - 1]! - lines[0]! === count - 1;
    this.#blocks.push({ firstRow: this.#rows, lines: consecutive ? lines[0]! : lines.slice(0, count) });
    this.#rows += count;
  }

  lineOf(row: number): number {
    const { firstRow, lines } = this.#blocks.findLast((block) => block.firstRow <= row)!;
    return typeof lines === "number" ? lines + row - firstRow : lines[row - firstRow]!;
  }
}
