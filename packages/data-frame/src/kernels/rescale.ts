// Sums and squares of very large or very small doubles leave the range of a double when the statistic itself does not.
// Scaling by a power of two is exact, so such statistics are taken again from scaled values.

const LARGE = 2 ** 450;
const SMALL = 2 ** -450;
const STEP = 2 ** 600;

/** The factor that brings a magnitude to where its square is an ordinary double. */
function factorFor(magnitude: number): number {
  return magnitude > LARGE ? 1 / STEP : magnitude < SMALL && magnitude > 0 ? STEP : 1;
}

/** Whether a result may have overflowed, or underflowed in its squares. */
export function isExtreme(result: number): boolean {
  return !(Math.abs(result) > SMALL && Math.abs(result) < Infinity);
}

export interface Rescaled {
  readonly values: Float64Array;
  /** What each group was multiplied by. */
  readonly factors: Float64Array;
}

/** Each group's values brought into the ordinary range. They are the same array if all were there already. */
export function rescaleGroups(values: Float64Array, ids: Int32Array, count: number): Rescaled {
  const largest = new Float64Array(count);
  for (let row = 0; row < values.length; row++)
    if (Math.abs(values[row]!) > largest[ids[row]!]!) largest[ids[row]!] = Math.abs(values[row]!);
  const factors = largest.map(factorFor);
  if (factors.every((factor) => factor === 1)) return { values, factors };
  return { values: values.map((value, row) => value * factors[ids[row]!]!), factors };
}

export type WindowKernel = (values: Float64Array, out: Float64Array) => void;

/** A kernel whose results scale as its values do, made safe from overflow, and from underflow if it takes `squares`. */
export function withinRange(kernel: WindowKernel, squares = false): WindowKernel {
  return (values, out) => {
    kernel(values, out);
    const redo = (factor: number, needs: (result: number) => boolean) => {
      const scaled = new Float64Array(out.length);
      kernel(
        values.map((value) => value * factor),
        scaled,
      );
      for (let row = 0; row < out.length; row++)
        if (needs(out[row]!) && !Number.isNaN(scaled[row])) out[row] = scaled[row]! / factor;
    };
    let [hasLarge, hasSmall] = [false, false];
    for (let row = 0; row < values.length; row++) {
      const magnitude = Math.abs(values[row]!);
      if (magnitude > LARGE) hasLarge = true;
      else if (magnitude < SMALL && magnitude > 0) hasSmall = true;
    }
    if (hasLarge) redo(squares ? 1 / STEP : 2 ** -64, (result) => !Number.isFinite(result));
    if (hasSmall && squares) redo(STEP, (result) => result < SMALL);
  };
}
