// Cubic regression splines, whose coefficients are their values at the knots (Wood 2017, sections 5.3.1 and 5.3.2).
import {
  entry,
  factorCholesky,
  rowMajor,
  rowMajorCopy,
  solveLower,
  solveUpper,
  transposed,
} from "@ogive/linalg/internal";
import { CubicPieces } from "./cubic-pieces.ts";
import type { RawBasis } from "./raw-basis.ts";

/** A natural spline goes on straight beyond the end knots. A cyclic one takes them as the same point. */
export function cubicBasis(places: Float64Array, isCyclic: boolean): RawBasis {
  const [origin, last] = [places[0]!, places.length - 1];
  const range = places[last]! - origin;
  const knots = places.map((place) => (place - origin) / range);
  const widths = knots.slice(1).map((knot, i) => knot - knots[i]!);
  const size = isCyclic ? last : last + 1;
  const { bends, differences } = continuity(widths, isCyclic);
  const lower = factorCholesky(bends);
  const penaltyRoot = solveLower(lower, differences);
  const curvatures = solveUpper(transposed(lower), rowMajorCopy(penaltyRoot));
  const curvatureAt = (knot: number, j: number) =>
    isCyclic ? entry(curvatures, knot % size, j) : knot % last === 0 ? 0 : entry(curvatures, knot - 1, j);

  const pieces = new CubicPieces(knots, size);
  for (let j = 0; j < size; j++) {
    widths.forEach((width, i) => {
      const [from, to] = [Number(i === j), Number((i + 1) % size === j)];
      const [before, after] = [curvatureAt(i, j), curvatureAt(i + 1, j)];
      const slope = (to - from) / width - (width * (2 * before + after)) / 6;
      pieces.set(i + 1, j, [from, slope, before / 2, (after - before) / (6 * width)]);
      if (i === 0) pieces.set(0, j, [from, slope]);
      if (i === last - 1) pieces.set(last + 1, j, [to, slope + (width * (before + after)) / 2]);
    });
  }
  const place = (x: number) => {
    const share = (x - origin) / range;
    return isCyclic ? share - Math.floor(share) : share;
  };
  const constant = new Float64Array(size).fill(1);
  return {
    size,
    evaluate: ([x]) => pieces.evaluate(x!.map(place)),
    penaltyRoot,
    unpenalized: isCyclic ? [constant] : [constant, knots],
  };
}

/** The slope is continuous where `bends` times the second derivatives equals `differences` times the values. */
function continuity(widths: Float64Array, isCyclic: boolean) {
  const count = isCyclic ? widths.length : widths.length - 1;
  const size = isCyclic ? count : count + 2;
  const [bends, differences] = [rowMajor(count, count), rowMajor(count, size)];
  for (let row = 0; row < count; row++) {
    const knot = isCyclic ? row : row + 1;
    for (const side of [-1, 1]) {
      const width = widths.at(side < 0 ? knot - 1 : knot)!;
      const neighbour = isCyclic ? (row + side + count) % count : row + side;
      bends.data[row * count + row]! += width / 3;
      if (neighbour >= 0 && neighbour < count) bends.data[row * count + neighbour]! += width / 6;
      differences.data[row * size + knot]! -= 1 / width;
      differences.data[row * size + ((knot + side + size) % size)]! += 1 / width;
    }
  }
  return { bends, differences };
}
