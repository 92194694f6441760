import { dataFrame, type Column } from "@ogive/data-frame";
import { formatCount, formatFigure, truncate } from "@ogive/display/internal";
import { bar, histogram, type Plot } from "@ogive/plot";
import { markup, percentText, picture, type Markup } from "./markup.ts";

/** One variable as a summary's `toJSON` gives it. */
export interface Variable {
  name: string;
  type: string;
  n: number;
  missing: number;
  [field: string]: unknown;
}

const STATISTICS = {
  mean: "Mean",
  sd: "Standard deviation",
  min: "Minimum",
  p25: "Lower quartile",
  median: "Median",
  p75: "Upper quartile",
  max: "Maximum",
  skewness: "Skewness",
  kurtosis: "Excess kurtosis",
  unique: "Distinct",
  top: "Most frequent",
  minLength: "Shortest",
  maxLength: "Longest",
  true: "True",
  false: "False",
  start: "First",
  end: "Last",
};
/** Those of the statistics that are no row's own value. */
const ANONYMOUS = ["unique", "minLength", "maxLength"];
const NEARLY_DISTINCT = 0.9;
const MOST_BARS = 10;
const CHART_WIDTH = 340;

function statisticText({ type, sd, mean, ...fields }: Variable, field: string): string {
  const value = ({ sd, mean, ...fields } as Record<string, unknown>)[field];
  if (value === null) return "NA";
  if (typeof value !== "number")
    return type === "date" ? String(value).replace(/T.*/, "") : truncate(String(value), 40);
  // Values that lie close together far from zero need more digits to be told apart.
  const offset =
    typeof sd === "number" && sd > 0 && !/sd|skewness|kurtosis/.test(field)
      ? Math.log10(Math.abs(Number(mean)) / sd)
      : 0;
  return Number.isSafeInteger(value)
    ? String(value)
    : formatFigure(value, Math.min(15, Math.max(4, 3 + Math.ceil(offset))));
}

/** The most frequent values, less any text that belongs to a single row, as a person's name does. */
function listedValues(values: Column): { value: unknown; count: number }[] {
  const leading = values.valueCounts().dropMissing("value").head(MOST_BARS).toRows();
  return values.type === "boolean" ? leading : leading.filter(({ count }) => count > 1);
}

/** Whether the values, but for a few chance repeats, each belong to one row. */
function isIdentifying({ identifier, type, n, unique }: Variable): boolean {
  if (identifier) return true;
  const isText = type === "string" || type === "categorical";
  return isText && n > 0 && Number(unique) > NEARLY_DISTINCT * n;
}

function frequentValues(values: Column, unique: number): Plot {
  const shown = listedValues(values);
  // The rank keeps apart values that read the same once they are cut short.
  const cut = shown.map(({ value }) => truncate(String(value), 24));
  const labels = cut.map((label, i) => (cut.indexOf(label) === cut.lastIndexOf(label) ? label : `${label} (${i + 1})`));
  const xLabel =
    unique > shown.length ? `Count, for the ${shown.length} most frequent of ${formatCount(unique)}` : "Count";
  const layout = {
    width: CHART_WIDTH - 60,
    height: 20 * shown.length,
    sort: "descending",
    xLabel,
    yLabel: null,
  } as const;
  return bar(dataFrame({ value: labels, count: shown.map(({ count }) => count) }), {
    x: "count",
    y: "value",
    ...layout,
  });
}

async function chartOf(variable: Variable, values: Column): Promise<Markup> {
  const { name, type, n, unique = 0 } = variable;
  if (isIdentifying(variable)) return markup`<p class="note">Its values single out rows, so none is shown.</p>`;
  if (n === 0 || type === "list" || type === "object") return markup`<p class="note">There is nothing to draw.</p>`;
  if (["string", "categorical", "boolean"].includes(type))
    return picture(frequentValues(values, Number(unique)), `The most frequent values of ${name}`);
  const all = dataFrame({ values });
  const finite = type.startsWith("float")
    ? all.where((c) => c("values").isFinite())
    : type === "bigint"
      ? all.mutate((c) => ({ values: c("values").map(Number) }))
      : all;
  if (finite.nrow === 0) return markup`<p class="note">Every value is infinite.</p>`;
  const plot = histogram(finite, {
    x: "values",
    xLabel: values.unit ?? null,
    width: CHART_WIDTH,
    height: 150,
    onWarning() {},
  });
  const infinite = type.startsWith("float") ? n - finite.nrow : 0;
  return markup`${await picture(plot, `Histogram of ${name}`)}${infinite > 0 && markup`<p class="note">Infinite values, not drawn: ${formatCount(infinite)}.</p>`}`;
}

/** A variable's statistics, beside its chart if it is to have one. */
export async function variableCard(variable: Variable, values: Column, charted: boolean): Promise<Markup> {
  const { name, type, n, missing, identifier } = variable;
  const rows = [
    ["Values", formatCount(n)],
    ["Missing", missing === 0 ? "0" : `${formatCount(missing)} (${percentText(missing / (n + missing))})`],
    ...Object.entries(STATISTICS).flatMap(([field, label]) =>
      field in variable && (!isIdentifying(variable) || ANONYMOUS.includes(field))
        ? [[label, statisticText(variable, field)]]
        : [],
    ),
  ];
  const tags = [type, values.unit, identifier ? "looks like an identifier" : undefined];
  return markup`<article>
<h3>${name}${tags.map((tag) => !!tag && markup` <span class="tag">${tag}</span>`)}</h3>
${!!values.label && markup`<p class="note">${values.label ?? ""}</p>`}
<div class="pair"><dl>${rows.map(([label, text]) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
<div>${charted && (await chartOf(variable, values))}</div></div>
</article>
`;
}
