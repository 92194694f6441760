import { type DataFrame, dataFrame } from "@ogive/data-frame";
import { meanOf, varianceOf } from "@ogive/numeric/internal";
import type { Variable } from "./variable.ts";

export type TraceTable = DataFrame<{
  column: string;
  imputation: number;
  iteration: number;
  mean: number | null;
  sd: number | null;
}>;

/** If the chains' means differ this many times more than each one's own do, as variances, the chains have not mixed. */
const UNMIXED = 8;

/** The mean and spread of each column's imputed values after each pass. */
export class Trace {
  readonly #iterations: number;
  readonly #figures = new Map<Variable, { means: number[]; sds: number[] }>();

  constructor(iterations: number) {
    this.#iterations = iterations;
  }

  add(variable: Variable, values: Float64Array): void {
    if (!this.#figures.has(variable)) this.#figures.set(variable, { means: [], sds: [] });
    const { means, sds } = this.#figures.get(variable)!;
    const { mean, sd } = variable.scale;
    means.push(mean + sd * meanOf(values));
    sds.push(sd * Math.sqrt(varianceOf(values)));
  }

  toFrame(): TraceTable {
    const rows = [...this.#figures].flatMap(([{ name }, { means, sds }]) =>
      means.map((mean, k) => ({ name, k, mean, sd: sds[k]! })),
    );
    const columns = {
      column: rows.map(({ name }) => name),
      imputation: rows.map(({ k }) => Math.floor(k / this.#iterations)),
      iteration: rows.map(({ k }) => k % this.#iterations),
      mean: rows.map(({ mean }) => mean),
      sd: rows.map(({ sd }) => sd),
    };
    return dataFrame(columns, {
      types: { column: "string", imputation: "integer", iteration: "integer", mean: "float64", sd: "float64" },
    });
  }

  /** The columns whose chains each keep to a place of their own, over the later half of the passes. Too few can show nothing. */
  unmixed(): string[] {
    const length = this.#iterations;
    return [...this.#figures].flatMap(([{ name }, { means }]) => {
      if (length < 8 || means.length < 5 * length) return [];
      const halves = Array.from({ length: means.length / length }, (_, i) =>
        Float64Array.from(means.slice(i * length + (length >> 1), (i + 1) * length)),
      );
      const [between, within] = [
        varianceOf(Float64Array.from(halves, (half) => meanOf(half))),
        meanOf(Float64Array.from(halves, (half) => varianceOf(half))),
      ];
      return between > UNMIXED * within ? [name] : [];
    });
  }
}
