import type { Estimation, Observations } from "../contract/estimation.ts";
import { needPart, partOf } from "../contract/parts.ts";

const DROP_MISSING = "Drop the rows with missing values first, so that both use the same ones.";
export const SAME_DATA = "The models must have the same response and weights, on the same rows.";

/** Throws unless the two are of one kind, and were fitted to the same responses with the same weights. */
export function checkSameData(a: Estimation, b: Estimation): void {
  for (const each of [a, b]) if (!each.freeForm) needPart(each, "design", "anova");
  if (a.model !== b.model && (a.randomEffects?.plain ?? a.model) !== (b.randomEffects?.plain ?? b.model))
    throw new TypeError(`anova cannot compare ${a.model} with ${b.model}.`);
  if (!Object.is(a.n, b.n)) throw new RangeError(`The models were fitted to ${a.n} and ${b.n} rows. ${DROP_MISSING}`);
  if (!haveSameRows(a, b)) throw new RangeError(`The models were fitted to different rows. ${DROP_MISSING}`);
  const [left, right] = [partOf(a, "observations"), partOf(b, "observations")];
  const responseOf = (estimation: Estimation) => partOf(estimation, "design")?.response.label;
  const isSame = left && right ? haveSameResponse(left, right) : responseOf(a) === responseOf(b);
  if (!isSame) throw new RangeError(SAME_DATA);
}

/** Positions tell nothing if one frame was cut from the other. */
function haveSameRows(a: Estimation, b: Estimation): boolean {
  const [first, second] = [partOf(a, "source"), partOf(b, "source")];
  if (!first || first.frame.nrow !== second?.frame.nrow) return true;
  const others = second.rows();
  return first.rows().every((row, i) => row === others[i]);
}

function haveSameResponse(a: Observations, b: Observations): boolean {
  const agree = (values: Float64Array, others: Float64Array) =>
    values.length === others.length &&
    values.every((y, i) => y === others[i] && (a.weights?.[i] ?? 1) === (b.weights?.[i] ?? 1));
  return a.response.length === b.response.length && a.response.every((values, k) => agree(values, b.response[k]!));
}
