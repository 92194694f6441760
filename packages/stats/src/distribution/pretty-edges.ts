/** `multiple` times a power of ten, as the double nearest to that decimal. */
function decimal(multiple: number, exponent: number): number {
  return Number(`${multiple}e${exponent}`);
}

/**
 * About `bins` equal bins that cover a range, with a width of 1, 2 or 5 times a power of ten. The preference for
 * wider bins is the one that R documents for `pretty`.
 */
export function prettyEdges(min: number, max: number, bins: number): number[] {
  const cell = Math.max(max / bins - min / bins, 8 * Number.EPSILON * Math.max(-min, max), 1e-300);
  const exponent = Math.floor(Math.log10(cell));
  const base = decimal(1, exponent);
  let step = 1;
  for (const [wider, bias] of [
    [2, 1.5],
    [5, 2.75],
    [10, 1.5],
  ] as const) {
    if (wider * base - cell < bias * (cell - step * base)) step = wider;
  }
  const width = step * base;
  const first = Math.floor(min / width + 1e-10);
  const count = Math.max(1, Math.ceil(max / width - 1e-10) - first);
  return Array.from({ length: count + 1 }, (_, i) => decimal((first + i) * step, exponent));
}
