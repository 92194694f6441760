import { Interner, isAllMissing, numbersOf, type Table, valuesOf, vectorNamed } from "@ogive/data-frame/internal";
import { allFinite, quoted, toFloat64 } from "@ogive/numeric/internal";
import type {
  Calculation,
  ColumnValue,
  Lookup,
  OrthogonalPolynomial,
  Scalar,
  ValueType,
} from "../design/calculation.ts";
import { applyToRows } from "./elementwise.ts";

const MILLISECONDS = { day: 86_400_000, second: 1000 };

/**
 * Works out calculations on a table, a whole column at a time. Every value is a double: NaN for missing, 0 or 1 for a
 * boolean, and a serial number for a text. A result may be the table's own storage, and must not be written to.
 */
export class Evaluator {
  readonly nrow: number;
  readonly #table: Table;
  readonly #serials = new Interner<string>();
  /** Columns by name, and the calculations given to `remember`. */
  readonly #known = new Map<string | Calculation, Float64Array>();
  readonly #finite = new WeakMap<Float64Array, boolean>();

  constructor(table: Table) {
    this.#table = table;
    this.nrow = table.nrow;
  }

  /** One value for each row. */
  values(calculation: Calculation): Float64Array {
    const values = this.#evaluate(calculation);
    return values.length === this.nrow ? values : new Float64Array(this.nrow).fill(values[0]!);
  }

  /** Like `values`, and keeps them for the calculations that contain this one. */
  remember(calculation: Calculation): Float64Array {
    const values = this.values(calculation);
    this.#known.set(calculation, values);
    return values;
  }

  /** Whether none of these values is missing or infinite. Each array is looked through once. */
  isFinite(values: Float64Array): boolean {
    if (!this.#finite.has(values)) this.#finite.set(values, allFinite(values));
    return this.#finite.get(values)!;
  }

  encode(value: Scalar | null): number {
    return typeof value === "string" ? this.#serials.add(value) : Number(value ?? NaN);
  }

  decode(value: number, type: ValueType): Scalar {
    return type === "text" ? this.#serials.values[value]! : type === "boolean" ? value !== 0 : value;
  }

  /** A constant comes back as one value. */
  #evaluate(node: Calculation): Float64Array {
    const known = this.#known.get(node.kind === "column" ? node.name : node);
    if (known) return known;
    switch (node.kind) {
      case "constant":
        return Float64Array.of(this.encode(node.value));
      case "column":
        return this.#known.set(node.name, this.#read(node)).get(node.name)!;
      case "apply": {
        const operands = node.operands.map((operand) => this.#evaluate(operand));
        return applyToRows(node.name, operands, operands.every(({ length }) => length === 1) ? 1 : this.nrow);
      }
      case "lookup":
        return this.#lookUp(node);
      case "orthogonal":
        return recur(this.#evaluate(node.operand), node);
    }
  }

  #read({ name, timeUnit }: ColumnValue): Float64Array {
    const vector = vectorNamed(this.#table, name);
    const { storage } = vector;
    if (isAllMissing(vector)) return new Float64Array(this.nrow).fill(NaN);
    if (storage.layout === "int64") return toFloat64(valuesOf(vector) as number[], `The column ${quoted(name)}`);
    if (storage.layout !== "codes") {
      const unit = timeUnit && MILLISECONDS[timeUnit];
      return unit ? numbersOf(vector).map((time) => time / unit) : numbersOf(vector);
    }
    const { values: codes, dictionary } = storage;
    const serials = new Float64Array(dictionary.size).map((_, code) => this.encode(dictionary.get(code)));
    const values = new Float64Array(codes.length);
    for (let i = 0; i < codes.length; i++) values[i] = codes[i]! < 0 ? NaN : serials[codes[i]!]!;
    return values;
  }

  #lookUp({ operand, keys, scores, otherwise }: Lookup): Float64Array {
    const scoreOf = new Map(keys.map((key, i) => [this.encode(key), scores[i]!])).set(NaN, NaN);
    return this.#evaluate(operand).map((value) => scoreOf.get(value) ?? otherwise ?? NaN);
  }
}

function recur(x: Float64Array, { centers, ratios }: OrthogonalPolynomial): Float64Array {
  const result = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    let previous = 0;
    let current = 1;
    for (let k = 0; k < centers.length; k++) {
      const next = (x[i]! - centers[k]!) * current - ratios[k]! * previous;
      previous = current;
      current = next;
    }
    result[i] = current;
  }
  return result;
}
