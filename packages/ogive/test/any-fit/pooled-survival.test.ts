import { expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  coxph,
  datasets,
  fineGray,
  impute,
  marginalEffects,
  modelTable,
  pool,
  Random,
  survreg,
} from "../../src/index.ts";

const pbc = (await datasets.load("pbc")).select("time", "status", "age", "sex", "copper");
const { frames } = impute(pbc, { imputations: 3, iterations: 2, random: new Random(1) });
const DEATH = "Surv(time, status == 2) ~ age + log(copper)";

test.each([DEATH, `${DEATH} + strata(sex)`])("pooled risks have the reference of the single fits: %s", (formula) => {
  const fits = frames.map((frame) => coxph(formula, frame));
  const row = { age: 60, copper: 100, sex: "f" };
  const each = fits.map((fit) => fit.predict(row, { type: "link", stdError: true }).row(0));
  const mean = (values: number[]) => values.reduce((a, b) => a + b) / 3;
  const fit = mean(each.map((one) => one.fit!));
  const variance = mean(each.map((one) => one.stdError! ** 2 + 2 * (one.fit! - fit) ** 2));
  expectClose(
    pool(fits).predict(row, { type: "link", stdError: true }).row(0),
    { fit, stdError: Math.sqrt(variance) },
    1e-10,
  );
  for (const one of [fits[0]!, pool(fits)]) expect(String(one.predict(row))).toContain("Relative risks, against");
});

test("a pooled survival fit counts the events", () => {
  for (const model of [coxph, survreg]) {
    const fit = pool(frames.map((frame) => model(DEATH, frame)));
    expect(String(fit)).toContain("161 events");
    expect(String(modelTable([fit.update(". ~ . - age")]))).toMatch(/Events +161/);
  }
});

test("models of different causes are named in a table, and are not pooled", () => {
  const fits = [1, 2].map((cause) => fineGray("Surv(time, status) ~ age", pbc, { cause }));
  expect(String(modelTable(fits))).toContain("Model 2: The cause modelled is 2.");
  expect(() => pool(fits)).toThrow(/cause modelled is 1/);
});

test("a column that only makes strata has no marginal effect", () => {
  const fit = survreg("Surv(time, status == 2) ~ age + strata(sex)", pbc);
  expect(marginalEffects(fit).col("term").toArray()).toEqual(["age"]);
  expect(() => marginalEffects(fit, { variables: "sex" })).toThrow(/only makes strata/);
});
