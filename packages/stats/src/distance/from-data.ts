import { checkChoice, checkNumber, missingPolicy, quoted } from "@ogive/numeric/internal";
import { completeRows } from "../input/complete-rows.ts";
import { isFrame } from "../input/kinds.ts";
import { readVariables } from "../input/variables.ts";
import type { Dissimilarities } from "./dissimilarities.ts";
import { checkLabels, takeLabels } from "./labels.ts";
import { measuring, METRICS } from "./metrics.ts";
import type { DistanceOptions } from "./options.ts";

function checkNoText(x: unknown, hasLabels: boolean): void {
  if (!isFrame(x) || hasLabels) return;
  const name = x.names.find((each) => x.col(each).type === "string" && x.col(each).missingCount < x.nrow);
  if (name === undefined) return;
  const advice = `Drop it, or pass labels: ${quoted(name)} if it names the rows.`;
  throw new TypeError(`Column ${quoted(name)} must be numeric, but its type is string. ${advice}`);
}

/** The distances between the rows of `x`, or between its columns with `axis: 1`. */
export function fromData(x: unknown, options: DistanceOptions, usual: "skip" | "pairwise"): Dissimilarities {
  const metric = checkChoice(options.metric ?? "euclidean", METRICS, "metric");
  if (options.power !== undefined && metric !== "minkowski")
    throw new TypeError('power is only for the metric "minkowski".');
  const power = options.power === Infinity ? Infinity : checkNumber(options.power ?? 2, "power", { above: 0 });
  const missing = checkChoice(options.missing ?? usual, ["skip", "pairwise", "error"], "missing");
  const { numbers, labels: given } = takeLabels(x, options.labels);
  checkNoText(numbers, given !== undefined);
  const { columns, length, label, byRow } = readVariables(numbers, options);
  if (columns.length === 0) throw new RangeError("Distances need at least one variable.");
  if (byRow && typeof options.labels === "string")
    throw new TypeError("With axis: 1 the points are columns, so labels must be a list.");
  const labels = given ?? (byRow && isFrame(numbers) ? [...numbers.names] : undefined);
  checkLabels(labels, length);

  const kept = missing === "skip" ? completeRows(columns) : undefined;
  const [count, width] = [kept?.length ?? length, columns.length];
  const data = new Float64Array(count * width);
  columns.forEach((values, j) => {
    if (missing === "error") missingPolicy(values, { missing }, label(j));
    for (let i = 0; i < count; i++) {
      const row = kept ? kept[i]! : i;
      if (Math.abs(values[row]!) === Infinity) throw new RangeError(`${label(j)} is infinite at index ${row}.`);
      data[i * width + j] = values[row]!;
    }
  });
  return { size: count, length, kept, labels, metric, fill: measuring({ data, count, width }, metric, power) };
}
