/** An array, and what to make of each of its elements before it is aggregated. */
export type MappedArray = readonly [array: string, each: (element: string) => string];

/** For an aggregate whose arguments depend on other aggregates of the same rows. */
export interface Arrays {
  /** An aggregate that gives the doubles that are present, as an array. */
  collect(x: string): string;
  /** The named aggregate over arrays of one length. Only a grouping on ClickHouse gives it more than one. */
  reduce(name: string, arrays: readonly MappedArray[]): string;
}

const ELEMENT = "_og_element";

const collect = (x: string): string => `array_agg(${x}) FILTER (WHERE ${x} IS NOT NULL)`;

export const standardArrays: Arrays = {
  collect,
  reduce: (name, [mapped]) => `(SELECT ${name}(${mapped![1](ELEMENT)}) FROM unnest(${mapped![0]}) AS ${ELEMENT})`,
};

export const duckdbArrays: Arrays = {
  collect,
  reduce: (name, [mapped]) =>
    `list_aggregate(list_transform(${mapped![0]}, lambda ${ELEMENT}: ${mapped![1](ELEMENT)}), '${name}')`,
};

export const clickhouseArrays: Arrays = {
  collect: (x) => `groupArrayIf(assumeNotNull(${x}), isNotNull(${x}))`,
  reduce(name, arrays) {
    const mapped = arrays.map(([array, each]) => `arrayMap(${ELEMENT} -> assumeNotNull(${each(ELEMENT)}), ${array})`);
    return `arrayReduce('${name}', ${mapped.join(", ")})`;
  },
};
