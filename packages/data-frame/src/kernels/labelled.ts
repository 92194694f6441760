import { cast } from "../column/cast.ts";
import { valuesOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { compareCodes, type ValueLabels } from "../column/value-labels.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { fromValues } from "../column/from-values.ts";
import { groupRows } from "../order/group-rows.ts";

/** Categories named by their labels, in the order of the codes. A value that has no label is named as itself. */
export function labelled(vector: Vector, labels: ValueLabels): Vector {
  const { ids, firstRows } = groupRows([vector], lengthOf(vector), "any");
  const taken = new Set(labels.values());
  const names = new Map<number | bigint | string, string>(labels);
  const distinct = (valuesOf(take(vector, firstRows)) as (number | bigint | string | null)[]).map((value) => {
    if (value === null) return null;
    const label = labels.get(typeof value === "bigint" ? Number(value) : value);
    if (label !== undefined) return label;
    const text = valueText(value, vector.type);
    if (taken.has(text))
      throw new RangeError(
        `labelled cannot tell the value ${text} from the label ${quoted(text)} of another. Give it a label.`,
      );
    names.set(value, text);
    return text;
  });
  const levels = new Set([...names].sort(([a], [b]) => compareCodes(a, b)).map(([, name]) => name));
  return take(cast(fromValues(distinct, "string"), "categorical", { levels: [...levels] }), ids);
}
