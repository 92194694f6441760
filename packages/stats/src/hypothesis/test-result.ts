import type { Document, View } from "@ogive/display/internal";
import { handingOutCopies } from "../print/copies.ts";
import { Result } from "../print/result.ts";
import { hypothesisOf, testDocument } from "./report.ts";
import type { Alternative, ConfidenceInterval, DegreesOfFreedom, TestFields } from "./test-fields.ts";

/** The outcome of a hypothesis test. It prints as a short report, and a field that does not apply is null. */
export class TestResult<
  Df extends DegreesOfFreedom | null = DegreesOfFreedom | null,
  Estimate extends number | null = number | null,
  Interval extends ConfidenceInterval | null = ConfidenceInterval | null,
> extends Result {
  /** The name of the test, with any correction that it made. */
  readonly method: string;
  /** The test statistic. */
  readonly statistic: number;
  /** The degrees of freedom. */
  readonly df: Df;
  /** The chance under the null hypothesis of a result at least this extreme. */
  readonly pValue: number;
  /** The estimate of the tested parameter: for two samples, the first less (or over) the second. */
  readonly estimate: Estimate;
  /** The confidence interval of the tested parameter. */
  readonly confInt: Interval;
  /** The confidence level of the interval. */
  readonly level: number | null;
  /** The side that was tested. */
  readonly alternative: Alternative | null;
  /** The tested parameter under the null hypothesis. */
  readonly nullValue: number | null;
  /** Estimates for each sample, such as `{ "mean of x": 1.2, "mean of y": 3.4 }`. */
  readonly estimates: Record<string, number>;
  /** The number of observations that were used: of pairs for a paired test, and the total for counts. */
  readonly n: number;
  /** The number of observations, or pairs, that were left out for missing values. */
  readonly omitted: number;
  readonly #fields: TestFields<Df, Estimate, Interval>;

  /** @internal */
  constructor(fields: TestFields<Df, Estimate, Interval>) {
    super();
    this.method = fields.method;
    this.statistic = fields.statistic;
    this.df = (fields.df ?? null) as Df;
    this.pValue = fields.pValue;
    this.estimate = (fields.estimate ?? null) as Estimate;
    this.confInt = (fields.confInt ?? null) as Interval;
    this.level = fields.confInt ? (fields.level ?? null) : null;
    this.alternative = fields.alternative ?? null;
    this.nullValue = fields.nullValue ?? null;
    this.estimates = fields.estimates ?? {};
    this.n = fields.n;
    this.omitted = fields.omitted;
    this.#fields = fields;
    handingOutCopies(this);
  }

  /** The fields, with what was tested, any direction and the alternative hypothesis in words. */
  override toJSON(): Record<string, unknown> {
    const { data = null, direction } = this.#fields;
    return { ...super.toJSON(), data, ...(direction && { direction }), hypothesis: hypothesisOf(this.#fields) ?? null };
  }

  protected toDocument(view: View): Document {
    return testDocument(this.#fields, view);
  }
}

/** A field that a test has, beside its statistic and p-value. */
export type UnknownField = "df" | "dfPair" | "interval";

/** What is known under `missing: "propagate"`: NaN in each field that the test has. */
export function unknownFields(
  method: string,
  fields: UnknownField[],
): TestFields<DegreesOfFreedom | null, number, ConfidenceInterval> {
  const pair = (): [number, number] => [NaN, NaN];
  const df = fields.includes("dfPair") ? pair() : fields.includes("df") ? NaN : null;
  const interval = fields.includes("interval") ? { estimate: NaN, confInt: pair() } : {};
  const data = "has missing values";
  return { method, symbol: "statistic", statistic: NaN, pValue: NaN, n: NaN, omitted: 0, df, data, ...interval };
}

/** A test's result, whose type says which of `df`, `estimate` and `confInt` it has. */
export function testResult<
  Df extends DegreesOfFreedom | null = null,
  Estimate extends number | null = null,
  Interval extends ConfidenceInterval | null = null,
>(fields: TestFields<Df, Estimate, Interval>): TestResult<Df, Estimate, Interval> {
  return new TestResult(fields);
}
