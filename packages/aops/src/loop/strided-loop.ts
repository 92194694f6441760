import type { Layout } from "../storage/view.ts";

/** Handles `length` elements: those of operand k begin at `starts[k]` and lie `steps[k]` apart. */
export type Run = (length: number, starts: readonly number[], steps: readonly number[]) => void;

interface LoopAxis {
  length: number;
  steps: number[];
}

/** Drops axes of length 1 and fuses neighbours that every operand walks as one. */
function fuseAxes(shape: readonly number[], operands: readonly Layout[]): LoopAxis[] {
  const axes: LoopAxis[] = [];
  shape.forEach((length, axis) => {
    if (length === 1) return;
    const steps = operands.map(({ stride }) => stride[axis]!);
    const previous = axes.at(-1);
    if (previous?.steps.every((step, k) => step === steps[k]! * length)) {
      previous.length *= length;
      previous.steps = steps;
    } else {
      axes.push({ length, steps });
    }
  });
  return axes;
}

/**
 * The loop behind every map, broadcast, copy and reduction. It walks operands of one shape together in row-major
 * order, and hands `run` the longest evenly spaced stretches that it can. Contiguous operands make a single stretch.
 */
export function forEachRun(shape: readonly number[], operands: readonly Layout[], run: Run): void {
  if (shape.includes(0)) return;
  const axes = fuseAxes(shape, operands);
  const inner = axes.pop() ?? { length: 1, steps: operands.map(() => 1) };
  const starts = operands.map(({ offset }) => offset);
  const counters = axes.map(() => 0);
  for (;;) {
    run(inner.length, starts, inner.steps);
    let axis = axes.length - 1;
    for (; axis >= 0; axis--) {
      const { length, steps } = axes[axis]!;
      const wraps = ++counters[axis]! === length;
      const move = wraps ? 1 - length : 1;
      for (let k = 0; k < starts.length; k++) starts[k]! += move * steps[k]!;
      if (!wraps) break;
      counters[axis] = 0;
    }
    if (axis < 0) return;
  }
}
