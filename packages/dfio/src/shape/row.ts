/** A row near the top or the bottom of a sheet, as text. */
export interface Row {
  /** Each cell without its padding, or null where it is empty. */
  readonly cells: readonly (string | null)[];
  /** Which cells were put in quotes on purpose, and so are data whatever they look like. */
  readonly guarded?: readonly boolean[];
}

/** How many cells have content. */
export function filled({ cells }: Row): number {
  let count = 0;
  for (const cell of cells) if (cell !== null) count++;
  return count;
}

export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => cell === null);
}

/** The position after the last cell with content. */
export function extent({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== null) + 1;
}

/** Whether the first cell with content matches, and is not guarded by quotes. */
export function opensWith({ cells, guarded }: Row, pattern: RegExp): boolean {
  const first = cells.findIndex((cell) => cell !== null);
  return first >= 0 && !guarded?.[first] && pattern.test(cells[first]!);
}

/** The commonest of the numbers of cells, where a row counts once for each of its cells. Ties go to the earlier. */
export function usualSize(sizes: readonly number[]): number {
  const weights = new Map<number, number>();
  for (const size of sizes) if (size > 1) weights.set(size, (weights.get(size) ?? 0) + size);
  let best = 1;
  for (const [size, weight] of weights) if (weight > (weights.get(best) ?? 0)) best = size;
  return best;
}
