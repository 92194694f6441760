import type { TableBuilder, ActiveColumn } from "../table/table-builder.ts";

/** Times a builder column by column, until its active columns are replaced. */
export class CostMeter {
  /** The milliseconds of each column. */
  readonly columns: number[];
  #total = 0;

  constructor(builder: TableBuilder) {
    this.columns = builder.columns.map(() => 0);
    builder.activeColumns = builder.columns.map((column, place) => this.#timed(column, place));
  }

  /** The milliseconds that no column took. */
  get rows(): number {
    return this.columns.reduce((rest, cost) => rest - cost, this.#total);
  }

  time<T>(step: () => T): T {
    const start = performance.now();
    const result = step();
    this.#total += performance.now() - start;
    return result;
  }

  #timed({ plan, collector }: ActiveColumn, place: number): ActiveColumn {
    const collect: typeof collector.collect = (engine, column, width, rows) => {
      const start = performance.now();
      collector.collect(engine, column, width, rows);
      this.columns[place]! += performance.now() - start;
    };
    return { plan, collector: { collect } };
  }
}
