import { dataFrame } from "@ogive/data-frame";
import { formatCount, formatFigure } from "@ogive/display/internal";
import { shortestFloat32 } from "@ogive/numeric/internal";
import { histogram } from "@ogive/plot";
import { answerTable, hasFewCodes } from "./answers.ts";
import { markup, percentText, picture, type Markup } from "./markup.ts";
import { remarkOn } from "./variable-list.ts";
import { isIdentifying, isText, type Variable } from "./variables.ts";

const STATISTICS = {
  mean: "Mean",
  median: "Median",
  min: "Minimum",
  max: "Maximum",
  p25: "Lower quartile",
  p75: "Upper quartile",
  sd: "SD",
  skewness: "Skewness",
  kurtosis: "Excess kurtosis",
  unique: "Distinct",
  minLength: "Shortest",
  maxLength: "Longest",
  start: "First",
  end: "Last",
};
/** Those of the statistics that are no row's own value. */
const ANONYMOUS = ["unique", "minLength", "maxLength"];
/** Those that add to a table of the answers. */
const BESIDE_ANSWERS = ["mean", "sd", "median", "unique"];

function statisticText(variable: Variable, field: string): string {
  const { type, sd, mean, [field]: value } = variable;
  if (value === null) return "NA";
  if (typeof value !== "number") return type === "date" ? String(value).replace(/T.*/, "") : String(value);
  // An extreme is a value of the data, by which a reader finds its row, so it keeps every digit.
  if (field === "min" || field === "max") return String(type === "float32" ? shortestFloat32(value) : value);
  // Values that lie close together far from zero need more digits to be told apart.
  const offset =
    typeof sd === "number" && sd > 0 && !/sd|skewness|kurtosis/.test(field)
      ? Math.log10(Math.abs(Number(mean)) / sd)
      : 0;
  return Number.isSafeInteger(value)
    ? String(value)
    : formatFigure(value, Math.min(15, Math.max(4, 3 + Math.ceil(offset))));
}

async function histogramOf({ name, type, n, values }: Variable): Promise<Markup> {
  const all = dataFrame({ values });
  const finite = type.startsWith("float")
    ? all.where((c) => c("values").isFinite())
    : type === "bigint"
      ? all.mutate((c) => ({ values: c("values").map(Number) }))
      : all;
  if (finite.nrow === 0) return markup`<p class="note">Every value is infinite.</p>`;
  const plot = histogram(finite, { x: "values", xLabel: values.unit ?? null, width: 290, height: 100, onWarning() {} });
  const infinite = type.startsWith("float") ? n - finite.nrow : 0;
  return markup`${await picture(plot, `Histogram of ${name}`)}${infinite > 0 && markup`<p class="note">Infinite values, not drawn: ${formatCount(infinite)}.</p>`}`;
}

/** The statistics that are worth showing, and what goes under them. */
async function contentOf(variable: Variable, charted: boolean): Promise<[fields: string[], body: Markup | false]> {
  const { type, n } = variable;
  if (n === 0) return [[], markup`<p class="note">It has no values.</p>`];
  if (isIdentifying(variable))
    return [ANONYMOUS, markup`<p class="note">Its values single out rows, so none is shown.</p>`];
  if (type === "list" || type === "object") return [[], false];
  if (isText(variable) || type === "boolean" || hasFewCodes(variable)) return [BESIDE_ANSWERS, answerTable(variable)];
  return [Object.keys(STATISTICS), charted && (await histogramOf(variable))];
}

/** A variable's statistics, over its answers or, if it is to have a chart, its histogram. */
export async function variableCard(variable: Variable, charted: boolean): Promise<Markup> {
  const { name, type, n, missing, number, values } = variable;
  const [fields, body] = await contentOf(variable, charted);
  const rows = [
    ["Values", formatCount(n)],
    ["Missing", missing === 0 ? "0" : `${formatCount(missing)} (${percentText(missing / (n + missing))})`],
    ...Object.entries(STATISTICS).flatMap(([field, label]) =>
      field in variable && fields.includes(field) ? [[label, statisticText(variable, field)]] : [],
    ),
  ];
  const remark = remarkOn(variable);
  const tags = [type, values.unit].map((tag) => !!tag && markup` <span class="tag">${tag}</span>`);
  return markup`<article>
<h3 id="v${number}" class="name"><i>${number}</i><span>${name}${tags}${!!remark && markup` <span class="tag alert">${remark}</span>`}</span></h3>
${!!values.label && markup`<p class="note">${values.label ?? ""}</p>`}
<dl>${rows.map(([label, text]) => markup`<div><dt>${label}</dt><dd${String(text).length > 18 && markup` class="long"`}>${text}</dd></div>`)}</dl>
${body}
</article>
`;
}
