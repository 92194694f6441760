import { checkOptions, showValue } from "@ogive/numeric/internal";
import { cumsum } from "@ogive/numeric";
import { channel, tooltip } from "../parts/channels.ts";
import { draw } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { type Field, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { ACCENT } from "../spec/theme.ts";

/**
 * The share of the variance in each principal component, as bars, and their running total, as a line.
 *
 * @example
 * await plot.scree(pca((await datasets.load("mtcars")).drop("model"), { scale: true })).save("components.svg");
 */
export function scree(
  components: { readonly variances: readonly number[]; readonly proportions: readonly number[] },
  options: AxesOptions = {},
): Plot {
  checkOptions(options, AXES_OPTIONS, "scree");
  if (!Array.isArray(components?.proportions))
    throw new TypeError(`scree takes a result of pca, not ${showValue(components)}.`);
  const { variances, proportions } = components;
  const totals = cumsum(proportions);
  const levels = proportions.map((_, i) => `PC${i + 1}`);
  const rows = levels.map((component, i) => ({
    component,
    variance: variances[i],
    share: proportions[i],
    total: totals[i],
  }));
  const x: Field = { key: "component", title: "Component", type: "ordinal", levels };
  const summary = tooltip(
    x,
    quantity("variance", "Variance"),
    quantity("share", "Share"),
    quantity("total", "Running total"),
  );
  const encoding = (key: string): Record<string, unknown> => ({
    x: channel(x, { sort: levels }),
    y: channel(quantity(key, "Share of variance, and running total"), {
      axis: { format: "%" },
      scale: { nice: false, domainMax: 1 },
    }),
    tooltip: summary,
  });
  const layers = [
    { rows, mark: { type: "bar" }, encoding: encoding("share") },
    { rows, mark: { type: "line", color: ACCENT }, encoding: encoding("total") },
    { rows, mark: { type: "point", color: ACCENT, filled: true, opacity: 1, size: 50 }, encoding: encoding("total") },
  ];
  return draw({ description: `Scree plot of ${levels.length} principal components.`, layers }, options);
}
