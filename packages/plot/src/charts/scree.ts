import { checkOptions, showValue } from "@ogive/numeric/internal";
import { cumsum } from "@ogive/numeric";
import { type Caption, captionLayer, LEFT, TOP } from "../model-figures/captions.ts";
import { channel, tooltip } from "../parts/channels.ts";
import { draw, panelSize } from "../parts/figure.ts";
import { AXES_OPTIONS, type AxesOptions } from "../parts/options.ts";
import { type Field, quantity } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import { INK, SUBTITLE_COLOR } from "../spec/theme.ts";

/** The room that a running total needs. */
const TOTAL_WIDTH = 40;

/**
 * The share of the variance in each principal component, as bars joined by a line that shows the elbow. Their running
 * total is written above them.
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
  const stride = Math.ceil((TOTAL_WIDTH * rows.length) / panelSize(options).width);
  const axis = stride > 1 ? { values: levels.filter((_, i) => i % stride === 0), labelAngle: 0 } : undefined;
  const encoding = {
    x: channel(x, { sort: levels, axis }),
    y: channel(quantity("share", "Share of variance"), { axis: { format: "%" } }),
    tooltip: summary,
  };
  const captions = rows
    .filter((_, i) => i % stride === 0)
    .map(({ component, total }): Caption => {
      const percent = total! < 1 - 1e-9 ? Math.min(99, Math.round(100 * total!)) : 100;
      return { component, lines: [`${percent}%`], dy: -12, align: "center" };
    });
  const small = { fontSize: 11, color: SUBTITLE_COLOR };
  const layers = [
    { rows, mark: { type: "bar", opacity: 0.55 }, encoding },
    { rows, mark: { type: "line", color: INK, strokeWidth: 1.5 }, encoding },
    { rows, mark: { type: "point", color: INK, filled: true, opacity: 1, size: stride > 1 ? 16 : 40 }, encoding },
    captionLayer(captions, { x: encoding.x, y: TOP }, small),
    captionLayer(
      [{ lines: ["Cumulative"], dx: stride > 1 ? -14 : -4, dy: -12, align: "right" }],
      { x: LEFT, y: TOP },
      small,
    ),
  ];
  return draw({ description: `Scree plot of ${levels.length} principal components.`, layers }, options);
}
