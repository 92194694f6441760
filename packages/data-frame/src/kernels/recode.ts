import { cast } from "../column/cast.ts";
import { commonType, isTemporalType, isTextType, type ColumnType } from "../column/column-type.ts";
import { readText } from "../column/convert-value.ts";
import { fromValues } from "../column/from-values.ts";
import { levelsOf, valuesOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import type { Scalar } from "../expression/scalar.ts";
import { groupRows } from "../order/group-rows.ts";
import { dateOfTime } from "../time/microseconds.ts";
import { when } from "./choose.ts";
import { isMissing, matchKey } from "./compare.ts";
import { mapDistinct } from "./map-distinct.ts";

export interface Recoding {
  readonly from: readonly Scalar[];
  readonly to: readonly Scalar[];
  readonly otherwise?: Scalar | undefined;
  /** Whether the new values, which are then text, are the first levels of a categorical. */
  readonly categorical?: boolean | undefined;
  readonly ordered?: boolean | undefined;
}

/** The values that `recode` looks for in a column of the given type. The keys of an object arrive as text. */
export function recodeKeys({ from }: Recoding, type: ColumnType): Scalar[] {
  if (type === "list") throw new TypeError("recode needs single values, not lists.");
  return from.map((key) => {
    if (key === null || type === "object") return key;
    if (isTextType(type)) return valueText(key);
    const value = typeof key === "string" ? readText(key, type) : key;
    if (value === null)
      throw new TypeError(`recode has the key ${quoted(key)}, which cannot be a value of type ${type}.`);
    return isTemporalType(type) ? dateOfTime(value as number) : value;
  });
}

function distinctInOrder(vector: Vector): unknown[] {
  const values = levelsOf(vector) ?? valuesOf(take(vector, groupRows([vector], lengthOf(vector)).firstRows));
  return values.filter((value) => value !== null);
}

export function distinctTexts(values: readonly unknown[]): string[] {
  return [...new Set(values.filter((value) => typeof value === "string"))];
}

export function recode(vector: Vector, recoding: Recoding, type: ColumnType): Vector {
  const keys = recodeKeys(recoding, vector.type);
  const table = new Map(keys.map((key, i) => [key === null ? null : matchKey(key, vector.type), recoding.to[i]]));
  const recoded = (value: unknown) => {
    const key = matchKey(value, vector.type);
    if (table.has(key)) return table.get(key);
    if (recoding.otherwise !== undefined) return recoding.otherwise;
    if (isTextType(type)) return valueText(value, vector.type);
    if (commonType(vector.type, type)) return value;
    throw new RangeError(
      `recode has no new value for ${quoted(value)}, which cannot stay among ${type} values. List it, or pass { otherwise }.`,
    );
  };
  let result = mapDistinct([vector], type, recoded);
  if (recoding.categorical) {
    const kept = recoding.otherwise === undefined ? distinctInOrder(vector).map(recoded) : [recoding.otherwise];
    result = cast(result, type, { levels: distinctTexts([...recoding.to, ...kept]), ordered: recoding.ordered });
  } else if (type === "categorical") {
    result = cast(result, type, { levels: distinctTexts(levelsOf(vector)!.map(recoded)), ordered: vector.ordered });
  }
  return table.has(null) ? when(isMissing(vector), fromValues([table.get(null)]), result, type) : result;
}
