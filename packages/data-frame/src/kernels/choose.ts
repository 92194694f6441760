import { indexRange } from "@ogive/numeric/internal";
import type { ColumnType } from "../column/column-type.ts";
import { concatVectors } from "../column/concat.ts";
import { validityOf } from "../column/read.ts";
import { take } from "../column/take.ts";
import { lengthOf, type Vector } from "../column/vector.ts";
import { trueMask } from "./compare.ts";

/** The operands end to end. A categorical's own levels come before any that the other operands add. */
export function stackedChoices(operands: readonly Vector[], type: ColumnType): Vector {
  const model = operands.find((operand) => operand.type === type);
  return concatVectors(model ? [take(model, new Int32Array(0)), ...operands] : operands, type);
}

/** Several operands end to end, so that one `take` can pick from any of them. One with a single value is a constant. */
export class Choices {
  readonly #joined: Vector;
  readonly #starts: number[] = [];
  readonly #strides: number[];

  constructor(operands: readonly Vector[], type: ColumnType) {
    this.#joined = stackedChoices(operands, type);
    this.#strides = operands.map((operand) => (lengthOf(operand) === 1 ? 0 : 1));
    operands.reduce((start, operand) => (this.#starts.push(start), start + lengthOf(operand)), 0);
  }

  position(operand: number, row: number): number {
    return this.#starts[operand]! + this.#strides[operand]! * row;
  }

  take(positions: Int32Array, gaps?: boolean): Vector {
    return take(this.#joined, positions, gaps);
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

/** The values, made missing where the condition holds; or, for an `outcome` of 0, wherever it does not. */
export function missingIf(vector: Vector, condition: Vector, outcome: 0 | 1 = 1): Vector {
  const holds = trueMask(condition);
  const rows = indexRange(0, holds.length);
  for (let row = 0; row < rows.length; row++) if (holds[row] === outcome) rows[row] = -1;
  return take(vector, rows);
}
