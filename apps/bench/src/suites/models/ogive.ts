import { dataFrame } from "@ogive/data-frame";
import { glm, lm, type ModelFit } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const PREDICTORS = "x1 + x2 + x3 + x4 + x5";

const digest = ({ coefficients, aic }: ModelFit) =>
  [...coefficients.col("estimate"), ...coefficients.col("stdError"), aic] as number[];

/** `Random` gives R's stream, so with-r.R fits the same data. */
function makeFrame(n: number) {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const [x1, x2, x3, x4, x5] = [normals(), normals(), normals(), normals(), normals()];
  const eta = x1.map((_, i) => 0.3 + x1[i]! - 0.5 * x2[i]! + 0.25 * x3[i]! + 0.1 * x4[i]!);
  const y = eta.map((value) => value + random.normal());
  const ok = eta.map((value) => Number(random.uniform() < 1 / (1 + Math.exp(-value))));
  const g = Array.from(eta, () => "abcdefgh"[Math.floor(8 * random.uniform())]!);
  return dataFrame({ x1, x2, x3, x4, x5, y, ok, g });
}

export default ((n) => {
  const frame = makeFrame(n);
  return {
    lm: task(() => lm(`y ~ ${PREDICTORS}`, frame), digest),
    "lm, x1 * 8 levels": task(() => lm("y ~ x1 * g", frame), digest),
    "logistic glm": task(
      () => {
        const fit = glm(`ok ~ ${PREDICTORS}`, frame, { family: "binomial" });
        // R works these out in the fit; Ogive does on first use.
        return { fit, rows: [fit.fitted, fit.residuals] };
      },
      ({ fit }) => digest(fit),
    ),
  };
}) satisfies Contender;
