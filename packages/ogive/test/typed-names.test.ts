import { expect, test } from "vitest";
import { compileErrors } from "../../../test/compile.ts";

/** Calls in which NAME stands for a column of `frame`, which has `wage`, `age` and `arm`. */
const SHORT_ERRORS = [
  ...["mean", "sd", "median", "histogram", "density", "scale"].map((name) => `${name}(frame, { weights: NAME })`),
  ...["tTest", "wilcoxonTest", "ksTest", "permutationTest", "varianceTest", "proportionTest", "anovaOneWay"]
    .concat("kruskalTest", "leveneTest", "bartlettTest", "tukeyHsd", "fisherTest", "mcnemarTest")
    .flatMap((name) => [`${name}(frame, { value: NAME, by: "arm" })`, `${name}(frame, { value: "age", by: NAME })`]),
  'tTest(frame, { value: "age", by: "arm", paired: true, id: NAME })',
  ...["flignerTest", "trendTest", "pairwiseTests", "cohensD", "riskMeasures"].map(
    (name) => `${name}(frame, { value: NAME, by: "arm" })`,
  ),
  ...["friedmanTest", "icc"].map((name) => `${name}(frame, { value: "age", by: "arm", id: NAME })`),
  'equivalenceTest(frame, { value: "age", by: NAME, bounds: 1 })',
  'mantelHaenszelTest(frame, { value: "age", by: "arm", strata: NAME })',
  'ratioTest(frame, { numerator: "age", denominator: NAME, by: "arm" })',
  'roc(frame, { observed: "arm", score: NAME })',
  "cronbachAlpha(frame, { reverse: [NAME] })",
  "shapiroTest(frame, { value: NAME })",
  "compareGroups(frame, { by: NAME })",
  'corTest(frame, { x: "age", y: NAME })',
  "quantile(frame, [0.5], { weights: NAME })",
  "partialCor(frame, { weights: NAME })",
  ...["distances", "hclust", "classicalScaling"].map((name) => `${name}(frame, { labels: NAME })`),
  "silhouette(frame, NAME)",
  'timeSeries(frame, { time: NAME, value: "age" })',
  'timeSeries(frame, { time: "age", value: NAME })',
  'manova("age ~ arm", frame, { weights: NAME })',
  'lda("arm ~ age", frame, { weights: NAME })',
  ...[
    "by: NAME",
    "weights: NAME",
    'variables: ["age", NAME]',
    'by: "arm", medians: [NAME]',
    'by: "arm", categorical: NAME',
  ].map((option) => `tableOne(frame, { ${option} })`),
  'crosstab(frame, ["arm", NAME])',
  'crosstab(frame, ["arm", "age"], { weights: NAME })',
  ...["histogram", "density", "ecdf", "bar", "box", "pie", "qq", "star", "strip", "violin", "polar"].map(
    (name) => `plot.${name}(frame, { x: NAME })`,
  ),
  ...["scatter", "line", "area", "hexbin", "errorBar", "mosaic"].map(
    (name) => `plot.${name}(frame, { x: "age", y: NAME })`,
  ),
  'plot.scatter(frame, { x: "age", y: "age", facet: NAME })',
  'plot.line(frame, { x: "age", y: "age", group: NAME })',
  'plot.ribbon(frame, { x: "age", lower: "age", upper: NAME })',
  'plot.text(frame, { x: "age", y: "age", label: NAME })',
  'lm("age ~ arm", frame, { weights: NAME })',
  'feglm("age ~ 1 | arm", frame, { weights: NAME })',
  'gee("age ~ wage", frame, { id: NAME })',
  'gee("age ~ wage", frame, { id: "arm", correlation: "ar1", time: NAME })',
  'metaAnalysis(frame, { estimate: "age", stdError: NAME })',
  'repeatedMeasuresAnova(frame, { value: "age", id: "arm", within: NAME })',
  'repeatedMeasuresAnova(frame, { value: "age", id: "arm", within: "wage", between: [NAME] })',
  'lmer("age ~ (1 | arm)", frame, { weights: NAME })',
  ...["coxph", "survreg", "fineGray"].map((name) => `${name}("Surv(age, wage) ~ arm", frame, { weights: NAME })`),
  'fineGray("Surv(age, wage) ~ arm", frame, { censoringBy: NAME })',
  'logRankTest(frame, { time: "age", by: "arm", strata: NAME })',
  'survivalSummary(frame, { time: "age", event: NAME })',
  'survivalSummary(frame, { time: "age", by: NAME })',
  'cumulativeIncidence(frame, { time: "age", cause: NAME })',
  'glmer("age ~ (1 | arm)", frame, { family: "poisson", weights: NAME })',
  'glm("age ~ arm", frame, { family: "poisson", weights: NAME })',
  'quantileRegression("age ~ arm", frame, { tau: 0.9, weights: NAME })',
  'robustRegression("age ~ arm", frame, { weights: NAME })',
  'elasticNet("age ~ arm", frame, { folds: NAME })',
  `gam('age ~ s(age, k = 5, bs = "cr", by = arm, fx = TRUE)', frame, { weights: NAME })`,
  'loess("age ~ age", frame, { weights: NAME })',
  'ordinalRegression("age ~ arm", frame, { weights: NAME })',
  'multinomialRegression("arm ~ age", frame, { weights: NAME })',
  'nls("age ~ a * age", frame, { start: { a: 1 }, weights: NAME })',
  'crossValidate(lm("age ~ arm", frame), { folds: NAME })',
  'pairwiseMeans(lm("age ~ arm", frame), NAME)',
  'marginalEffects(lm("age ~ arm", frame), { weights: NAME })',
  'table.lm("age ~ arm", { weights: NAME })',
  'table.glm("age ~ arm", { family: "poisson", weights: NAME })',
  'glm("age ~ arm", frame).update(". ~ . - arm", { weights: NAME })',
  ...["weights", "strata", "cluster", "population"].map((name) => `surveyDesign(frame, { ${name}: NAME })`),
  "surveyDesign(frame, { cluster: [NAME] })",
  'surveyDesign(frame, { cluster: ["arm", NAME] })',
  ...["mean(NAME)", "total(NAME)", 'ratio("age", NAME)', "quantile(NAME, 0.5)", 'chiSquareTest("arm", NAME)'].map(
    (call) => `surveyDesign(frame).${call}`,
  ),
];

/** The compiler lists several forms of these functions. */
const LONG_ERRORS = [
  ...["cluster: NAME", "strata: NAME", 'strata: ["arm", NAME]'].map(
    (option) => `bootstrap(frame, () => 1, { ${option} })`,
  ),
  "factorAnalysis(frame, { factors: 1, weights: NAME })",
  ...["cor", "cov", "pca", "mode"].map((name) => `${name}(frame, { weights: NAME })`),
  'chiSquareTest(frame, { value: NAME, by: "arm" })',
  'plot.heatmap(frame, { x: "age", y: NAME })',
  'plot.surface(frame, { x: "age", y: "age", z: NAME })',
  "plot.survival(frame, { time: NAME })",
  "plot.forest(frame, { label: NAME })",
  "plot.missingness(frame, { columns: [NAME] })",
  'plot.effects(lm("age ~ arm", frame), { x: NAME })',
  "kaplanMeier(frame, { time: NAME })",
  'kaplanMeier(frame, { time: "age", by: ["arm", NAME] })',
  'lm("age ~ arm", frame, { vcov: { cluster: NAME } })',
  'glm("age ~ arm", frame, { vcov: { cluster: [NAME] } })',
  'feols("age ~ 1 | arm", frame, { vcov: { cluster: NAME } })',
  'lm("age ~ arm", frame, { vcov: { cluster: ["arm", NAME] } })',
  'lm("age ~ arm", frame).withVcov({ cluster: NAME })',
  'marginalEffects(lm("age ~ arm", frame), { variables: ["arm", NAME] })',
];

/** Names that decide the result's type are checked in generic code too, against its bound. */
const KEYS = [
  'marginalMeans(lm("age ~ arm", frame), NAME)',
  'marginalMeans(lm("age ~ arm", frame), "arm", { by: NAME })',
  'marginalEffects(lm("age ~ arm", frame), { by: NAME })',
  "summary(frame, { by: NAME })",
  "table.summary({ by: NAME })",
  "table.histogram(NAME)",
  "surveyDesign(frame).proportions(NAME)",
  'surveyDesign(frame).mean("age", { by: NAME })',
  'surveyDesign(frame).total("age", { by: ["arm", NAME] })',
];

const OPTIONS = [...SHORT_ERRORS, ...LONG_ERRORS];
const named = (call: string, name: string) => call.replace("NAME", name);
const within = (type: string, call: string) =>
  `(<S, T extends { age: number }>(frame: DataFrame<${type}>, table: remote.RemoteFrame<${type}>) => ${call})`;

const COMPILING = [
  'ets(timeSeries(frame, { time: "age", value: "wage" })).forecast(1).row(0).time satisfies number',
  'autoArima(timeSeries(frame, { time: "arm", value: "wage" })).forecast(1).row(0).time satisfies Date',
  'arima(timeSeries(frame, { time: "arm", value: "wage" })) satisfies ReturnType<typeof arima<unknown>>',
  'arima(frame.col("age")).forecast(1) satisfies DataFrame<{ fit: number }>, acf([1, 2]) satisfies number[]',
  ...[...OPTIONS, ...KEYS].flatMap((call) => [named(call, '"wage"'), named(call, "text")]),
  ...OPTIONS.map((call) => named(call, "`x${count}`")),
  ...OPTIONS.flatMap((call) => ["AnyRow", "unknown", "S", "T"].map((type) => within(type, named(call, '"other"')))),
  'tTest(frame, {} as TTestOptions), mean(frame, {} as MeanOptions), lm("age ~ 1", frame, {} as LmOptions)',
  'marginalMeans(lm("age ~ arm", frame), "arm").row(0) satisfies { arm: "drug" | "placebo"; estimate: number | null }',
  'marginalEffects(lm("age ~ wage", frame), { at: { wage: [1, 2] }, by: ["arm", "age"] }).select("wage", "arm", "term")',
  'pairwiseMeans(lm("age ~ arm", frame as DataFrame), "any", { by: "other", at: { more: 1 } }).col("other")',
  'surveyDesign(frame).proportions("age", { by: "arm" }).row(0) satisfies { arm: "drug" | "placebo"; age: number }',
  "tTest([1], [2]), tTest([1], [2], { paired: true }), tTest([1]), tTest([1], null, { mu: 1 })",
  "(<T extends number[]>(x: T) => [mean(x, { weights: x }), crosstab(x, x), plot.histogram(x, { bins: 2 })])",
  'frame.where((c) => c.arm.eq("drug").or(c.arm.ne(text)).or(c.arm.isIn([text, "drug"])).or(c.arm.eq(c.arm.upper())))',
  'frame.where((c) => c.arm.isIn(column(["other"], { levels: ["other"] })).or(c.arm.isIn(new Set(["drug"] as const))))',
  'frame.where((c) => c.arm.fillMissing("none").eq("none").or(c.arm.lag(1, { fill: "start" }).eq("start")))',
  'frame.fillMissing({ arm: "none" }).where((c) => c.arm.eq("none").or(c.arm.cast("string").eq("other")))',
  'frame.where((c) => c.arm.isIn(["drug", null]).or(c.age.isIn([1, 2n])).or(c.age.missingIf([0]).eq(1)))',
  'frame.mutate((c) => ({ a: c.arm.relevel(text, "drug"), b: c.age.relevel(1) }))',
  'frame.pivotWider({ namesFrom: "age", valuesFrom: "arm", fill: "none" }).where((c) => c("40").eq("none"))',
  "(<L extends string>(level: L) => frame.where((c) => c.arm.eq(level)))",
  'frame.cast({ arm: { type: "categorical", levels: [text] } }).where((c) => c.arm.eq("other"))',
  'parseCsv(text, { types: { a: "integer" } }).row(0) satisfies { a: number | null; [other: string]: unknown }',
  'parseCsv(text, { types: { a: "integer" } }).where((c) => c.a.gt(1).and(c("other").gt(1))) satisfies DataFrame',
  '(await sqldf(text, {}, { types: { a: "date" } })).row(0).a satisfies Date | null',
  '(await (await database.scan(text, { types: { a: "date" } })).collect()).row(0).a satisfies Date | null',
  "parseCsv(text, { schema: schemaOf(frame) }).row(0) satisfies { wage: number | null; arm: 'drug' | 'placebo' | null }",
];

const MISSPELT = [
  ...[...SHORT_ERRORS, ...KEYS].map((call) => named(call, '"wgae"')),
  'frame.pivotLonger(["age", "wgae"])',
  'frame.complete(["wgae"])',
  "plot.grid([plot.histogram([1])], { wgae: 2 })",
  ...["grid", "row", "column", "layer"].map((name) => `plot.${name}(plot.histogram([1]), plot.qq([1]), { wgae: 2 })`),
  'frame.relocate("age", { before: "wgae" })',
  'lm("wgae ~ age", frame)',
  'step(lm("age ~ arm", frame), { upper: "~ . + wgae" })',
  'ordinalRegression("age ~ wgae", frame)',
  'multinomialRegression("arm ~ wgae", frame)',
  'nls("age ~ a * wgae^k", frame, { start: { a: 1, k: 0 } })',
  'gam("age ~ s(age, by = wgae)", frame)',
  'loess("age ~ wgae", frame)',
  'feols("age ~ 1 | arm^age | wage ~ wgae", frame)',
  'feglm("age ~ wage | arm^wgae", frame)',
  'gee("age ~ wgae", frame, { id: "arm" })',
  'metaAnalysis(frame, { estimate: "age", stdError: "wage", moderators: "~ wgae" })',
  'lmer("age ~ (wgae || arm)", frame)',
  'coxph("Surv(age, wgae == 2) ~ strata(arm)", frame)',
  `survreg('Surv(age, wage, type = "left") ~ strata(wgae)', frame)`,
  'glmer("age ~ (1 | arm / wgae)", frame, { family: "poisson" })',
  'glm("age ~ arm + wgae", frame, { family: "poisson" })',
  'quantileRegression("age ~ wgae", frame)',
  'robustRegression("age ~ wgae", frame)',
  'elasticNet("age ~ arm + wgae", frame)',
  'marginalEffects(lm("age ~ wage", frame), { at: { wgae: 1 } })',
  'table.lm("wgae ~ age")',
  'lm("wage ~ age", frame).update(". ~ . + wgae")',
  ...["eq", "ne", "ge", "missingIf", "relevel"].map((name) => `frame.mutate((c) => ({ x: c.arm.${name}("wgae") }))`),
  'frame.where((c) => c.arm.isIn(["drug", "wgae"]))',
  'frame.where((c) => c.arm.between("drug", "wgae"))',
  'frame.groupBy("arm").count().where((c) => c.arm.eq("wgae"))',
  'table.where((c) => c.arm.eq("wgae"))',
  'frame.cast({ age: { type: "categorical", levels: [1, 2] } }).where((c) => c.age.eq("wgae"))',
  'frame.where((c) => c.age.cast("categorical", { levels: ["1"] }).eq("wgae"))',
  'dataFrame({ a: column(["x"], { levels: ["x"] }) }).where((c) => c.a.eq("wgae"))',
  'parseCsv(text, { types: { a: { type: "categorical", levels: ["x"] } } }).where((c) => c.a.eq("wgae"))',
];
const MISSPELT_AT_LENGTH = LONG_ERRORS.map((call) => named(call, '"wgae"'));

const lines = [...COMPILING, ...MISSPELT, ...MISSPELT_AT_LENGTH];
const functions = new Set(lines.join(" ").match(/(?<![.\w]|~ )[a-z]\w+(?=\()/g));
const preamble = `import { ${[...functions].join(", ")}, plot, remote } from "../src/index.ts";
import type { AnyRow, DataFrame, LmOptions, MeanOptions, RowOf, TTestOptions } from "../src/index.ts";
const schema = { wage: "float64", age: "integer", arm: { type: "categorical", levels: ["drug", "placebo"] } } as const;
declare const frame: DataFrame<RowOf<typeof schema>>, table: remote.RemoteFrame<RowOf<typeof schema>>;
declare const text: string, count: number, database: remote.DuckDbConnection;`;
const errors = compileErrors(
  new URL("names.ts", import.meta.url),
  preamble,
  lines.map((line) => `${line};`),
);
const errorOf = (line: string) => errors[lines.indexOf(line)]!;

test("right names, names in variables, frames of unknown shape and generic code compile", () => {
  expect(COMPILING.filter(errorOf).map((line) => `${line}: ${errorOf(line)}`)).toEqual([]);
});

test.each(MISSPELT)("%s is an error that quotes the name in a line or two", (line) => {
  expect(errorOf(line)).toMatch(/["']wgae["']/);
  expect(errorOf(line).split("\n").length).toBeLessThanOrEqual(2);
});

test.each(MISSPELT_AT_LENGTH)("%s is an error that quotes the name", (line) => {
  expect(errorOf(line)).toContain(`Type '"wgae"' is not assignable`);
});
