import {
  columnsRead,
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

/** A design's expressions on one table. A result may be the table's own storage, and must not be written to. */
export class RowValues {
  readonly table: Table;
  readonly #evaluator: Evaluator;
  /** Columns of 64-bit integers that nothing has computed with yet. */
  readonly #unchecked = new Set<string>();
  readonly #present = new Map<ExprNode, Uint8Array | undefined>();
  readonly #finite = new WeakMap<Float64Array, boolean>();

  constructor(table: Table) {
    this.table = table;
    this.#evaluator = new Evaluator(table);
    for (const [name, { type }] of table.columns) if (type === "bigint") this.#unchecked.add(name);
  }

  /** It is kept, for the expressions that contain this one. */
  vector(expression: ExprNode): Vector {
    if (this.#unchecked.size > 0 && expression.op !== "column") this.#checkRounding(expression);
    return this.#evaluator.evaluate(expression);
  }

  /** NaN for missing, and 0 or 1 for a boolean. */
  numbers(expression: ExprNode): Float64Array {
    if (expression.op !== "literal") return numbersOf(this.vector(expression));
    return new Float64Array(this.table.nrow).fill(Number(expression.value ?? NaN));
  }

  /** 1 for each row where it is present, or `undefined` if that is all of them. */
  present(expression: ExprNode): Uint8Array | undefined {
    if (!this.#present.has(expression)) {
      const { storage } = this.vector(expression);
      const isFull = storage.layout === "float64" && this.isFinite(storage.values);
      this.#present.set(expression, isFull ? undefined : validityOf(storage));
    }
    return this.#present.get(expression);
  }

  /** Whether none of these values is missing or infinite. Each array is looked through once. */
  isFinite(values: Float64Array): boolean {
    if (!this.#finite.has(values)) this.#finite.set(values, allFinite(values));
    return this.#finite.get(values)!;
  }

  /** Throws if doubles would blur a column's 64-bit integers. */
  #checkRounding(expression: ExprNode): void {
    for (const name of columnsRead([expression])) {
      if (!this.#unchecked.delete(name)) continue;
      toFloat64(valuesOf(vectorNamed(this.table, name)) as number[], `The column ${quoted(name)}`);
    }
  }
}
