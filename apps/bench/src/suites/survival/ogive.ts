import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { type CoxFit, coxph, survreg } from "@ogive/survival";
import { type Contender, task } from "../../harness/types.ts";

const TERMS = "x1 + x2 + x3 + x4 + x5";

const figuresOf = ({ coefficients }: Pick<CoxFit, "coefficients">) =>
  [...coefficients.col("estimate"), ...coefficients.col("stdError")] as number[];
const withConcordance = (fit: CoxFit) => [...figuresOf(fit), fit.concordance];

/** `Random` gives R's stream, so with-r.R has the same data. About a third of the times are censored. */
function makeCohort(n: number) {
  const random = new Random(1);
  const normals = () => new Float64Array(n).map(() => random.normal());
  const [x1, x2, x3, x4, x5] = [normals(), normals(), normals(), normals(), normals()];
  const risks = x1.map((x, i) => Math.exp(0.5 * x - 0.3 * x2[i]! + 0.2 * (x3[i]! + x4[i]! - x5[i]!)));
  const ends = risks.map((risk) => -Math.log(random.uniform()) / risk);
  const limits = ends.map(() => 3 * random.uniform());
  const time = ends.map((end, i) => 0.01 + Math.min(end, limits[i]!));
  const entry = time.map((stop) => 0.8 * stop * random.uniform());
  const site = new Int32Array(n).map(() => Math.floor((n / 100) * random.uniform()));
  const [died, day] = [ends.map((end, i) => Number(end < limits[i]!)), time.map((stop) => Math.ceil(365 * stop))];
  return dataFrame({ x1, x2, x3, x4, x5, time, entry, site, died, day });
}

export default ((n) => {
  const cohort = makeCohort(n);
  return {
    coxph: task(() => coxph(`Surv(time, died) ~ ${TERMS}`, cohort), withConcordance),
    "coxph, tied days": task(() => coxph(`Surv(day, died) ~ ${TERMS}`, cohort), withConcordance),
    "coxph, start and stop": task(() => coxph(`Surv(entry, time, died) ~ ${TERMS}`, cohort), withConcordance),
    "coxph, clustered": task(
      () => coxph(`Surv(day, died) ~ ${TERMS}`, cohort, { vcov: { cluster: "site" } }),
      withConcordance,
    ),
    survreg: task(() => survreg(`Surv(time, died) ~ ${TERMS}`, cohort), figuresOf),
  };
}) satisfies Contender;
