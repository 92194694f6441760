import { expect } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import {
  deltaMethod,
  lda,
  marginalEffects,
  marginalMeans,
  type ModelFit,
  modelTable,
  pairwiseMeans,
  waldTest,
} from "../../src/index.ts";
import { allBut, data, testAnyFit } from "./checks.ts";

const two = lda("ok ~ x + g", data);
const slope = (fit: ModelFit) => fit.coef("LD1:x").estimate!;
const logOdds = (x: number, g: string) => {
  const { TRUE: yes, FALSE: no } = two.predict({ x, g }).row(0);
  return Math.log(yes! / no!);
};
const onLink = { type: "link" } as const;

testAnyFit({
  lda: [
    two,
    allBut(
      "tidy",
      "standardize",
      "glance",
      "printing",
      "modelMatrix",
      "update",
      "marginalMeans",
      "pairwiseMeans",
      "marginalEffects",
      "modelTable",
      "crossValidate",
    ),
    {
      tidy: (fit) => expect(fit.tidy().row(0)).toMatchObject({ estimate: slope(fit), stdError: null }),
      standardize: (fit) => expectClose(fit.tidy({ standardize: true }).row(0).estimate, slope(fit), 0.2),
      waldTest: (fit) => waldTest(fit, "LD1:x = 0"),
      deltaMethod: (fit) => deltaMethod(fit, "2 * LD1:x"),
      printing: (fit) => expect(String(fit)).toContain("3 rows left out"),
      marginalMeans(fit) {
        const [a, b] = marginalMeans(fit, "g", onLink).col("estimate");
        expectClose(b! - a!, logOdds(0, "b") - logOdds(0, "a"), 1e-9);
      },
      pairwiseMeans: (fit) =>
        expectClose(pairwiseMeans(fit, "g", onLink).row(0).estimate, logOdds(0, "b") - logOdds(0, "a"), 1e-9),
      marginalEffects: (fit) =>
        expectClose(marginalEffects(fit, onLink).row(0).estimate, logOdds(1, "a") - logOdds(0, "a"), 1e-6),
      modelTable: (fit) => expect(modelTable({ A: fit }).toFrame().row(0).estimate).toBe(slope(fit)),
    },
  ],
});
