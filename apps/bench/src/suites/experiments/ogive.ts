import { dataFrame } from "@ogive/data-frame";
import { Random } from "@ogive/numeric";
import { fisherTest, flignerTest, friedmanTest, pairwiseTests, powerTTest, roc } from "@ogive/stats";
import { type Contender, task } from "../../harness/types.ts";

const COUNTS = [
  [9, 4, 7, 12],
  [5, 11, 6, 8],
  [10, 6, 13, 4],
  [7, 9, 3, 10],
];

/** `Random` gives R's stream, so with-r.R has the same data. Each subject has ten measures. */
export default ((n) => {
  const random = new Random(1);
  const y = new Float64Array(n).map(() => random.normal());
  const ok = Array.from(y, (value) => value + random.normal() > 0);
  const rows = new Int32Array(n);
  const data = dataFrame({ y, ok, group: rows.map((_, i) => i % 10), subject: rows.map((_, i) => Math.floor(i / 10)) });
  const groups = { value: "y", by: "group" } as const;
  const pValue = (test: { pValue: number }) => [test.pValue];
  return {
    "ROC curve with an interval": task(
      () => roc(data, { observed: "ok", score: "y" }),
      ({ confInt }) => confInt,
    ),
    "pairwise t tests": task(
      () => pairwiseTests(data, groups),
      (pairs) => pairs.col("rawPValue").toArray() as number[],
    ),
    "Friedman test": task(() => friedmanTest(data, { ...groups, id: "subject" }), pValue),
    "Fligner test": task(() => flignerTest(data, groups), pValue),
    "Fisher's test of a 4 x 4 table": task(() => fisherTest(COUNTS), pValue),
    "100 sample sizes": task(
      () => Array.from({ length: 100 }, (_, i) => powerTTest({ delta: (i + 1) / 100, power: 0.8 }).n),
      (sizes) => sizes,
    ),
  };
}) satisfies Contender;
