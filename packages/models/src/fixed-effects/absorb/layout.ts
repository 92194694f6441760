import { groupSizes, partitionRows } from "@ogive/data-frame/internal";
import type { Groups } from "./groups.ts";

/** The rows, sorted by their group of the main effect. None of it depends on the weights. */
export interface Layout {
  readonly main: Groups;
  readonly others: readonly Groups[];
  /** Where the unknowns of each of the others begin, and where the last end. */
  readonly starts: readonly number[];
  /** The sorted rows of main group g are those from `firsts[g]` up to `ends[g]`. */
  readonly firsts: Int32Array;
  readonly ends: Int32Array;
  /** For each sorted row, its unknown in each of the other effects. */
  readonly codes: Int32Array;
  /** The main groups whose rows differ in some other effect, in the order of their rows. */
  readonly varying: Int32Array;
}

export function layoutOf(main: Groups, others: readonly Groups[]): Layout {
  const width = others.length;
  const starts = [0];
  for (const { count } of others) starts.push(starts.at(-1)! + count);

  // Groups of one size are laid side by side, so that the processor foresees where each one's loop ends.
  const sizes = groupSizes(main.ids, main.count);
  const order = partitionRows({ ids: sizes, count: sizes.reduce((a, b) => Math.max(a, b)) + 1 }).rows;
  const [firsts, ends] = [new Int32Array(main.count), new Int32Array(main.count)];
  for (let k = 0, row = 0; k < order.length; k++) {
    firsts[order[k]!] = row;
    ends[order[k]!] = row += sizes[order[k]!]!;
  }
  const codes = new Int32Array(main.ids.length * width);
  others.forEach(({ ids }, k) => sortCodes(codes.subarray(k), width, ids, starts[k]!, main.ids, firsts.slice()));
  const varying = order.filter((group) => varies(codes, width, firsts[group]!, ends[group]!));
  return { main, others, starts, firsts, ends, codes, varying };
}

function varies(codes: Int32Array, width: number, first: number, end: number): boolean {
  for (let at = (first + 1) * width; at < end * width; at++) if (codes[at] !== codes[at - width]) return true;
  return false;
}

function sortCodes(
  target: Int32Array,
  stride: number,
  codes: Int32Array,
  first: number,
  ids: Int32Array,
  next: Int32Array,
): void {
  for (let i = 0; i < ids.length; i++) target[stride * next[ids[i]!]!++] = first + codes[i]!;
}
