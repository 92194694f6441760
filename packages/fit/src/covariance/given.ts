import { labellingOf, readMatrix } from "@ogive/aops/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Estimation, Uncertainty } from "../contract/estimation.ts";
import { keptParameters, parameterNames } from "../inference/terms.ts";
import { hasNegativeEigenvalue, submatrix } from "./sandwich.ts";

/** How far a correlation may be from its mirror image. */
const ASYMMETRY = 1e-7;

/** The user's own matrix, which may leave out the aliased parameters, as R's robust covariances do. */
export function givenUncertainty(estimation: Estimation, input: object, own: Uncertainty | undefined): Uncertainty {
  const { parameters } = estimation;
  const { data, rows, columns } = readMatrix(input, "vcov");
  const size = parameters.length;
  const covered = rows === size ? [...parameters.keys()] : keptParameters(parameters);
  if (rows !== covered.length || columns !== rows) {
    throw new RangeError(
      `vcov must be ${size} by ${size}, with a row for each coefficient, not ${rows} by ${columns}.`,
    );
  }
  const everyName = parameterNames(estimation);
  const names = covered.map((j) => everyName[j]!);
  labellingOf(input).names[0]?.forEach((label, i) => {
    if (label === names[i]) return;
    throw new RangeError(`Row ${i} of vcov is for ${quoted(label)}, but that coefficient is ${quoted(names[i]!)}.`);
  });

  const isBounded = (j: number) => !parameters[j]!.aliased && !Number.isNaN(own?.covariance[j * (size + 1)]);
  const used = [...covered.keys()].filter((i) => isBounded(covered[i]!));
  const covariance = new Float64Array(size * size).fill(NaN);
  for (const i of used) {
    for (const j of used) {
      const [value, mirror] = [data[i * rows + j]!, data[j * rows + i]!];
      const where = `for ${quoted(names[i]!)} and ${quoted(names[j]!)}`;
      if (!Number.isFinite(value)) throw new RangeError(`vcov must be finite, but it is ${value} ${where}.`);
      if (Math.abs(value - mirror) > ASYMMETRY * Math.sqrt(data[i * (rows + 1)]! * data[j * (rows + 1)]!)) {
        throw new RangeError(`vcov must be symmetric, but it is both ${value} and ${mirror} ${where}.`);
      }
      covariance[covered[i]! * size + covered[j]!] = (value + mirror) / 2;
    }
  }
  if (hasNegativeEigenvalue(submatrix(data, rows, used))) {
    throw new RangeError("vcov has a negative eigenvalue, so it is not a covariance matrix.");
  }
  return {
    covariance,
    df: own?.df ?? Infinity,
    asymptoticIn: own?.asymptoticIn,
    robust: "from a given covariance matrix",
  };
}
