import { indexRange } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import { lateColumn, type HeldColumn } from "../column/late-column.ts";
import { validityOf } from "../column/read.ts";
import { RowIndex } from "../column/row-index.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { Choices } from "./choose.ts";
import { trueMask } from "./compare.ts";
import { mayHaveMissing, type Step } from "./steps.ts";

// Which case a row falls in cannot be predicted, so these loops choose by arithmetic and never by a branch.

/** The args of `caseWhen` as its conditions and its values, of which the last is `otherwise`. */
export function casesOf<T>(args: readonly T[]): [conditions: T[], values: T[]] {
  const isCondition = (i: number) => i % 2 === 0 && i < args.length - 1;
  return [args.filter((_, i) => isCondition(i)), args.filter((_, i) => !isCondition(i))];
}

export function caseWhen(conditions: readonly Vector[], values: readonly Vector[], type: ColumnType): HeldColumn {
  const choices = new Choices(values, type);
  const cases = new Int32Array(lengthOf(conditions[0]!)).fill(conditions.length);
  const masks = conditions.flatMap(({ storage }) => validityOf(storage) ?? []);
  for (const valid of masks) setWhere(cases, valid, 0, -1);
  for (let i = conditions.length - 1; i >= 0; i--) setWhere(cases, trueMask(conditions[i]!), 1, i);
  // Among single values, a case's number is its position already.
  if (values.every((value) => lengthOf(value) === 1))
    return lateColumn(choices.take(indexRange(0, values.length)), RowIndex.of(cases, masks.length > 0));
  for (let row = 0; row < cases.length; row++) if (cases[row]! >= 0) cases[row] = choices.position(cases[row]!, row);
  return choices.take(cases, masks.length > 0);
}

function setWhere(cases: Int32Array, mask: Uint8Array, mark: number, chosen: number): void {
  let row = 0;
  for (; row < cases.length - 3; row += 4) {
    cases[row]! ^= (cases[row]! ^ chosen) & ((mask[row]! ^ mark) - 1);
    cases[row + 1]! ^= (cases[row + 1]! ^ chosen) & ((mask[row + 1]! ^ mark) - 1);
    cases[row + 2]! ^= (cases[row + 2]! ^ chosen) & ((mask[row + 2]! ^ mark) - 1);
    cases[row + 3]! ^= (cases[row + 3]! ^ chosen) & ((mask[row + 3]! ^ mark) - 1);
  }
  for (; row < cases.length; row++) cases[row]! ^= (cases[row]! ^ chosen) & ((mask[row]! ^ mark) - 1);
}

/** `caseWhen` among numbers. */
export function caseStep(): Step {
  let rows: Int32Array | undefined;
  return (out, _a, _b, n, args) => {
    const [conditions, values] = casesOf(args!.map(({ block }) => block));
    rows ??= new Int32Array(out.length + 1);
    out.set(values.at(-1)!);
    for (const condition of conditions) if (mayHaveMissing(condition, n)) markUnknown(out, condition, n);
    for (let i = conditions.length - 1; i >= 0; i--) copyRows(out, values[i]!, rows, findTrue(conditions[i]!, n, rows));
  };
}

function markUnknown(out: Float64Array, condition: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) if (condition[i] !== condition[i]) out[i] = NaN;
}

/** Lists the rows where a condition holds, and counts them. */
function findTrue(condition: Float64Array, n: number, rows: Int32Array): number {
  let count = 0;
  for (let i = 0; i < n; i += 4) {
    rows[count] = i;
    rows[(count += condition[i]! | 0)] = i + 1;
    rows[(count += condition[i + 1]! | 0)] = i + 2;
    rows[(count += condition[i + 2]! | 0)] = i + 3;
    count += condition[i + 3]! | 0;
  }
  return count;
}

function copyRows(out: Float64Array, values: Float64Array, rows: Int32Array, count: number): void {
  let i = 0;
  for (; i < count - 3; i += 4) {
    const a = rows[i]!;
    const b = rows[i + 1]!;
    const c = rows[i + 2]!;
    const d = rows[i + 3]!;
    out[a] = values[a]!;
    out[b] = values[b]!;
    out[c] = values[c]!;
    out[d] = values[d]!;
  }
  for (; i < count; i++) out[rows[i]!] = values[rows[i]!]!;
}
