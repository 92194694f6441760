import { dataFrame } from "@ogive/data-frame";
import { feglm, feols, type ModelFit } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const digest = ({ coefficients, n }: ModelFit) =>
  [...coefficients.col("estimate"), ...coefficients.col("stdError"), n] as number[];

/** `Random` gives R's stream, so with-r.R has the same data. The rows are in no order. */
function makePanel(n: number) {
  const random = new Random(1);
  const codes = (count: number) => new Int32Array(n).map(() => Math.floor(count * random.uniform()));
  const [worker, firm] = [codes(n / 10), codes(1000)];
  const x1 = new Float64Array(n).map((_, i) => random.normal() + Math.cos(firm[i]!));
  const x2 = new Float64Array(n).map((_, i) => random.normal() + Math.sin(worker[i]!));
  const y = x1.map((x, i) => x - 0.5 * x2[i]! + Math.sin(worker[i]!) + Math.cos(firm[i]!) + random.normal());
  return dataFrame({ worker, firm, x1, x2, y });
}

export default ((n) => {
  const panel = makePanel(n);
  const options = { vcov: { cluster: "worker" }, onWarning() {} } as const;
  return {
    feols: task(() => feols("y ~ x1 + x2 | worker + firm", panel, options), digest),
    "Poisson feglm": task(
      () => feglm("floor(exp(y / 3)) ~ x1 + x2 | worker + firm", panel, { ...options, family: "poisson" }),
      digest,
    ),
  };
}) satisfies Contender;
