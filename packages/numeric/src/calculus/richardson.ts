/** The first two derivatives at 0, and how much each owes to the shortest step. */
export interface Extrapolated {
  first: number;
  second: number;
  firstError: number;
  secondError: number;
}

/** The value and slope at 0 of the polynomial through the points, and their change when the last point is added. */
function atZero(
  nodes: number[],
  values: number[],
): [value: number, slope: number, change: number, slopeChange: number] {
  const divided = [...values];
  let [value, slope, change, slopeChange, basis, basisSlope] = [0, 0, 0, 0, 1, 0];
  for (let k = 0; k < nodes.length; k++) {
    [change, slopeChange] = [divided[k]! * basis, divided[k]! * basisSlope];
    [value, slope] = [value + change, slope + slopeChange];
    [basis, basisSlope] = [-nodes[k]! * basis, basis - nodes[k]! * basisSlope];
    for (let j = k + 1; j < nodes.length; j++) divided[j] = (divided[j]! - divided[k]!) / (nodes[j]! - nodes[k]!);
  }
  return [value, slope, Math.abs(change), Math.abs(slopeChange)];
}

/** Richardson's extrapolation of central differences, from the function's rise at each step ahead and behind. */
export function fromBothSides(steps: number[], ahead: number[], behind: number[]): Extrapolated {
  const squares = steps.map((step) => step * step);
  const slopes = steps.map((step, k) => (ahead[k]! - behind[k]!) / (2 * step));
  const curvatures = squares.map((square, k) => (ahead[k]! + behind[k]!) / square);
  const [[first, , firstError], [second, , secondError]] = [atZero(squares, slopes), atZero(squares, curvatures)];
  return { first, second, firstError, secondError };
}

/** The same for differences on one side, whose errors have every power of the step. */
export function fromOneSide(steps: number[], rises: number[]): Extrapolated {
  const slopes = steps.map((step, k) => rises[k]! / step);
  const [first, halfSecond, firstError, halfError] = atZero(steps, slopes);
  return { first, second: 2 * halfSecond, firstError, secondError: 2 * halfError };
}
