// Every kind of fit, through everything that works on any fit. Each either agrees with the fit's own coefficients and
// covariance, or is listed as refusing, and then says why. A new family is one line in a list beside this file.
import { describe, expect, test } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import * as ogive from "../../src/index.ts";
import { anova, dataFrame, type ModelFit, Random } from "../../src/index.ts";

const ROWS = 90;
const random = new Random(4);
const each = <T>(value: (i: number) => T) => Array.from({ length: ROWS }, (_, i) => value(i));
export const xs = each(() => random.normal());
export const data = dataFrame({
  x: xs.map((x, i) => (i % 29 === 3 ? null : x)),
  g: each(() => "abc"[Math.floor(3 * random.uniform())]!),
  y: each((i) => Math.exp(0.12 * xs[i]! + 0.3 * random.normal())),
  ok: each((i) => xs[i]! + 2 * random.normal() > 0),
  firm: each((i) => i % 15),
  site: each((i) => (i === 7 ? null : i % 11)),
  w: each((i) => (i === 10 ? 0 : 0.5 + random.uniform())),
});

const CLOSE = { relative: 1e-7, absolute: 1e-10 };
const numbers = (frame: ogive.DataFrame<unknown>, name: string) =>
  (frame as ogive.DataFrame).col(name).toArray() as number[];
const rowOf = <Row extends { term: string }>(frame: ogive.DataFrame<Row>, term: string) =>
  frame.toRows().find((row) => row.term === term)!;
const slopeOf = (fit: ModelFit) => fit.coef("order" in fit ? "ar1" : "x");
const errorsOf = (fit: ModelFit) => fit.glance().row(0).standardErrors!;
const isClassical = (fit: ModelFit) => errorsOf(fit) === "classical";
/** A test of the one coefficient `x` is its t or z test, unless it is by the likelihood ratio. */
const expectTestOfX = (fit: ModelFit, pValue: number | null) =>
  isClassical(fit) && "family" in fit
    ? expectClose(Math.log(pValue!), Math.log(slopeOf(fit).pValue!), 0.35)
    : expectClose(pValue, slopeOf(fit).pValue, CLOSE);
const expectProbability = ({ pValue }: { pValue: number }) => expect(pValue > 0 && pValue < 1).toBe(true);

/** Each fit but the series has a slope `x` and a factor `g`. */
const CHECKS = {
  tidy(fit) {
    const { term, estimate, stdError, statistic, pValue } = slopeOf(fit);
    const row = rowOf(fit.tidy({ level: 1 - pValue! }), term);
    expectClose(row, { estimate, stdError, statistic, pValue }, CLOSE);
    expectClose(estimate! > 0 ? row.lower : row.upper, 0, { absolute: 1e-6 });
  },
  standardize: (fit) =>
    expectClose(rowOf(fit.tidy({ standardize: true }), "x").statistic, slopeOf(fit).statistic, CLOSE),
  profile: (fit) => expectClose(fit.tidy({ method: "profile" }).col("lower"), numbers(fit.confint(), "lower"), CLOSE),
  glance: (fit) => expect(fit.glance().toRows()).toMatchObject([{ n: fit.n, omitted: fit.omitted }]),
  printing: (fit) => expect(String(fit).replaceAll("\n", " ").includes(errorsOf(fit))).toBe(!isClassical(fit)),
  augment: (fit) => expect(fit.augment().dropMissing("fitted").nrow).toBe(ROWS - fit.omitted),
  modelMatrix: (fit) => expect(fit.modelMatrix().names).toEqual(fit.coefficients.col("term").toArray()),
  dfbetas: (fit) => expect(fit.dfbetas().col("x").length).toBe(ROWS - fit.omitted),
  update: (fit) => expect(fit.update(". ~ .").coefficients.toRows()).toEqual(fit.coefficients.toRows()),
  withVcov(fit) {
    const robust = fit.withVcov("classical").withVcov({ cluster: "firm" });
    expect(errorsOf(robust)).toContain("clustered by firm (15 clusters)");
    expect(robust.coef("x").stdError).not.toBe(fit.withVcov("classical").coef("x").stdError);
  },
  givenVcov: (fit) => expectClose(slopeOf(fit.withVcov(fit.vcov)).stdError, slopeOf(fit).stdError, CLOSE),
  waldTest(fit) {
    const { term, statistic, pValue } = slopeOf(fit);
    // A glm's is chi-square even where its coefficients have t tests.
    const expected = isClassical(fit) && "family" in fit ? ogive.dist.chiSquare({ df: 1 }).sf(statistic! ** 2) : pValue;
    expectClose(ogive.waldTest(fit, `${term} = 0`).pValue, expected, CLOSE);
  },
  deltaMethod: (fit) =>
    expectClose(ogive.deltaMethod(fit, `2 * ${slopeOf(fit).term}`).stdError, 2 * slopeOf(fit).stdError!, CLOSE),
  anova: (fit) => expectTestOfX(fit, rowOf(anova(fit, { type: 2 }), "x").pValue),
  drop1: (fit) => expectTestOfX(fit, rowOf(ogive.drop1(fit), "x").pValue),
  step: (fit) => expect(ogive.step(fit).aic).toBeLessThanOrEqual(fit.aic),
  effectSizes: (fit) => expect(rowOf(ogive.effectSizes(fit), "x").partialEtaSquared).toBeGreaterThan(0),
  vif: (fit) => expect(rowOf(ogive.vif(fit), "x").vif).toBeGreaterThan(1),
  breuschPaganTest: (fit) => expectProbability(ogive.breuschPaganTest(fit)),
  breuschGodfreyTest: (fit) => expectProbability(ogive.breuschGodfreyTest(fit)),
  durbinWatsonTest: (fit) => expectProbability(ogive.durbinWatsonTest(fit)),
  boxCox: (fit) => expect(Math.abs(ogive.boxCox(fit).lambda)).toBeLessThan(0.5),
  marginalMeans(fit) {
    const [a, b] = numbers(ogive.marginalMeans(fit, "g", { type: "link" }), "estimate");
    expectClose(b! - a!, fit.coef("gb").estimate, CLOSE);
  },
  pairwiseMeans(fit) {
    const first = ogive.pairwiseMeans(fit, "g", { type: "link", adjust: "none" }).row(0);
    const { stdError, pValue } = fit.coef("gb");
    expectClose(first, { stdError, pValue }, CLOSE);
  },
  marginalEffects(fit) {
    const { estimate, stdError, pValue } = slopeOf(fit);
    expectClose(rowOf(ogive.marginalEffects(fit, { type: "link" }), "x"), { estimate, stdError, pValue }, 1e-5);
  },
  modelTable(fit) {
    const table = ogive.modelTable({ A: fit, B: fit });
    const { term, estimate, stdError, pValue, lower, upper } = rowOf(fit.tidy(), slopeOf(fit).term);
    expectClose(rowOf(table.toFrame(), term), { estimate, stdError, pValue, lower, upper }, CLOSE);
    expect(table).toMatchObject({ n: [fit.n, fit.n], sameRows: true });
    expect(table.toString({ width: Infinity })).toContain(`Standard errors are ${errorsOf(fit)}.`);
  },
  crossValidate: (fit) => expect(ogive.crossValidate(fit, { folds: 3, random: new Random(1) }).rmse).toBeGreaterThan(0),
} satisfies Record<string, (fit: ModelFit) => void>;

type Name = keyof typeof CHECKS;
const NAMES = Object.keys(CHECKS) as Name[];
export const allBut = (...working: Name[]) => NAMES.filter((name) => !working.includes(name));
export const OF_LEAST_SQUARES: Name[] = [
  "effectSizes",
  "breuschPaganTest",
  "breuschGodfreyTest",
  "durbinWatsonTest",
  "boxCox",
];
export const OF_ESTIMATES: Name[] = [
  "tidy",
  "glance",
  "printing",
  "givenVcov",
  "waldTest",
  "deltaMethod",
  "modelTable",
];

/** `own` takes the place of a check whose right answer differs for this family. */
type Entry = [fit: ModelFit, refusing: Name[], own?: Partial<Record<Name, (fit: ModelFit) => void>>];

export function testAnyFit(fits: Record<string, Entry>): void {
  describe.each(Object.entries(fits))("%s", (_, [fit, refusing, own]) => {
    const checks = { ...CHECKS, ...own };
    test.each(NAMES.filter((name) => !refusing.includes(name)))("has %s", (name) => checks[name](fit));
    test.each(refusing)("says why it has no %s", (name) =>
      expect(() => checks[name](fit)).toThrow(/, since \w|rests on .*, but /),
    );
  });
}
