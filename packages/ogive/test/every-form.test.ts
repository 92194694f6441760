import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as ogive from "../src/index.ts";

const { aops, dataFrame, dist, linalg } = ogive;

/** Would be markup in HTML, Markdown, LaTeX and a terminal. */
const AWKWARD = "<i>*&%$_|\\a\u001b";

const x = [2.5, 3.25, 1.5, 19999.99, 4.5, 6.25, 5.5, 8.75, 7.25, 9.5, 3.75, null];
const y = [1.5, 4.25, 2.25, 7.5, 3.5, 8.25, 6.5, 5.75, 9.25, 7.75, 2.75, 4.75];
const data = dataFrame({
  x,
  [AWKWARD]: y,
  g: y.map((_, i) => (i % 2 ? AWKWARD : "b")),
  h: y.map((value) => value > 5),
});
const visits = dataFrame({ x: [...y.slice(1), null], g: data.col("g"), who: y.map((_, i) => i >> 1) });
const numbers = data.select("x", AWKWARD);
const groups = { value: "x", by: "g" } as const;
const quiet = { onWarning() {} };
const random = () => ({ random: new ogive.Random(1) });
const line = ogive.lm("x ~ 0 + g", data);
const survey = ogive.surveyDesign(data, { weights: AWKWARD, strata: "h" });
const square = [
  [1, 2],
  [3, 5],
];
const counts = ogive.crosstab(data, ["g", "h"]);

interface Result extends ogive.Shown<never, { width: number; whole: true }> {
  toJSON(): unknown;
}

/** As text, these add the rows' positions, their size and their types, and have two digits fewer. */
const frames: Record<string, Result> = {
  repeatedMeasuresAnova: ogive.repeatedMeasuresAnova(
    dataFrame({ x: [1, 2, 4, 3], who: [1, 1, 2, 2], [AWKWARD]: [1, 2, 1, 2] }),
    { value: "x", id: "who", within: AWKWARD },
  ),
  frame: data,
  "grouped frame": data.groupBy("g"),
  column: data.col("g"),
  kaplanMeier: ogive.kaplanMeier(data.head(8), { time: "x", by: "g", times: 1 }),
  frequencies: ogive.frequencies(data.col("g").toArray().slice(0, 10)),
};

const withUsersText: Record<string, Result> = {
  summary: ogive.summary(data),
  "grouped summary": ogive.summary(data, { by: "g" }),
  crosstab: counts,
  timeSeries: ogive.timeSeries(dataFrame({ year: y.map((_, i) => 2000 + i), [AWKWARD]: x }), {
    time: "year",
    value: AWKWARD,
  }),
  tableOne: ogive.tableOne(data, { by: "g" }),
  pca: ogive.pca(numbers),
  kMeans: ogive.kMeans(numbers, 2, random()),
  classicalScaling: ogive.classicalScaling(ogive.distances(numbers), { labels: data.col("g") }),
  factorAnalysis: ogive.factorAnalysis(data.drop("g"), { factors: 1, ...quiet }),
  canonicalCor: ogive.canonicalCor(numbers, data.select("h")),
  lda: ogive.lda("g ~ x", data),
  tTest: ogive.tTest(data, groups),
  wilcoxonTest: ogive.wilcoxonTest(data, groups),
  ksTest: ogive.ksTest(data, groups),
  varianceTest: ogive.varianceTest(data, groups),
  permutationTest: ogive.permutationTest(data, { ...groups, ...random() }),
  corTest: ogive.corTest(data, { x: "x", y: AWKWARD }),
  proportionTest: ogive.proportionTest(data, { value: "h", by: "g", ...quiet }),
  "a test with a lift": ogive.tTest(data, { ...groups, reference: "b" }),
  equivalenceTest: ogive.equivalenceTest(data, { ...groups, bounds: 5 }),
  ratioTest: ogive.ratioTest(data, { numerator: "x", denominator: AWKWARD, by: "g", reference: "b" }),
  cohensD: ogive.cohensD(data, groups),
  friedmanTest: ogive.friedmanTest(numbers),
  trendTest: ogive.trendTest([1, 4, 6], 9, { labels: ["a", AWKWARD, "c"] }),
  mantelHaenszelTest: ogive.mantelHaenszelTest(
    data.mutate(() => ({ all: 1 })),
    { value: "h", by: "g", strata: "all" },
  ),
  riskMeasures: ogive.riskMeasures(counts, quiet),
  roc: ogive.roc(data, { observed: "g", score: "x", event: AWKWARD }),
  cronbachAlpha: ogive.cronbachAlpha(numbers),
  lm: line,
  modelTable: ogive.modelTable([line, ogive.lm("x ~ g * h", data)], { stars: true }),
  waldTest: ogive.waldTest(line, `g${AWKWARD} = gb`),
  deltaMethod: ogive.deltaMethod(line, `g${AWKWARD} / gb`),
  "an lm with an aliased term": ogive.lm("x ~ 0 + g + h + I(!h)", data),
  "a survey's glm": survey.glm("x ~ 0 + g"),
  "a survey design": survey,
  ordinalRegression: ogive.ordinalRegression("ordered(g) ~ x", data, { onWarning() {} }),
  multinomialRegression: ogive.multinomialRegression("h ~ 0 + g", data),
  impute: ogive.impute(data.rename({ [AWKWARD]: "y", x: AWKWARD }), { imputations: 2, ...random() }),
  pool: ogive.pool([1, 4].map((x) => ogive.lm("x ~ 0 + g", data.fillMissing({ x })))),
  nls: ogive.nls(`x ~ \`${AWKWARD.replace("\\", "\\\\")}\` * h`, data, { start: { [AWKWARD]: 1 } }),
  maximumLikelihood: ogive.maximumLikelihood(
    ({ [AWKWARD]: p }) => 3 * Math.log(p) + 8 * Math.log(1 - p),
    { [AWKWARD]: 0.5 },
    { n: 11 },
  ),
  gam: ogive.gam("y ~ 0 + g + s(t, k = 4)", dataFrame({ y, t: y.map((_, i) => i), g: data.col("g") })),
  feols: ogive.feols("x ~ relevel(factor(g), 'b') | h", data),
  "an instrumented feols": ogive.feols(
    "y ~ relevel(factor(g), 'b') | h | t ~ I(t^2) + I(t^3)",
    dataFrame({ y, t: y.map((_, i) => i), g: data.col("g"), h: data.col("h") }),
  ),
  feglm: ogive.feglm("x ~ relevel(factor(g), 'b') | h", data),
  "a negative binomial glm": ogive.glm("round(y^2) ~ 0 + g", dataFrame({ y, g: data.col("g") }), {
    family: "negativeBinomial",
  }),
  coxph: ogive.coxph("Surv(x, h) ~ relevel(factor(g), 'b')", data),
  survreg: ogive.survreg("Surv(x, h) ~ 0 + g", data),
  fineGray: ogive.fineGray("Surv(x, 2 - h) ~ relevel(factor(g), 'b')", data),
  logRankTest: ogive.logRankTest(data, { time: "x", event: "h", by: "g" }),
  gee: ogive.gee("x ~ 0 + g", visits, { id: "who", time: "g", correlation: "unstructured" }),
  metaAnalysis: ogive.metaAnalysis(data, { estimate: "x", stdError: AWKWARD, moderators: "~ 0 + g" }),
  lmer: ogive.lmer("x ~ 0 + g + (1 | g:h)", data, { onWarning() {} }),
  glmer: ogive.glmer("round(y^2) ~ 0 + g + (1 | h)", dataFrame({ y, g: data.col("g"), h: data.col("h") }), {
    family: "poisson",
    onWarning() {},
  }),
  glm: ogive.glm("h ~ 0 + g", data, { family: "binomial" }),
  quantileRegression: ogive.quantileRegression("x ~ 0 + g", data, { se: "kernel", ...quiet }),
  robustRegression: ogive.robustRegression("x ~ 0 + g", data, quiet),
  elasticNet: ogive.elasticNet("x ~ 0 + g", data, { alpha: 0, folds: 3, ...random(), ...quiet }),
};

/** Their JSON is nested lists, without the names. */
const namedArrays: Record<string, Result> = {
  cor: ogive.cor(numbers),
  vcov: line.vcov,
  cov: ogive.cov(numbers),
  partialCor: ogive.partialCor(numbers),
  precisionMatrix: ogive.precisionMatrix(numbers),
  loadings: ogive.pca(numbers).rotation,
  distances: ogive.distances(data.head(3), { labels: "g" }),
  "a crosstab's proportions": counts.proportions("row"),
};

const others: Record<string, Result> = {
  loess: ogive.loess("y ~ t", dataFrame({ y, t: y.map((_, i) => i) })),
  hclust: ogive.hclust(numbers),
  anovaOneWay: ogive.anovaOneWay(data, groups),
  kruskalTest: ogive.kruskalTest(data, groups),
  bartlettTest: ogive.bartlettTest(data, groups),
  leveneTest: ogive.leveneTest(data, groups),
  flignerTest: ogive.flignerTest(data, groups),
  powerTTest: ogive.powerTTest({ delta: 0.5, power: 0.8 }),
  powerProportionTest: ogive.powerProportionTest({ p1: 0.1, lift: 0.2, power: 0.8 }),
  powerAnova: ogive.powerAnova({ means: [1, 2, 3], withinVariance: 4, power: 0.8 }),
  powerCorTest: ogive.powerCorTest({ n: 30, r: 0.3 }),
  shapiroTest: ogive.shapiroTest(x),
  binomialTest: ogive.binomialTest(7, 20),
  poissonTest: ogive.poissonTest(7, { rate: 2 }),
  chiSquareTest: ogive.chiSquareTest(counts, quiet),
  fisherTest: ogive.fisherTest(counts),
  mcnemarTest: ogive.mcnemarTest([
    [10, 5],
    [9, 3],
  ]),
  tableStats: ogive.tableStats(counts, quiet),
  bootstrap: ogive.bootstrap(x, ogive.mean, { resamples: 50, ...random() }),
  "a bootstrap of a fit": ogive.bootstrap(data, (rows) => ogive.lm("x ~ 1", rows), { resamples: 50, ...random() }),
  histogram: ogive.histogram(x),
  boxplotStats: ogive.boxplotStats(x),
  density: ogive.density(x, { points: 50 }),
  globalVariances: ogive.globalVariances(numbers),
  "a fitted distribution": dist.normal.fit(y),
  "nested models": ogive.anova(line, ogive.lm("x ~ g + h", data)),
  durbinWatsonTest: ogive.durbinWatsonTest(line),
  boxCox: ogive.boxCox(line),
  crossValidate: ogive.crossValidate(line, { folds: 11 }),
  arima: ogive.arima(y, { order: [1, 0, 0] }),
  "arima with regressors": ogive.arima(y, { order: [1, 0, 0], regressors: data.select("x"), fixed: { ar1: 0.5 } }),
  autoArima: ogive.autoArima(y),
  ets: ogive.ets(y, { period: 3, model: "ANA" }),
  stl: ogive.stl(y, { period: 3 }),
  acf: ogive.acf(y),
  ccf: ogive.ccf(x, y, { type: "covariance" }),
  ljungBoxTest: ogive.ljungBoxTest(y),
  adfTest: ogive.adfTest(y),
  kpssTest: ogive.kpssTest(y),
  forecastAccuracy: ogive.forecastAccuracy(x, y),
  holtWinters: ogive.holtWinters(y, { period: 3 }),
  lowess: ogive.lowess(x, y),
  decompose: ogive.decompose(y, { period: 3 }),
  vector: aops.array(y),
  cube: aops.reshape(aops.array(y), [2, 3, 2]),
  svd: linalg.svd(square),
  "singular values": linalg.svd(square, { vectors: false }),
  lu: linalg.lu(square),
  qr: linalg.qr(square),
  eig: linalg.eig(square),
  eigh: linalg.eigh(linalg.crossprod(square)),
  leastSquares: linalg.leastSquares(square, [1, 2]),
  "a sparse matrix": linalg.sparse(square),
  inverse: linalg.inverse(square),
};

/** The distinct numbers that a reader sees. */
function figuresIn(text: string): Set<string> {
  return new Set(text.match(/(?<![\w.])-?\d+(\.\d+)?(e[+-]\d+)?/g));
}

function readForms(result: Result): Record<"text" | "html" | "markdown" | "latex", Set<string>> {
  return {
    text: figuresIn(result.toString({ width: Infinity, whole: true })),
    html: figuresIn(result.toHtml().replace(/<[^>]*>|&#39;/g, " ")),
    markdown: figuresIn(result.toMarkdown()),
    latex: figuresIn(result.toLatex().replace(/[\d.]+(em|ex|\\linewidth)|\\(symbol|arraystretch\})\{[\d.]+\}/g, "")),
  };
}

describe.each(Object.entries({ ...frames, ...withUsersText, ...namedArrays, ...others }))("%s", (name, result) => {
  test("has the same figures in every form", () => {
    const { text, html, markdown, latex } = readForms(result);
    expect([markdown, latex]).toEqual([html, html]);
    if (name in frames) expect([...text]).toEqual(expect.arrayContaining([...html]));
    else expect(html).toEqual(text);
    expect(text.size).toBeGreaterThan(1);
  });

  test("is a table in a page, a terminal and a notebook, and plain data in JSON", () => {
    expect(result.toMarkdown()).toMatch(/^\| :?-+:? \|/m);
    expect(result.toLatex()).toContain("\\begin{tabular}");
    expect(inspect(result)).toBe(String(result));
    expect((result as unknown as Record<symbol, () => unknown>)[Symbol.for("Jupyter.display")]!()).toEqual({
      "text/html": expect.stringContaining("<table"),
      "text/plain": String(result),
    });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result.toJSON());
  });

  test.runIf(!(name in others))("keeps users' text as text", () => {
    expect(String(result)).toContain("<i>*&%$_|\\a\\u001b");
    expect(result.toHtml()).toContain("&lt;i&gt;*&amp;%$_|\\a\\u001b");
    expect(result.toMarkdown()).toContain("&lt;i&gt;\\*&amp;%\\$\\_\\|\\\\a\\\\u001b");
    expect(result.toLatex()).toContain("\\textless{}i\\textgreater{}{*}\\&\\%\\$\\_\\textbar{}\\textbackslash{}a");
    expect([String(result), result.toHtml(), result.toMarkdown()].join()).not.toContain("\u001b");
    expect(result.toHtml() + result.toMarkdown() + result.toLatex()).not.toContain("<i>");
    expect(JSON.stringify(result).includes(JSON.stringify(AWKWARD).slice(1, -1))).toBe(!(name in namedArrays));
  });
});

test("digits and format reach the figures of a result that is no frame", () => {
  const options = { digits: 1, format: { pValue: "pValue" } } as const;
  expect(ogive.tTest([1, 2, 3], [101, 102, 103]).toString(options)).toContain("t = -122.5, df = 4, p < 0.001");
  expect(counts.toMarkdown({ proportions: "row", format: { proportion: "percent" } })).toContain("100.0%");
});
