import {
  groupRows,
  isCompoundType,
  isTextType,
  lengthOf,
  numbersOf,
  rowsWhere,
  take,
  takeFloat64,
  validityOf,
  type Vector,
} from "@ogive/data-frame/internal";
import { indexRange, meanOf, quoted, varianceOf } from "@ogive/numeric/internal";
import { isNamedAsIdentifier, isTextIdentifier } from "@ogive/stats/internal";

/** A column as the chained equations see it. */
export interface Variable {
  readonly name: string;
  readonly vector: Vector;
  readonly observed: Int32Array;
  readonly missing: Int32Array;
  /** For each observed row: its number in standard deviations from the mean, or the position of its level. */
  readonly values: Float64Array;
  /** Set for categories: for each level that occurs, in order, the position in `observed` of a row that has it. */
  readonly examples: Int32Array | undefined;
  /** What turns a standardised number back. `sd` is 0 for a constant. */
  readonly scale: { readonly mean: number; readonly sd: number };
  /** Why it takes no part unless it is asked to, as in "an identifier". */
  readonly unfit: string | undefined;
}

/** Text or categories with more levels than this would swamp every model that they were in. */
const MOST_LEVELS = 50;

export function variableOf(name: string, vector: Vector): Variable {
  const length = lengthOf(vector);
  const present = validityOf(vector.storage);
  const observed = present ? rowsWhere(present) : indexRange(0, length);
  const missing = present ? rowsWhere(present.map((flag) => 1 - flag)) : new Int32Array(0);
  const column = { name, vector, observed, missing, examples: undefined, scale: { mean: 0, sd: 1 } };
  if (isCompoundType(vector.type))
    return { ...column, values: new Float64Array(0), unfit: `a column of ${vector.type}s` };
  if (isTextType(vector.type) || vector.type === "boolean") {
    const { ids, count, firstRows } = groupRows([take(vector, observed, false)], observed.length);
    return {
      ...column,
      values: Float64Array.from(ids),
      examples: firstRows,
      unfit: unfitText(name, vector, observed.length, count),
    };
  }
  const numbers = takeFloat64(numbersOf(vector), observed);
  const infinite = numbers.findIndex((value) => !Number.isFinite(value));
  if (infinite >= 0) {
    const problem = `The column ${quoted(name)} is ${numbers[infinite]} in row ${observed[infinite]}`;
    throw new RangeError(`${problem}, which no model can use. Make that value missing, or drop the column.`);
  }
  const scale = { mean: meanOf(numbers), sd: Math.sqrt(varianceOf(numbers)) || 0 };
  const values = numbers.map((value) => (value - scale.mean) / (scale.sd || 1));
  return { ...column, values, scale, unfit: isNumbering(name, numbers) ? "an identifier" : undefined };
}

export function isConstant({ examples, scale }: Variable): boolean {
  return examples ? examples.length === 1 : scale.sd === 0;
}

function unfitText(name: string, { type }: Vector, n: number, levels: number): string | undefined {
  if (type !== "boolean" && isTextIdentifier(name, n, levels)) return "an identifier or free text";
  if (levels > MOST_LEVELS) return `${levels} different values`;
  return type === "string" && levels > Math.max(n / 2, 5) ? "free text" : undefined;
}

/** A number wrongly left out biases the analysis, and one wrongly kept costs little. So a run of years or ranks stays in. */
function isNumbering(name: string, numbers: Float64Array): boolean {
  if (numbers.length < 3 || !numbers.every(Number.isInteger)) return false;
  const isNamedSo =
    isNamedAsIdentifier(name) ||
    /^(subject|patient|participant|respondent|record|case|row|seqn)(_?(no|num|number))?$/i.test(name);
  return isNamedSo && new Set(numbers).size === numbers.length;
}
