import {
  type ColumnType,
  compareCodes,
  isNumericType,
  isTextType,
  type NamedVector,
  type Vector,
} from "@ogive/data-frame/internal";
import { finishColumn } from "../binary/finish-column.ts";
import type { Doubt } from "../binary/numbers.ts";
import type { Place } from "../parse-error.ts";
import type { PlannedColumn } from "../reading/plan-columns.ts";
import { inTimeZone } from "../reading/time-zone.ts";
import { categoriesOf } from "./categories.ts";
import { withCodesOf, type Code } from "./coded-levels.ts";
import { withoutDeclared } from "./declared-missing.ts";
import type { LabelledReadOptions } from "./options.ts";
import { sharedBy } from "./shared-by.ts";
import { isDeclaredMissing, type Variable } from "./variable.ts";

const shared = /* @__PURE__ */ sharedBy<ReadonlyMap<Code, string>>();

/** {@link finishColumn} for a variable of a statistical program. */
export async function labelledColumn(
  decode: (doubt: Doubt) => Variable,
  column: PlannedColumn,
  options: LabelledReadOptions,
  place: Place,
): Promise<NamedVector> {
  const { type } = column;
  let read: Vector | undefined;
  const decodeVector = (doubt: Doubt) =>
    (read = inTimeZone(labelledVector(decode(doubt), type, options, doubt), {
      timeZone: options.timeZone,
      type,
      doubt,
    }));
  const [name, vector] = await finishColumn(decodeVector, column, [], options, place);
  return [name, withCodesOf(read!, vector)];
}

/**
 * Applies `userMissing` and `valueLabels`. `wanted` is the type that the caller asked for: numbers are the codes, and
 * categories are the labels even if some value has none.
 */
export function labelledVector(
  variable: Variable,
  wanted: ColumnType | undefined,
  options: LabelledReadOptions,
  doubt: Doubt,
): Vector {
  const keep = options.userMissing === "keep";
  const missing = keep ? undefined : variable.missing;
  const tagged = keep ? variable.tagged : undefined;
  const vector = missing ? withoutDeclared(variable.vector, missing) : variable.vector;
  const label = variable.label || undefined;
  const { valueLabels = new Map<Code, string>() } = variable;
  const labels = shared(valueLabels, vector.type, () => new Map(usableLabels(vector, valueLabels)));
  // What is declared missing is no category.
  const ofLevels = missing
    ? shared(
        labels,
        `${JSON.stringify(missing.values)} ${String(missing.range)}`,
        () => new Map([...labels].filter(([code]) => !isDeclaredMissing(code, missing))),
      )
    : labels;
  const always = wanted === "categorical";
  const isLabelled = ofLevels.size > 0 || (tagged !== undefined && (always || Boolean(tagged.labels?.size)));
  if (isLabelled && options.valueLabels !== "codes" && takesLabels(wanted, vector) && canBeLabelled(vector)) {
    const categories = categoriesOf(vector, ofLevels, tagged, always, doubt);
    if (categories) return { ...categories, label };
  }
  if (tagged?.tags?.some(Boolean))
    doubt("tagged-missing", 'has missing values such as .a, which only a column read as "categorical" can keep');
  return { ...vector, label, valueLabels: labels.size > 0 ? labels : undefined };
}

function canBeLabelled({ type }: Vector): boolean {
  return isTextType(type) || (isNumericType(type) && type !== "bigint");
}

function takesLabels(wanted: ColumnType | undefined, { type }: Vector): boolean {
  // Text that is asked for as text is left as it is.
  return wanted === undefined || wanted === "categorical" || (wanted === "string" && !isTextType(type));
}

/** The labels that say something of a value that the vector could have, in the order of their codes. */
function usableLabels(vector: Vector, valueLabels: ReadonlyMap<Code, string>): [Code, string][] {
  if (!canBeLabelled(vector)) return [];
  const fits = (code: Code) => {
    if (isTextType(vector.type)) return typeof code === "string";
    return Number.isFinite(code) && (vector.type !== "float32" || Math.fround(code as number) === code);
  };
  // One blank label may be a factor's level. Several are the unnamed steps of a scale.
  const keepsBlank = [...valueLabels.values()].filter((text) => text === "").length === 1;
  return [...valueLabels]
    .filter(([code, text]) => (keepsBlank || text !== "") && fits(code))
    .sort(([a], [b]) => compareCodes(a, b));
}
