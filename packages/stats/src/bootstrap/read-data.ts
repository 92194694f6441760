import type { DataFrame } from "@ogive/data-frame";
import {
  frameOf,
  groupRows,
  lengthOf,
  makeTable,
  tableOf,
  take,
  takeRows as takeTableRows,
  valueReader,
  type Vector,
  vectorNamed,
} from "@ogive/data-frame/internal";
import { checkSameLength, checkString, indexRange, missingPolicy } from "@ogive/numeric/internal";
import { readVector } from "../input/categories.ts";
import { takeRows } from "../input/complete-rows.ts";
import { isFrame, isTabular } from "../input/kinds.ts";
import { readNumbers } from "../input/numbers.ts";
import { readVariables } from "../input/variables.ts";
import type { BootstrapOptions, FrameBootstrapOptions } from "./options.ts";
import { type Resample, type Units, unitsOf } from "./units.ts";

/** The data, as something to draw from. */
export interface Population {
  readonly units: Units;
  /** What the statistic is given. */
  pick(resample: Resample): unknown;
  readonly n: number;
  readonly omitted: number;
}

interface Source extends Pick<Population, "pick"> {
  readonly length: number;
  readonly strata: Vector[];
  readonly cluster: Vector[];
  /** A sample's values, if those that are missing are to be left out. */
  readonly skipping?: Float64Array | undefined;
}

function frameSource(frame: DataFrame, { strata = [], cluster }: FrameBootstrapOptions): Source {
  const table = tableOf(frame);
  const named = (name: unknown, option: string): Vector =>
    vectorNamed(table, checkString(name, `${option}, a column's name,`));
  const clusters = cluster === undefined ? [] : [named(cluster, "cluster")];
  return {
    length: table.nrow,
    strata: [strata].flat().map((name) => named(name, "strata")),
    cluster: clusters,
    pick({ rows, namedAs }) {
      const taken = takeTableRows(table, rows, false);
      if (!namedAs) return frameOf(taken);
      return frameOf(makeTable(new Map(taken.columns).set(cluster!, take(clusters[0]!, namedAs)), taken));
    },
  };
}

function listSource(data: unknown, options: BootstrapOptions): Source {
  const keys = (length: number): Pick<Source, "length" | "strata" | "cluster"> => {
    const read = (option: "strata" | "cluster"): Vector[] => {
      if (options[option] === undefined) return [];
      const vector = readVector(options[option], option);
      checkSameLength(lengthOf(vector), length, option, "the data");
      return [vector];
    };
    return { length, strata: read("strata"), cluster: read("cluster") };
  };
  if (isTabular(data)) {
    const { columns } = readVariables(data, { axis: 1 });
    return { ...keys(columns.length), pick: ({ rows }) => Array.from(rows, (row) => Array.from(columns[row]!)) };
  }
  const values = readNumbers(data);
  const skipping = missingPolicy(values, options, "x") === "skip" ? values : undefined;
  return { ...keys(values.length), skipping, pick: ({ rows }) => takeRows(values, rows) };
}

export function readPopulation(data: unknown, options: BootstrapOptions | FrameBootstrapOptions): Population {
  const { length, strata, cluster, skipping, pick } = isFrame(data)
    ? frameSource(data, options as FrameBootstrapOptions)
    : listSource(data, options as BootstrapOptions);
  const readers = [...strata, ...cluster].map((vector) => valueReader(vector));
  const rows = indexRange(0, length).filter(
    (row) => !Number.isNaN(skipping?.[row]) && readers.every((read) => read(row) !== null),
  );
  const n = rows.length;
  if (n < 2) throw new RangeError(`bootstrap needs at least 2 observations, but has ${n}.`);
  const groupsOf = (keys: Vector[]) =>
    keys.length === 0
      ? undefined
      : groupRows(
          keys.map((vector) => take(vector, rows)),
          n,
        );
  const clusterAt = (i: number): unknown => valueReader(cluster[0]!)(rows[i]!);
  return { units: unitsOf(rows, groupsOf(strata), groupsOf(cluster), clusterAt), pick, n, omitted: length - n };
}
