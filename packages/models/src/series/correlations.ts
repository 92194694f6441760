import type { DataFrame } from "@ogive/data-frame";
import type { Shown } from "@ogive/display";
import { counted, type Document, heading, paragraph, table, type View, withForms } from "@ogive/display/internal";
import { resultFrame } from "@ogive/fit/internal";
import { normalQuantile } from "@ogive/numeric";
import { toJsonValue } from "@ogive/stats/internal";

/** An array with a number for each lag, which prints as a table. */
export interface Correlations extends Array<number>, Omit<Shown, "toString"> {
  /** The lag of each number. */
  readonly lags: number[];
  /** The number of values that were used. */
  readonly n: number;
  /** The number that were missing. */
  readonly omitted: number;
  /** The table as text, which is what `console.log` shows. */
  toString: Shown["toString"];
  /** A frame of `lag` and `estimate`. */
  toFrame(): DataFrame<{ lag: number; estimate: number | null }>;
  /** The numbers as a plain list. */
  toJSON(): (number | null)[];
}

interface About {
  /** Such as "Autocorrelation". */
  readonly kind: string;
  readonly first: number;
  readonly n: number;
  readonly omitted: number;
}

/** What is added is not enumerable, so the result still spreads and compares as a plain array. */
export function correlations(values: readonly number[], about: About): Correlations {
  const lags = () => values.map((_, i) => about.first + i);
  const shown = withForms([...values], (_, view) => correlationDocument(lags(), values, about, view));
  return Object.defineProperties(shown, {
    lags: { get: lags },
    n: { value: about.n },
    omitted: { value: about.omitted },
    toFrame: { value: () => resultFrame({ lag: lags(), estimate: Float64Array.from(values) }) },
    toJSON: { value: () => toJsonValue(values) },
  }) as Correlations;
}

function correlationDocument(
  lags: number[],
  values: readonly number[],
  { kind, n, omitted }: About,
  view: View,
): Document {
  const isCorrelation = kind.endsWith("correlation");
  const isCross = kind.startsWith("Cross");
  const limit = normalQuantile(0.975) / Math.sqrt(n);
  const fixed = (value: number) => (value === value ? value.toFixed(3) : null);
  const marks = values.map((value, i) => (Math.abs(value) > limit && (isCross || lags[i] !== 0) ? "*" : ""));
  const cells = view.numbers("estimate", values, isCorrelation ? (all) => all.map(fixed) : undefined);
  const columns = [
    { heading: "lag", cells: view.cells("lag", lags, (all) => all.map(String)), align: "right" as const },
    { heading: "estimate", cells, align: "right" as const },
    ...(isCorrelation ? [{ heading: "", cells: marks }] : []),
  ];
  const notes = isCorrelation
    ? [`* beyond ±${view.number("limit", limit, fixed)}, the 95% limits for white noise`]
    : [];
  return [
    heading(`${kind}s${isCross ? " of x[t + lag] with y[t]" : ""}`),
    table(columns, { notes }),
    paragraph([omitted > 0 ? `n = ${n} (${counted(omitted, "value")} missing)` : `n = ${n}`], { tight: true }),
  ];
}
