import type { Corrections } from "@ogive/fit/internal";
import type { Groups } from "./absorb/groups.ts";
import { countEffects } from "./connected.ts";
import type { Sample } from "./sample.ts";

/** fixest's defaults for a small sample. Effects that lie within the clusters cost no degrees of freedom. */
export function correctionsOf({ effects, count, n, exactDf }: Sample, rank: number, hasZTests: boolean): Corrections {
  const residualDf = n - rank - count.counted;
  const df = (finite: number) => (hasZTests ? Infinity : finite);
  return {
    hc1: n / residualDf,
    clustered(_, ways) {
      const fewest = Math.min(...ways.map((way) => way.count));
      const crossing = effects.filter((effect) => !ways.some((way) => isNested(effect, way)));
      const absorbed = Math.max(countEffects(crossing, exactDf).counted, Math.min(effects.length, 1));
      return ((fewest / (fewest - 1)) * (n - 1)) / (n - rank - absorbed);
    },
    df: (clusters) => df(clusters === undefined ? residualDf : clusters - 1),
    fixesEigenvalues: true,
    lagged: { factor: n / residualDf, df: df(n - 1) },
  };
}

function isNested({ ids, count }: Groups, clusters: Groups): boolean {
  if (count < clusters.count) return false;
  const homes = new Int32Array(count).fill(-1);
  for (let i = 0; i < ids.length; i++) {
    const home = homes[ids[i]!]!;
    if (home < 0) homes[ids[i]!] = clusters.ids[i]!;
    else if (home !== clusters.ids[i]) return false;
  }
  return true;
}
