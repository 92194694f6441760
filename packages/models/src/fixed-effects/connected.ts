import { once } from "@ogive/numeric/internal";
import type { Groups } from "./absorb/groups.ts";

/** The sets of groups of two effects that rows link. In each, a constant can move from one effect to the other. */
export interface Links {
  /** The position of the other effect. */
  readonly partner: number;
  readonly count: number;
  /** A number for the set of each of this effect's groups, and of each of the partner's. */
  readonly own: Int32Array;
  readonly partners: Int32Array;
}

/** For each effect but the first, its links with the earlier one that gives the most sets. */
function linksOf(effects: readonly Groups[]): Links[] {
  return effects.slice(1).map((effect, k) =>
    effects
      .slice(0, k + 1)
      .map((other, partner) => ({ partner, ...connectedSets(effect, other) }))
      .reduce((most, each) => (each.count > most.count ? each : most)),
  );
}

function connectedSets(a: Groups, b: Groups): Omit<Links, "partner"> {
  const parents = new Int32Array(a.count + b.count).map((_, i) => i);
  const count = joinSets(parents, a.ids, b.ids, a.count);
  const roots = parents.map((_, vertex) => rootOf(parents, vertex));
  return { count, own: roots.subarray(0, a.count), partners: roots.subarray(a.count) };
}

function rootOf(parents: Int32Array, vertex: number): number {
  while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]!]!;
  return vertex;
}

/** Joins each row's two groups, of which the second are numbered from `shift`. Gives how many sets are left. */
function joinSets(parents: Int32Array, a: Int32Array, b: Int32Array, shift: number): number {
  let count = parents.length;
  for (let i = 0; i < a.length && count > 1; i++) {
    if (parents[a[i]!] === parents[shift + b[i]!]) continue;
    const first = rootOf(parents, a[i]!);
    const second = rootOf(parents, shift + b[i]!);
    if (first === second) continue;
    parents[Math.max(first, second)] = Math.min(first, second);
    count--;
  }
  return count;
}

/** How many parameters some effects stand for. */
export interface EffectCount {
  /** As the errors count them. */
  readonly counted: number;
  /** With one fewer for each connected set. It is their rank for two effects, and at least that for more. */
  exact(): number;
  links(): Links[];
}

/** Unless it `isExact`, the count is fixest's, which takes all the groups to be connected. */
export function countEffects(effects: readonly Groups[], isExact: boolean): EffectCount {
  const groups = effects.reduce((total, { count }) => total + count, 0);
  const links = once(() => linksOf(effects));
  const exact = () => links().reduce((total, { count }) => total - count, groups);
  return { counted: isExact ? exact() : groups - Math.max(0, effects.length - 1), exact, links };
}
