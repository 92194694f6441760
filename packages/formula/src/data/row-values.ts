import {
  Evaluator,
  type ExprNode,
  numbersOf,
  type Table,
  validityOf,
  valuesOf,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { allFinite, quoted, toFloat64 } from "@ogive/numeric/internal";
import { columnsRead } from "../design/expressions.ts";

/** A design's expressions on one table. A result may be the table's own storage, and must not be written to. */
export class RowValues {
  readonly table: Table;
  readonly #evaluator: Evaluator;
  readonly #checked = new Set<string>();
  readonly #finite = new WeakMap<Float64Array, boolean>();

  constructor(table: Table) {
    this.table = table;
    this.#evaluator = new Evaluator(table);
  }

  /** It is kept, for the expressions that contain this one. */
  vector(expression: ExprNode): Vector {
    if (expression.op !== "column") for (const name of columnsRead([expression])) this.#checkRounding(name);
    return this.#evaluator.evaluate(expression);
  }

  /** NaN for missing, and 0 or 1 for a boolean. */
  numbers(expression: ExprNode): Float64Array {
    if (expression.op !== "literal") return numbersOf(this.vector(expression));
    return new Float64Array(this.table.nrow).fill(Number(expression.value ?? NaN));
  }

  /** 1 for each row where it is present, or `undefined` if that is all of them. */
  present(expression: ExprNode): Uint8Array | undefined {
    const { storage } = this.vector(expression);
    return storage.layout === "float64" && this.isFinite(storage.values) ? undefined : validityOf(storage);
  }

  /** Whether none of these values is missing or infinite. Each array is looked through once. */
  isFinite(values: Float64Array): boolean {
    if (!this.#finite.has(values)) this.#finite.set(values, allFinite(values));
    return this.#finite.get(values)!;
  }

  /** Throws if doubles would blur a column's 64-bit integers. */
  #checkRounding(name: string): void {
    if (this.#checked.has(name)) return;
    const vector = vectorNamed(this.table, name);
    if (vector.storage.layout === "int64") toFloat64(valuesOf(vector) as number[], `The column ${quoted(name)}`);
    this.#checked.add(name);
  }
}
