import type { Distribution } from "@ogive/distributions";
import { checkChoice, checkOptions, evenlySpaced, showValue } from "@ogive/numeric/internal";
import { channel, free, optional, tooltip } from "../parts/channels.ts";
import { draw, type Layer } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { isPlain, type Json, listOf } from "../spec/json.ts";
import { checkSpan, drawable, pointsAlong, seriesField } from "./curve.ts";

/** What a plot needs of a distribution. */
export type Drawable = Pick<
  Distribution<unknown>,
  "pdf" | "cdf" | "sf" | "quantile" | "support" | "discrete" | "toString"
>;

/** The options of {@link distribution}. */
export interface DistributionOptions extends AxesOptions {
  /** The density or mass (`"pdf"`, the default), the distribution function, or its complement. */
  type?: "pdf" | "cdf" | "sf";
}

const POINTS = 401;

/** The bulk of a distribution: to 0.001 in each tail, less if that is far out, and to the end of its support if that is near. */
function bulkOf(d: Drawable, log: boolean): [number, number] {
  const spread = d.quantile(0.9) - d.quantile(0.1);
  const [low, high] = [d.quantile(0.001), d.quantile(0.999)];
  if (log) return [low > 0 ? low : high / 1000, high];
  if (d.discrete && high - low < POINTS) return [low, high];
  const [from, to] = [Math.max(low, d.quantile(0.1) - 2 * spread), Math.min(high, d.quantile(0.9) + 2 * spread)];
  const { lower, upper } = d.support;
  return [from - lower < 0.2 * (to - from) ? lower : from, upper - to < 0.2 * (to - from) ? upper : to];
}

/** The values of a discrete distribution in a span: whole numbers, and any others that its quantiles reach. */
function atomsOf(d: Drawable, [from, to]: [number, number]): number[] {
  const step = Math.max(1, Math.ceil((to - from) / POINTS));
  const whole = Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => Math.ceil(from) + i * step);
  const reached = Array.from(evenlySpaced(0.001, 0.999, POINTS), (p) => d.quantile(p));
  return [...new Set([...whole, ...reached])].filter((x) => x >= from && x <= to && d.pdf(x) > 0).sort((a, b) => a - b);
}

/**
 * The density, mass or distribution function of one distribution, or of several in a list or by name.
 *
 * @example
 * await plot.distribution([dist.normal(), dist.studentT({ df: 3 })]).save("tails.svg");
 */
export function distribution(
  given: Drawable | readonly Drawable[] | Readonly<Record<string, Drawable>>,
  options: DistributionOptions = {},
): Plot {
  checkOptions(options, ["type", ...AXES_OPTIONS], "distribution");
  const type = checkChoice(options.type ?? "pdf", ["pdf", "cdf", "sf"], "type");
  const byName = isPlain(given) && !("pdf" in given);
  const named = (byName ? Object.entries(given) : listOf(given).map((d) => [String(d), d])) as [string, Drawable][];
  if (named.length === 0 || named.some(([, d]) => typeof d?.pdf !== "function"))
    throw new TypeError(`distribution takes distributions, such as normal(), not ${showValue(given)}.`);
  const log = options.xScale === "log";
  const bulks = named.flatMap(([, d]) => bulkOf(d, log));
  const span = options.xLimits
    ? checkSpan(options.xLimits, "xLimits", log)
    : ([Math.min(...bulks), Math.max(...bulks)] as [number, number]);
  const color = seriesField(
    named.map(([name]) => name),
    byName || named.length > 1,
  );
  const rowsOf = (discrete: boolean): Json[] =>
    named
      .filter(([, d]) => d.discrete === discrete)
      .flatMap(([series, d], i, alike) => {
        const offset = type === "pdf" && discrete ? { offset: 5 * (i - (alike.length - 1) / 2) } : {};
        return Array.from(discrete ? atomsOf(d, span) : pointsAlong(span, POINTS, log), (x) => ({
          x,
          y: drawable(d[type](x), options),
          ...(color && { series }),
          ...offset,
        }));
      });
  const [smooth, atoms] = [rowsOf(false), rowsOf(true)];
  const titles = { pdf: smooth.length > 0 ? "Density" : "Probability", cdf: "P(X ≤ x)", sf: "P(X > x)" };
  const whole = smooth.length === 0 && atoms.every((atom) => Number.isInteger(atom.x)) ? "numbers" : undefined;
  const [x, y] = [{ ...quantity("x"), whole } as const, quantity("y", titles[type])];
  const encoding = {
    x: free(x, { scale: { padding: atoms.length > 0 ? 14 : 0 } }),
    y: channel(y, { stack: null }),
    color: optional(color),
    tooltip: tooltip(color, x, y),
  };
  const beside = type === "pdf" && { xOffset: { expr: "datum.offset" } };
  const stems =
    type === "pdf"
      ? { type: "bar", size: 2, orient: "vertical", ...beside }
      : { type: "line", interpolate: "step-after" };
  const layers: Layer[] = [
    { rows: smooth, mark: { type: "line" }, encoding },
    { rows: type === "pdf" && options.yScale === "log" ? [] : atoms, mark: stems, encoding },
    {
      rows: atoms,
      mark: { type: "point", filled: true, opacity: 1, size: atoms.length > 80 ? 10 : 40, ...beside },
      encoding,
    },
  ];
  return draw({ description: `${y.title} of ${named.map(([name]) => name).join(" and ")}.`, layers }, options);
}
