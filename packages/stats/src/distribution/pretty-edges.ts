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
  const edgeAt = (multiple: number): number => decimal(multiple * step, exponent);
  let first = Math.floor(min / width + 1e-10);
  let last = Math.max(first + 1, Math.ceil(max / width - 1e-10));
  // Under a large offset the divisions are too coarse to tell whether the edges cover the range.
  while (edgeAt(first) - min > 1e-8 * width) first--;
  while (max - edgeAt(last) > 1e-8 * width) last++;
  return Array.from({ length: last - first + 1 }, (_, i) => edgeAt(first + i));
}
