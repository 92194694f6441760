import { dataFrame } from "@ogive/data-frame";
import { glm, lm, marginalEffects, type ModelFit, surveyDesign } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const errorsOf = ({ coefficients }: ModelFit) => coefficients.col("stdError").toArray() as number[];

/** `Random` gives R's stream, so with-r.R has the same data. A firm has about 100 rows, in no order. */
function makePanel(n: number) {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const codes = (count: number) => new Int32Array(n).map(() => Math.floor(count * random.uniform()));
  const [x1, x2, x3, x4, x5] = [normals(), normals(), normals(), normals(), normals()];
  const [firm, year] = [codes(n / 100), codes(20)];
  const y = x1.map((x, i) => x - 0.5 * x2[i]! + Math.sin(firm[i]!) + Math.cos(year[i]!) + random.normal());
  return dataFrame({ x1, x2, x3, x4, x5, firm, year, y });
}

/** R needs minutes and gigabytes for more. */
const MOST_ROWS_FOR_EFFECTS = 100_000;

function effectsTask(panel: ReturnType<typeof makePanel>) {
  const frame = panel.mutate((c) => ({ ok: c.y.gt(0), season: c.year.mod(4).cast("categorical") }));
  const fit = glm("ok ~ x1 * season + I(x1^2) + x2 + x3 + x4 + x5", frame, { family: "binomial" });
  return task(
    () => marginalEffects(fit),
    (effects) => [...effects.col("estimate"), ...effects.col("stdError")] as number[],
  );
}

/** Firms are the clusters, in 50 strata, and each year is a group. */
function surveyTask(panel: ReturnType<typeof makePanel>) {
  const sample = panel.mutate((c) => ({ stratum: c.firm.mod(50), weight: c.x3.abs().add(1) }));
  const design = surveyDesign(sample, { weights: "weight", strata: "stratum", cluster: "firm" });
  return task(
    () => design.mean("y", { by: "year" }),
    (means) => [...means.col("estimate"), ...means.col("stdError")] as number[],
  );
}

export default ((n) => {
  const panel = makePanel(n);
  const linear = lm("y ~ x1 + x2 + x3 + x4 + x5", panel);
  return {
    "clustered errors": task(() => linear.withVcov({ cluster: "firm" }), errorsOf),
    "errors clustered two ways": task(() => linear.withVcov({ cluster: ["firm", "year"] }), errorsOf),
    "HC3 errors": task(() => linear.withVcov("HC3"), errorsOf),
    "Newey-West errors": task(() => linear.withVcov({ lags: 10 }), errorsOf),
    "survey means by group": surveyTask(panel),
    ...(n <= MOST_ROWS_FOR_EFFECTS && { "marginal effects": effectsTask(panel) }),
  };
}) satisfies Contender;
