import { formatNumber, quoted } from "@ogive/numeric/internal";
import type * as Vega from "vega";
import { isPlain, type Json, listOf } from "../spec/json.ts";

/** A mark of Vega's scene. Its items are what is drawn or, in a group, hold further marks. */
interface SceneMark {
  name?: string;
  items: (Json & { datum?: Json; items?: SceneMark[] })[];
}

/** A field of a mark that not every value may take. */
export interface Limit {
  mark: unknown;
  channel: string;
  field: string;
  kind: "log" | "share";
}

const ANGLES = ["startAngle", "endAngle"];

/** A compiled specification and the groups inside it. */
function groupsIn(group: Json): Json[] {
  return [
    group,
    ...listOf<Json>(group.marks)
      .filter(({ type }) => type === "group")
      .flatMap(groupsIn),
  ];
}

/** The fields of a compiled specification that lie on a log scale or are drawn as shares. */
export function limitsIn(compiled: Json): Limit[] {
  const all = (key: string): Json[] => groupsIn(compiled).flatMap((group) => listOf<Json>(group[key]));
  const logs = all("scales").flatMap(({ type, name }) => (type === "log" ? [name] : []));
  const stacks = all("data").flatMap(({ transform }) => listOf<Json>(transform).filter(({ type }) => type === "stack"));
  return all("marks").flatMap(({ name: mark, encode }) =>
    Object.entries((encode as { update?: Json } | undefined)?.update ?? {}).flatMap(([channel, rules]) =>
      listOf(rules)
        .filter(isPlain)
        .flatMap(({ scale, field }): Limit[] => {
          if (typeof field !== "string") return [];
          if (logs.includes(scale)) return [{ mark, channel, field, kind: "log" }];
          return stacks
            .filter(
              ({ as, offset }) => listOf(as).includes(field) && (offset === "normalize" || ANGLES.includes(channel)),
            )
            .map((stack) => ({ mark, channel, field: String(stack.field), kind: "share" }));
        }),
    ),
  );
}

function marksIn(mark: SceneMark): SceneMark[] {
  return [mark, ...mark.items.flatMap(({ items }) => items?.flatMap(marksIn) ?? [])];
}

/** Throws for what Vega drew falsely or left out. Only the finished scene shows what the transforms made of the rows. */
export function checkScene(vega: typeof Vega, view: Vega.View, limits: readonly Limit[]): void {
  if (limits.length === 0) return;
  const marks = marksIn((view.scenegraph() as unknown as { root: SceneMark }).root);
  for (const { mark, channel, field, kind } of limits) {
    const read = vega.field(field) as (datum: unknown) => unknown;
    for (const item of marks.flatMap(({ name, items }) => (name === mark ? items : []))) {
      const value = read(item.datum);
      if (typeof value !== "number" || !(value <= 0)) continue;
      const found = `${quoted(field)} has ${formatNumber(value)}`;
      if (kind === "share" && value < 0)
        throw new RangeError(`A share of negative values has no meaning, and ${found}. Draw the amounts themselves.`);
      const drawn = item[channel];
      if (kind === "log" && typeof drawn !== "string" && !Number.isFinite(drawn))
        throw new RangeError(`A log scale cannot show values at or below zero, and ${found}. Use "sqrt" or "symlog".`);
    }
  }
}
