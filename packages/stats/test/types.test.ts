import { type NdArray, zeros } from "@ogive/aops";
import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { expectTypeOf, test } from "vitest";
import * as stats from "../src/index.ts";

test("the result's type follows the input's", () => {
  const frame = dataFrame({ a: [1, 3] });
  const rows = [
    [1, 2],
    [3, 5],
  ];
  expectTypeOf(stats.mean([1, null])).toEqualTypeOf<number>();
  expectTypeOf(stats.mean(frame.col("a"))).toEqualTypeOf<number>();
  expectTypeOf(stats.mean(rows)).toEqualTypeOf<number[]>();
  expectTypeOf(stats.mean(frame)).toEqualTypeOf<{ a: number }>();
  expectTypeOf(stats.mean(frame, { axis: 1 })).toEqualTypeOf<number[]>();
  expectTypeOf(stats.quantile([1], [0.5])).toEqualTypeOf<number[]>();
  expectTypeOf(stats.ranks(rows)).toEqualTypeOf<NdArray>();
  expectTypeOf(stats.cor(frame.col("a"), [1, 2])).toEqualTypeOf<number>();
  expectTypeOf(stats.cor(rows)).toExtend<NdArray>();
  expectTypeOf(stats.mode(["a"])).toEqualTypeOf<string>();
  expectTypeOf(stats.tTest([1, 2]).confInt).toEqualTypeOf<stats.ConfidenceInterval>();
});

test("an ndarray is typed as a matrix unless the axis may be of a higher rank", () => {
  expectTypeOf(stats.median(zeros([2, 2]), { axis: 1 })).toEqualTypeOf<number[]>();
  const nested = stats.median([[[1]]], { axis: 1 });
  expectTypeOf<number[][]>().toExtend<typeof nested>();
  expectTypeOf(stats.median(zeros([2, 2, 2]), { axis: 2 })).toEqualTypeOf(nested);
  expectTypeOf(stats.median(zeros([2, 2, 2]), { axis: 1 as number })).toEqualTypeOf(nested);
});

test("a chi-square test has lists for a list of counts, and matrices for a table", () => {
  const quiet = { onWarning() {} };
  expectTypeOf(stats.chiSquareTest(stats.frequencies([1, 2]), quiet).expected).toEqualTypeOf<number[]>();
  expectTypeOf(stats.chiSquareTest(dataFrame({ a: [9, 9], b: [9, 9] })).expected).toEqualTypeOf<NdArray>();
});

test("a result that is a frame keeps its row's type in a generic function", () => {
  const firstRow = <Row>(frame: DataFrame<Row>): Row => frame.row(0);
  expectTypeOf(firstRow(stats.frequencies([1, 2]))).toEqualTypeOf<stats.FrequencyRow<number>>();
  expectTypeOf(firstRow(stats.kaplanMeier([1, 2]))).toEqualTypeOf<stats.SurvivalRow>();
});

test("a bootstrap's type follows its statistic's", () => {
  const frame = dataFrame({ a: [1, 3, 4, 8] });
  const options = { resamples: 99, method: "percentile", onWarning() {} } as const;
  expectTypeOf(stats.bootstrap([1, 3, 4, 8], stats.mean, options).stdError).toEqualTypeOf<number>();
  expectTypeOf(stats.bootstrap(frame, (part) => part.nrow, options).stdError).toEqualTypeOf<number>();
  const several = stats.bootstrap(frame, (part) => ({ n: part.nrow }), options);
  expectTypeOf(several.coefficients.row(0).term).toEqualTypeOf<string>();
});
