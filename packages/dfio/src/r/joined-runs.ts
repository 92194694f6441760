import { floatVector, fromValues, wholeVector, type Vector } from "@ogive/data-frame/internal";
import type { Spend } from "../binary/damage.ts";
import { NA_INTEGER } from "./codes.ts";
import { doublesOf, HEAP_VALUE_BYTES, textsOf } from "./plain-vector.ts";
import { vectorLength, type RValue } from "./values.ts";

/** The type of a vector's values. A bare NA, which is logical, and a vector of nothing go with any type. */
function kindOf(run: RValue): string | undefined {
  if (vectorLength(run) === 0 || (run.kind === "logical" && run.values.every((flag) => flag === NA_INTEGER)))
    return undefined;
  return run.kind === "sequence" ? run.of : run.kind === "deferred" ? "character" : run.kind;
}

/** Vectors that have no attributes, end to end, with no column made for each. Undefined if they are of unlike types. */
export function joinedRuns(runs: readonly RValue[], spend: Spend): Vector | undefined {
  const kinds = new Set(runs.map(kindOf));
  kinds.delete(undefined);
  if (kinds.has("double")) kinds.delete("integer");
  const [kind = runs[0]?.kind, other] = kinds;
  if (other || kind === "complex") return undefined;
  if (kind === "character") {
    const texts = (run: RValue) => {
      if (run.kind !== "logical") return textsOf(run, spend);
      spend(HEAP_VALUE_BYTES * run.values.length);
      return Array.from(run.values, () => null);
    };
    return fromValues(runs.flatMap(texts), "string");
  }
  const length = runs.reduce((sum, run) => sum + vectorLength(run)!, 0);
  spend(8 * length);
  const numbers = new Float64Array(length);
  runs.reduce((at, run) => (numbers.set(doublesOf(run, spend), at), at + vectorLength(run)!), 0);
  if (kind === "logical") return fromValues(numbers, "boolean");
  return kind === "integer" ? wholeVector(numbers) : floatVector(numbers.map((x) => (x === x ? x : NaN)));
}
