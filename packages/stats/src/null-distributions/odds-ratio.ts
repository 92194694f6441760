/** The chances of a 2 x 2 table's first cell, from `first` on. Those too small for a double are left out. */
export interface CellChances {
  first: number;
  chances: Float64Array;
}

/** The totals of the first row, the first column and the whole table. */
export interface FixedMargins {
  row: number;
  column: number;
  total: number;
}

/** The standard deviation of the first cell in a table of about two billion cases. */
const MOST_SPREAD = 1e4;

export function cellRange({ row, column, total }: FixedMargins): [least: number, most: number] {
  return [Math.max(0, row + column - total), Math.min(row, column)];
}

/**
 * Fisher's noncentral hypergeometric distribution, by ratios outwards from its mode (Liao and Rosen 2001), as far as
 * chances that are `smallest` times the mode's.
 */
export function cellChances(margins: FixedMargins, oddsRatio: number, smallest = 1e-305): CellChances {
  const { row, column, total } = margins;
  if ((row * (total - row) * column * (total - column)) / total ** 3 > MOST_SPREAD ** 2)
    throw new RangeError("The table is too large for an exact p-value. Use chiSquareTest.");
  const [least, most] = cellRange(margins);
  const nextRatio = (k: number): number =>
    (oddsRatio * (row - k) * (column - k)) / ((k + 1) * (total - row - column + k + 1));
  let [mode, high] = [least, most];
  while (mode < high) {
    const middle = Math.floor((mode + high) / 2);
    if (nextRatio(middle) > 1) mode = middle + 1;
    else high = middle;
  }
  const below: number[] = [];
  const above = [1];
  for (let k = mode, term = 1; k > least && term > smallest; k--) below.push((term /= nextRatio(k - 1)));
  for (let k = mode, term = 1; k < most && term > smallest; k++) above.push((term *= nextRatio(k)));
  const terms = Float64Array.from(below.reverse().concat(above));
  const sum = terms.reduce((a, b) => a + b);
  return { first: mode - below.length, chances: terms.map((term) => term / sum) };
}

/** The expectation of `f`, which is given a cell's count and its chance. */
export function expectation(
  { first, chances }: CellChances,
  f: (count: number, chance: number) => number | boolean,
): number {
  return chances.reduce((total, chance, i) => total + chance * Number(f(first + i, chance)), 0);
}
