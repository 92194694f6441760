/** Compressed rows: row i has the entries from `starts[i]` up to `starts[i + 1]`, by ascending column, none zero. */
export interface Compressed {
  readonly rows: number;
  readonly cols: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** A stable counting sort: where each key's run starts, and the positions of the keys in sorted order. */
export function sortByKey(keys: Int32Array, keyCount: number): { starts: Int32Array; order: Int32Array } {
  const starts = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k]! + 1]!++;
  for (let key = 0; key < keyCount; key++) starts[key + 1]! += starts[key]!;
  const next = starts.slice();
  const order = new Int32Array(keys.length);
  for (let k = 0; k < keys.length; k++) order[next[keys[k]!]!++] = k;
  return { starts, order };
}

/** Compresses entries given in any order. Those in the same place are added, and zeros are dropped. */
export function compress(
  rows: number,
  cols: number,
  rowOf: Int32Array,
  columnOf: Int32Array,
  valueOf: Float64Array,
): Compressed {
  const { starts, order } = sortByKey(rowOf, rows);
  const columns = new Int32Array(order.length);
  const values = new Float64Array(order.length);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const [start, end] = [starts[i]!, starts[i + 1]!];
    let sorted = true;
    for (let k = start + 1; k < end && sorted; k++) sorted = columnOf[order[k - 1]!]! <= columnOf[order[k]!]!;
    if (!sorted) order.subarray(start, end).sort((p, q) => columnOf[p]! - columnOf[q]!);
    starts[i] = count;
    for (let k = start; k < end;) {
      const column = columnOf[order[k]!]!;
      let sum = 0;
      for (; k < end && columnOf[order[k]!] === column; k++) sum += valueOf[order[k]!]!;
      if (sum === 0) continue;
      columns[count] = column;
      values[count++] = sum;
    }
  }
  starts[rows] = count;
  return { rows, cols, starts, columns: columns.slice(0, count), values: values.slice(0, count) };
}

/** The row of each entry. */
export function rowsOfEntries({ rows, starts, values }: Compressed): Int32Array {
  const rowOf = new Int32Array(values.length);
  for (let i = 0; i < rows; i++) for (let k = starts[i]!; k < starts[i + 1]!; k++) rowOf[k] = i;
  return rowOf;
}

export function transposeCompressed(a: Compressed): Compressed {
  return compress(a.cols, a.rows, a.columns, rowsOfEntries(a), a.values);
}
