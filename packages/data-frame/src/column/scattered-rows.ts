// Taking rows from all over a long column misses the processor's caches at every value. Two takes are then quicker than
// one: the first reads one block of the column after another, and the second reads a few runs, each in order.

const BLOCK_BITS = 18;
const FEWEST_ROWS = 1 << 21;
const SAMPLES = 64;

/** Whether `rows` are many of a long column's, and mostly far from their neighbours. */
export function areScattered(rows: Int32Array, nrow: number): boolean {
  if (nrow < FEWEST_ROWS || 4 * rows.length < nrow) return false;
  let far = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = Math.floor(((rows.length - 1) * sample) / SAMPLES);
    const [row, next] = [rows[at]!, rows[at + 1]!];
    if (row >= 0 && next >= 0 && row >> BLOCK_BITS !== next >> BLOCK_BITS) far++;
  }
  return 2 * far > SAMPLES;
}

/** The rows in order of their blocks, with any -1 first, and the place that each has gone to. */
export function inBlockOrder(rows: Int32Array, nrow: number): { ordered: Int32Array; places: Int32Array } {
  const next = new Int32Array((nrow >> BLOCK_BITS) + 3);
  for (let i = 0; i < rows.length; i++) next[(rows[i]! >> BLOCK_BITS) + 2]!++;
  for (let block = 1; block < next.length; block++) next[block]! += next[block - 1]!;
  const ordered = new Int32Array(rows.length);
  const places = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) ordered[(places[i] = next[(rows[i]! >> BLOCK_BITS) + 1]!++)] = rows[i]!;
  return { ordered, places };
}
