import { dataFrame } from "@ogive/data-frame";
import { multinomialRegression, type MultinomialFit, type OrdinalFit, ordinalRegression } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const FORMULA = "y ~ x1 + x2 + x3 + x4 + x5 + factor(g)";

const figuresOf = ({ deviance, coefficients }: OrdinalFit | MultinomialFit) =>
  [deviance, ...coefficients.col("estimate"), ...coefficients.col("stdError")] as number[];

/** `Random` gives R's stream, so with-r.R has the same data. */
export default ((n) => {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const [x1, x2, x3, x4, x5] = [normals(), normals(), normals(), normals(), normals()];
  const g = new Int32Array(n).map(() => Math.floor(4 * random.uniform()));
  const y = g.map((group, i) => {
    const latent =
      x1[i]! - 0.5 * x2[i]! + 0.4 * x3[i]! + 0.3 * x4[i]! - 0.6 * x5[i]! + 0.5 * group + 1.5 * random.normal();
    return [-0.5, 0.7, 2].filter((cut) => latent > cut).length;
  });
  const rows = dataFrame({ x1, x2, x3, x4, x5, g, y });
  return {
    ordinal: task(() => ordinalRegression(FORMULA, rows), figuresOf),
    multinomial: task(() => multinomialRegression(FORMULA, rows), figuresOf),
  };
}) satisfies Contender;
