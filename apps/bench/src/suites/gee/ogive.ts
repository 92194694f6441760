import { dataFrame } from "@ogive/data-frame";
import { gee, type GeeFit } from "@ogive/mixed";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const figuresOf = ({ coefficients }: GeeFit) =>
  [...coefficients.col("estimate"), ...coefficients.col("stdError")] as number[];

/** `Random` gives R's stream, so with-r.R has the same data. */
export default ((n) => {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const [x1, x2, x3, shared, noise] = [normals(), normals(), normals(), normals(), normals()];
  const id = new Int32Array(n).map((_, i) => Math.floor(i / 5));
  const time = id.map((_, i) => (i % 5) + 1);
  const y = x1.map((x, i) => 0.5 * x - 0.3 * x2[i]! + 0.2 * x3[i]! + 0.1 * time[i]! + shared[id[i]!]! + noise[i]!);
  const rows = dataFrame({ id, time, x1, x2, x3, y, ok: y.map((value) => Number(value > 0)) });
  const terms = "x1 + x2 + x3 + time";
  const timed = { id: "id", time: "time" } as const;
  return {
    exchangeable: task(() => gee(`y ~ ${terms}`, rows, timed), figuresOf),
    logistic: task(() => gee(`ok ~ ${terms}`, rows, { ...timed, family: "binomial" }), figuresOf),
    ar1: task(() => gee(`y ~ ${terms}`, rows, { ...timed, correlation: "ar1" }), figuresOf),
    unstructured: task(() => gee(`y ~ ${terms}`, rows, { ...timed, correlation: "unstructured" }), figuresOf),
  };
}) satisfies Contender;
