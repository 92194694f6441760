// How often 95% intervals cover the truth when values are missing at random.
import { column, type DataFrame, dataFrame } from "@ogive/data-frame";
import { lm, type ModelFit, pool } from "@ogive/models";
import { Random } from "@ogive/numeric";
import { impute, type ImputeOptions } from "../src/index.ts";

const logistic = (x: number) => 1 / (1 + Math.exp(-x));

export interface Scenario {
  /** One row. A value is lost more often where something that is observed is high. */
  row(random: Random, lose: <T>(value: T, cause: number) => T | null): Record<string, number | string | boolean | null>;
  formula: string;
  term: string;
  truth: number;
  /** One iteration will do unless these say otherwise, since with one incomplete column no pass depends on the last. */
  options?: ImputeOptions;
}

function withMean(random: Random, lose: Parameters<Scenario["row"]>[1]) {
  const x = random.normal();
  return { x, y: lose(x + random.normal(), x) };
}

export const SCENARIOS: Record<string, Scenario> = {
  "A mean, by predictive mean matching": { row: withMean, formula: "y ~ 1", term: "(Intercept)", truth: 0 },
  "A mean, by normal regression": {
    row: withMean,
    formula: "y ~ 1",
    term: "(Intercept)",
    truth: 0,
    options: { methods: { y: "normal" } },
  },
  "A mean, with only a group as predictor": {
    row(random, lose) {
      const isHigh = random.uniform() < 0.5;
      return { isHigh, y: lose((isHigh ? 1 : -1) + random.normal(), isHigh ? 1.5 : -1.5) };
    },
    formula: "y ~ 1",
    term: "(Intercept)",
    truth: 0,
  },
  "A slope, with two predictors incomplete": {
    row(random, lose) {
      const x = random.normal();
      const z = 0.5 * x + random.normal();
      const y = x + z + 1.5 * random.normal();
      return { x: lose(x, y - 0.5), z: lose(z, -1), y };
    },
    formula: "y ~ x + z",
    term: "x",
    truth: 1,
    options: { iterations: 10 },
  },
  "A proportion, by logistic regression": {
    row(random, lose) {
      const x = random.normal();
      return { x, y: lose(random.uniform() < logistic(1.5 * x), x) };
    },
    formula: "y ~ 1",
    term: "(Intercept)",
    truth: 0.5,
  },
  "A level's share, by ordinal regression": {
    row(random, lose) {
      const [x, u] = [random.normal(), random.uniform()];
      const latent = 1.5 * x + Math.log(u / (1 - u));
      return { x, grade: lose(latent > 0 ? "high" : latent > -1.5 ? "mid" : "low", x) };
    },
    formula: 'I(grade == "high") ~ 1',
    term: "(Intercept)",
    truth: 0.5,
  },
  "A level's share, by multinomial regression": {
    row(random, lose) {
      const level = random.integer(3);
      const x = [0, 1, -1][level]! + random.normal();
      return { x, kind: lose("abc"[level]!, x) };
    },
    formula: 'I(kind == "b") ~ 1',
    term: "(Intercept)",
    truth: 1 / 3,
  },
};

export interface Size {
  studies: number;
  rows: number;
  imputations: number;
}

/** The share of the studies whose interval covers the truth, and their mean error. */
export function simulate({ row, formula, term, truth, options }: Scenario, { studies, rows, imputations }: Size) {
  const random = new Random(1);
  const lose = <T>(value: T, cause: number) => (random.uniform() < logistic(cause - 0.7) ? null : value);
  const totals = { imputed: { coverage: 0, bias: 0 }, complete: { coverage: 0, bias: 0 } };
  const score = (total: (typeof totals)["imputed"], fit: ModelFit) => {
    const { estimate, lower, upper } = fit
      .tidy()
      .toRows()
      .find((each) => each.term === term)!;
    total.coverage += Number(lower! <= truth && truth <= upper!) / studies;
    total.bias += (estimate! - truth) / studies;
  };
  for (let study = 0; study < studies; study++) {
    const frame = framed(Array.from({ length: rows }, () => row(random, lose)));
    score(totals.complete, lm(formula, frame));
    const { frames } = impute(frame, { iterations: 1, ...options, imputations, random, onWarning() {} });
    score(totals.imputed, pool(frames.map((filled) => lm(formula, filled))));
  }
  return totals;
}

function framed(rows: Record<string, unknown>[]): DataFrame {
  const ordered = { type: "categorical", levels: ["low", "mid", "high"], ordered: true } as const;
  const columns = Object.keys(rows[0]!).map(
    (name) =>
      [
        name,
        column(
          rows.map((row) => row[name]),
          name === "grade" ? ordered : {},
        ),
      ] as const,
  );
  return dataFrame(new Map(columns));
}
