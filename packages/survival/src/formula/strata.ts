import type { ModelData } from "@ogive/formula/internal";

type Blocks = Pick<ModelData, "blocks" | "length">;

/** The combinations of all the `strata()` terms that occur in a fit. With no such term there is one. */
export interface Strata {
  /** Each row's, from 0. */
  readonly ids: Int32Array;
  readonly count: number;
  readonly labels: readonly string[];
  /** The same for new rows, with -1 where a value is missing. */
  of(rows: Blocks): Int32Array;
}

export function strataOf(data: Blocks): Strata {
  const groups = data.blocks.map(({ block }) => (block.kind === "groups" ? block.groups : []));
  const keysOf = ({ blocks, length }: Blocks) =>
    blocks.reduce(
      (keys, { codes }, b) => keys.map((key, i) => (codes![i]! < 0 ? NaN : key * groups[b]!.length + codes![i]!)),
      new Float64Array(length),
    );
  if (groups.length < 2) {
    const of = ({ blocks, length }: Blocks) => blocks[0]?.codes ?? new Int32Array(length);
    const labels = groups[0] ?? [""];
    return { ids: of(data), count: labels.length, labels, of };
  }
  const known = Float64Array.from(new Set(keysOf(data))).sort();
  const positions = new Map(Array.from(known, (key, id) => [key, id]));
  const of = (rows: Blocks) =>
    Int32Array.from(keysOf(rows), (key, row) => {
      const id = Number.isNaN(key) ? -1 : positions.get(key);
      if (id === undefined)
        throw new RangeError(`Row ${row} is in a combination of strata that the fit does not know.`);
      return id;
    });
  const ids = of(data);
  const labels = new Array<string>(known.length);
  ids.forEach((id, row) => (labels[id] ??= data.blocks.map(({ codes }, b) => groups[b]![codes![row]!]).join(":")));
  return { ids, count: known.length, labels, of };
}
