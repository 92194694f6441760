import { allocate, converterTo, dtypeOf } from "../storage/dtype.ts";
import type { DType } from "../storage/types.ts";
import { isContiguous, isTypedArray, readerOf, rowMajor, sizeOf, type View, writerOf } from "../storage/view.ts";
import { forEachRun } from "./strided-loop.ts";

/** Below this length a loop beats making a subarray to copy from. */
const BLOCK_COPY_LENGTH = 64;

function copyRun(from: Float64Array, at: number, by: number, to: Float64Array, i: number, step: number, n: number) {
  for (let left = n; left > 0; left--, at += by, i += step) to[i] = from[at]!;
}

/** Writes `source` over `target`, which has the same shape and does not overlap it. */
export function assign(target: View, source: View, name = "The array"): void {
  const { data: to } = target;
  const { data: from } = source;
  const dtype = dtypeOf(to);
  const sameType = dtype === dtypeOf(from);
  const convert = converterTo(sameType ? "array" : dtype, name);
  const read = readerOf(from);
  const write = writerOf(to);
  const copiesBlocks = sameType && isTypedArray(to) && isTypedArray(from);
  forEachRun(target.shape, [target, source], (length, starts, steps) => {
    const start = starts[0]!,
      step = steps[0]!,
      at = starts[1]!,
      by = steps[1]!;
    if (copiesBlocks && step === 1 && by === 1 && length >= BLOCK_COPY_LENGTH) {
      (to as Float64Array).set((from as Float64Array).subarray(at, at + length), start);
    } else if (to instanceof Float64Array && from instanceof Float64Array) {
      copyRun(from, at, by, to, start, step, length);
    } else {
      for (let i = 0; i < length; i++) write(start + i * step, convert(read(at + i * by)));
    }
  });
}

/** A row-major copy on storage of its own. */
export function copyView(view: View, dtype: DType = dtypeOf(view.data), name = "The array"): View {
  const copy = rowMajor(allocate(dtype, sizeOf(view.shape)), view.shape);
  assign(copy, view, name);
  return copy;
}

/** The view itself if it is contiguous, and otherwise a copy. */
export function contiguous(view: View): View {
  return isContiguous(view) ? view : copyView(view);
}
