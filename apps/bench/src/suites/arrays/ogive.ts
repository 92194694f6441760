import * as aops from "@ogive/aops";
import { type Contender, task } from "../../harness/types.ts";
import { fingerprint, inputs } from "./inputs.ts";

/** Sends other types and layouts through every timed function first, as a long-running program would have. */
function mixTypes(): void {
  const base = aops.reshape(aops.arange(1, 601), [20, 30]);
  const dtypes = ["float64", "float32", "int16", "int32", "uint32", "array"] as const;
  const arrays = dtypes.map((dtype) => aops.copy(base, { dtype }));
  const complex = aops.copy(base, { dtype: "complex128" });
  for (let round = 0; round < 30; round++) {
    for (const a of arrays.flatMap((a) => [a, aops.transpose(a), aops.flip(a, 1), aops.reshape(a, [4, 5, 30])])) {
      for (const f of [aops.add, aops.subtract, aops.multiply, aops.divide, aops.power, aops.greater])
        f(a, round % 2 ? a : 2);
      for (const f of [aops.sqrt, aops.exp, aops.abs]) f(a);
      for (const f of [aops.sum, aops.mean, aops.variance, aops.max, aops.argmax]) {
        for (const axis of [undefined, 0, 1]) (f as typeof aops.variance)(a, { axis });
      }
      aops.cumsum(a, { axis: round % 2 });
    }
    aops.sum(aops.multiply(aops.add(complex, base), aops.sqrt(complex)));
    aops.mean(aops.add([[1, null, true]], [[1], [2]]), { axis: 0 });
  }
}

function timed(run: () => number | aops.NdArray<number> | aops.NdArray<boolean>) {
  return task(run, (result) => fingerprint(typeof result === "number" ? result : (result.data as ArrayLike<number>)));
}

export default ((size) => {
  const data = inputs(size);
  const x = aops.flatten(data.x);
  const y = aops.flatten(data.y);
  const square = aops.reshape(x, [-1, data.widths.square]);
  const row = aops.partition(y, 0, data.widths.square);
  mixTypes();

  const alongAxes = Object.entries(data.widths).flatMap(([name, width]) => {
    const matrix = aops.reshape(x, [-1, width]);
    return [0, 1].flatMap((axis) => [
      [`sum, ${name}, axis ${axis}`, timed(() => aops.sum(matrix, { axis }))] as const,
      [`variance, ${name}, axis ${axis}`, timed(() => aops.variance(matrix, { axis }))] as const,
      [`max, ${name}, axis ${axis}`, timed(() => aops.max(matrix, { axis }))] as const,
    ]);
  });
  return {
    add: timed(() => aops.add(x, y)),
    divide: timed(() => aops.divide(x, y)),
    "multiply by a scalar": timed(() => aops.multiply(x, 2.5)),
    "subtract a row": timed(() => aops.subtract(square, row)),
    sqrt: timed(() => aops.sqrt(x)),
    exp: timed(() => aops.exp(x)),
    greater: timed(() => aops.greater(x, y)),
    sum: timed(() => aops.sum(x)),
    mean: timed(() => aops.mean(x)),
    variance: timed(() => aops.variance(x)),
    max: timed(() => aops.max(x)),
    argmax: timed(() => aops.argmax(x)),
    cumsum: timed(() => aops.cumsum(x)),
    ...Object.fromEntries(alongAxes),
  };
}) satisfies Contender;
