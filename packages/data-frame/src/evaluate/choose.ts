import { countAtMost, indexRange } from "@ogive/numeric/internal";
import { cast } from "../column/cast.ts";
import { commonType, isTextType, type ColumnType } from "../column/column-type.ts";
import { concatVectors } from "../column/concat.ts";
import { fromValues } from "../column/from-values.ts";
import { levelsOf, numbersOf, validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { quoted, valueText } from "../column/value-text.ts";
import { lengthOf, textVector, type Vector } from "../column/vector.ts";
import { recodeKeys } from "../expression/infer/rowwise.ts";
import type { NodeOf } from "../expression/node.ts";
import { isMissing, matchKey, trueMask } from "./compare.ts";
import { mapDistinct } from "./map-distinct.ts";

/** Several operands end to end, so that one `take` can pick from any of them. One with a single value is a constant. */
export class Choices {
  readonly #joined: Vector;
  readonly #starts: number[] = [];
  readonly #strides: number[];

  constructor(operands: readonly Vector[], type: ColumnType) {
    // A categorical's own levels come before any that the other operands add.
    const model = operands.find((operand) => operand.type === type);
    this.#joined = concatVectors(model ? [take(model, new Int32Array(0)), ...operands] : operands, type);
    this.#strides = operands.map((operand) => (lengthOf(operand) === 1 ? 0 : 1));
    operands.reduce((start, operand) => (this.#starts.push(start), start + lengthOf(operand)), 0);
  }

  position(operand: number, row: number): number {
    return this.#starts[operand]! + this.#strides[operand]! * row;
  }

  take(positions: Int32Array): Vector {
    return take(this.#joined, positions);
  }
}

export function when(condition: Vector, yes: Vector, no: Vector, type: ColumnType): Vector {
  const choices = new Choices([yes, no], type);
  const holds = trueMask(condition);
  const valid = validityOf(condition.storage);
  const positions = new Int32Array(holds.length);
  for (let row = 0; row < holds.length; row++)
    positions[row] = valid && !valid[row] ? -1 : choices.position(1 - holds[row]!, row);
  return choices.take(positions);
}

export function coalesce(operands: readonly Vector[], length: number, type: ColumnType): Vector {
  const choices = new Choices(operands, type);
  const positions = new Int32Array(length).fill(-1);
  for (let operand = operands.length - 1; operand >= 0; operand--) {
    const valid = validityOf(operands[operand]!.storage);
    if (valid?.length === 1) continue;
    for (let row = 0; row < length; row++) if (!valid || valid[row]) positions[row] = choices.position(operand, row);
  }
  return choices.take(positions);
}

export function missingIf(vector: Vector, condition: Vector): Vector {
  const holds = trueMask(condition);
  const rows = indexRange(0, holds.length);
  for (let row = 0; row < rows.length; row++) if (holds[row]) rows[row] = -1;
  return take(vector, rows);
}

export function recode(vector: Vector, node: NodeOf<"recode">, type: ColumnType): Vector {
  const keys = recodeKeys(node, vector.type);
  const table = new Map(keys.map((key, i) => [key === null ? null : matchKey(key, vector.type), node.to[i]]));
  const recoded = (value: unknown) => {
    const key = matchKey(value, vector.type);
    if (table.has(key)) return table.get(key);
    if (node.otherwise !== undefined) return node.otherwise;
    if (isTextType(type)) return valueText(value, vector.type);
    if (commonType(vector.type, type)) return value;
    throw new RangeError(
      `recode has no new value for ${quoted(value)}, which cannot stay among ${type} values. List it, or pass { otherwise }.`,
    );
  };
  let result = mapDistinct([vector], type, recoded);
  if (type === "categorical") {
    const levels = new Set(
      levelsOf(vector)!
        .map(recoded)
        .filter((level) => level !== null) as string[],
    );
    result = cast(result, type, { levels: [...levels], ordered: vector.ordered });
  }
  return table.has(null) ? when(isMissing(vector), fromValues([table.get(null)]), result, type) : result;
}

export function cut(vector: Vector, node: NodeOf<"cut">): Vector {
  const { edges, labels, closed, includeEnds, ordered, outside } = node;
  const numbers = numbersOf(vector);
  const bounds = Float64Array.from(edges, (edge) => (vector.type === "float32" ? Math.fround(edge) : edge));
  const codes = new Int32Array(numbers.length);
  for (let row = 0; row < codes.length; row++) {
    let bin = countAtMost(bounds, numbers[row]!) - 1;
    if (bin >= 0 && bounds[bin] === numbers[row]) {
      if (closed === "right") bin--;
      if (includeEnds) bin = Math.max(0, Math.min(bin, labels.length - 1));
    }
    codes[row] = bin < labels.length ? bin : -1;
    if (codes[row] === -1 && outside === "error" && !Number.isNaN(numbers[row]))
      throw outsideError(numbers[row]!, bounds);
  }
  return { ...textVector(codes, labels, "categorical"), ordered };
}

function outsideError(value: number, edges: Float64Array): RangeError {
  const [place, remedy] = edges.includes(value)
    ? ["on the open end of its intervals", "Pass { includeEnds: true } to include it"]
    : [`outside its edges, ${edges[0]} to ${edges.at(-1)}`, "Widen the edges (Infinity is allowed)"];
  return new RangeError(`cut found ${value}, which is ${place}. ${remedy}, or pass { outside: "missing" }.`);
}
