import { partitionRows, takeInt32, valueText } from "@ogive/data-frame/internal";
import type { Random } from "@ogive/numeric";
import { indexRange, quoted } from "@ogive/numeric/internal";

interface Groups {
  readonly ids: Int32Array;
  readonly count: number;
}

/** What is drawn: rows, or clusters of them, numbered from 0. */
export interface Units {
  readonly count: number;
  /** The units of each stratum. */
  readonly strata: readonly Int32Array[];
  /** The positions in the data of the units' rows, unit after unit. */
  readonly rows: Int32Array;
  /** For clusters, where each one's rows begin. */
  readonly offsets?: Int32Array;
}

/** Positions in the data. */
export interface Resample {
  readonly rows: Int32Array;
  /** For each of them, a row of the cluster whose name it takes. */
  readonly namedAs?: Int32Array | undefined;
}

/** The rows of each group. */
export function membersOf(groups: Groups): Int32Array[] {
  const { rows, offsets } = partitionRows(groups);
  return Array.from({ length: groups.count }, (_, g) => rows.subarray(offsets[g], offsets[g + 1]));
}

/** `strata` and `clusters` have an id for each of `rows`. */
export function unitsOf(
  rows: Int32Array,
  strata: Groups | undefined,
  clusters: Groups | undefined,
  clusterAt: (index: number) => unknown,
): Units {
  if (!clusters) return { count: rows.length, rows, strata: strata ? membersOf(strata) : [indexRange(0, rows.length)] };
  const ids = new Int32Array(clusters.count).fill(-1);
  clusters.ids.forEach((cluster, i) => {
    const stratum = strata?.ids[i] ?? 0;
    if (ids[cluster]! >= 0 && ids[cluster] !== stratum) {
      throw new RangeError(
        `Each cluster must lie in one stratum, but ${quoted(valueText(clusterAt(i)))} is in several. ` +
          "If the strata only share their clusters' names, give each cluster a name of its own.",
      );
    }
    ids[cluster] = stratum;
  });
  const { rows: order, offsets } = partitionRows(clusters);
  const members = membersOf({ ids, count: strata?.count ?? 1 });
  return { count: clusters.count, rows: takeInt32(rows, order), offsets, strata: members };
}

/** For each unit, the one that is drawn in its place. */
export function drawUnits({ count, strata }: Units, random: Random): Int32Array {
  const drawn = new Int32Array(count);
  for (const members of strata) {
    const size = members.length;
    for (let i = 0; i < size; i++) drawn[members[i]!] = members[random.integer(size)]!;
  }
  return drawn;
}

/** The rows of the `chosen` units. With `names`, each of them takes the name of the cluster at its place there. */
export function rowsOfUnits({ rows, offsets }: Units, chosen: Int32Array, names?: Int32Array): Resample {
  if (!offsets) return { rows: takeInt32(rows, chosen) };
  const length = chosen.reduce((total, unit) => total + offsets[unit + 1]! - offsets[unit]!, 0);
  const [taken, namedAs] = [new Int32Array(length), names && new Int32Array(length)];
  let filled = 0;
  chosen.forEach((unit, place) => {
    const start = filled;
    for (let at = offsets[unit]!; at < offsets[unit + 1]!; at++) taken[filled++] = rows[at]!;
    namedAs?.fill(rows[offsets[names![place]!]!]!, start, filled);
  });
  return { rows: taken, namedAs };
}

/** The data themselves, in their own order. With `names`, each cluster takes the name of another. */
export function allRows(units: Units, names?: Int32Array): Resample {
  const { rows, namedAs } = rowsOfUnits(units, indexRange(0, units.count), names);
  const order = indexRange(0, rows.length);
  if (units.offsets) order.sort((a, b) => rows[a]! - rows[b]!);
  return { rows: takeInt32(rows, order), namedAs: namedAs && takeInt32(namedAs, order) };
}
