import { dataFrame } from "@ogive/data-frame";
import { elasticNet, type ElasticNetFit, type ModelFit, quantileRegression, robustRegression } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { tukeyHsd } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";

const GROUPS = 100;

/** `Random` gives R's stream, so with-r.R has the same data. The predictors have correlations of 0.2. */
function makeData(n: number, p: number) {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const common = normals();
  const xs = Array.from({ length: p }, () => normals().map((x, i) => x + common[i]! / 2));
  const y = normals().map((noise, i) => 1 + xs[0]![i]! - xs[1]![i]! / 2 + xs[2]![i]! / 4 + noise);
  const columns = Object.fromEntries(xs.map((x, j) => [`x${j}`, x]));
  const fold = new Int32Array(n).map((_, i) => i % 10);
  return { formula: `y ~ ${Object.keys(columns).join(" + ")}`, frame: dataFrame({ ...columns, y, fold }), y };
}

const leading = ({ coefficients }: ModelFit, name: "estimate" | "stdError" = "estimate") =>
  coefficients.col(name).toArray().slice(0, 4) as number[];

export default ((n) => {
  const [tall, wide] = [makeData(n, 10), makeData(n / 10, n / 200)];
  const median = (se: "nid" | "kernel") => quantileRegression(tall.formula, tall.frame, { se });
  const groups = Array.from({ length: GROUPS }, (_, g) => tall.y.subarray(10 * g, 10 * g + 10).map((y) => y + g / 50));
  return {
    "median regression": task(() => median("kernel"), leading),
    "median regression with nid errors": task(
      () => median("nid"),
      (fit) => [...leading(fit), ...leading(fit, "stdError")],
    ),
    "robust regression": task(() => robustRegression(tall.formula, tall.frame), leading),
    "lasso path to 0.001": task(() => elasticNet(wide.formula, wide.frame, { lambda: 0.001 }), leading),
    "lasso path, cross-validated": task(
      () => elasticNet(wide.formula, wide.frame, { folds: "fold" }),
      (fit: ElasticNetFit) => [fit.lambda, ...leading(fit)],
    ),
    "Tukey's test of 100 groups": task(
      () => tukeyHsd(groups),
      (pairs) => [pairs.col("upper").toArray()[0]!, ...pairs.col("pValue").toArray().slice(89, 99)] as number[],
    ),
  };
}) satisfies Contender;
