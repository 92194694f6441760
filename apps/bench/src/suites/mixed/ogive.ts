import { execFileSync } from "node:child_process";
import { dataFrame } from "@ogive/data-frame";
import { parseCsv } from "@ogive/dfio";
import { glmer, lmer, type MixedFit } from "@ogive/mixed";
import { Random } from "@ogive/numeric";
import { type Contender, task } from "../../harness/types.ts";

const digestOf = ({ coefficients, varianceComponents, logLik }: MixedFit) =>
  [
    ...coefficients.col("estimate"),
    ...varianceComponents
      .col("sd")
      .toArray()
      .sort((a, b) => a - b),
    logLik,
  ] as number[];

/** The table is lme4's, so R hands it over each time. Without R there is none. */
function instEval() {
  const script = "write.csv(lme4::InstEval[c('y', 'service', 's', 'd', 'dept')], row.names = FALSE, quote = FALSE)";
  try {
    return parseCsv(execFileSync("Rscript", ["-e", script], { encoding: "utf8", maxBuffer: 2 ** 24, stdio: "pipe" }));
  } catch {
    return undefined;
  }
}

/** `Random` gives R's stream, so with-r.R has the same data. A person has about 20 rows, and there are 50 items. */
function makeTrials(n: number) {
  const random = new Random(1);
  const normals = (length: number) => new Float64Array(length).map(() => random.normal());
  const codes = (count: number) => new Int32Array(n).map(() => Math.floor(count * random.uniform()));
  const [x1, x2, person, item] = [normals(n), normals(n), codes(n / 20), codes(50)];
  const [level, slope, ease] = [normals(n / 20), normals(n / 20), normals(50)];
  const ok = x1.map((x, i) => {
    const eta = 0.5 + (0.8 + 0.5 * slope[person[i]!]!) * x - 0.4 * x2[i]! + level[person[i]!]! + 0.5 * ease[item[i]!]!;
    return Number(random.uniform() < 1 / (1 + Math.exp(-eta)));
  });
  return dataFrame({ x1, x2, person, item, ok });
}

export default ((n) => {
  const [ratings, trials] = [instEval(), makeTrials(n)];
  const logistic = (terms: string, quadraturePoints = 1) =>
    task(() => glmer("ok ~ x1 + x2 + " + terms, trials, { family: "binomial", quadraturePoints }), digestOf);
  return {
    ...(ratings && {
      "lmer, three crossed factors": task(
        () => lmer("y ~ service + (1 | s) + (1 | d) + (1 | dept)", ratings),
        digestOf,
      ),
    }),
    "glmer, an intercept": logistic("(1 | person)"),
    "glmer, a slope and two factors": logistic("(x1 | person) + (1 | item)"),
    "glmer, 9 quadrature points": logistic("(1 | person)", 9),
  };
}) satisfies Contender;
