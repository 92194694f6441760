import { type Aggregate, aggregated } from "../../parts/aggregate.ts";
import { optional, tooltip } from "../../parts/channels.ts";
import { stackRows } from "../../parts/stack.ts";
import { COUNT, type Factor, groupsOf, isFactor, type Measure } from "../../parts/variables.ts";
import type { Json } from "../../spec/json.ts";
import type { Dial } from "./dial.ts";
import type { PolarMarks } from "./marks.ts";

/** A wedge for each sector and colour: a count or a sum, which pile up, or another aggregate, which stand side by side. */
export function polarBars(
  {
    dial,
    x,
    y,
    color,
    facet,
  }: { dial: Dial; x: Measure | Factor; y: Measure | undefined; color: Factor | undefined; facet: Factor | undefined },
  aggregate: Aggregate,
): PolarMarks {
  const { count, first, of } = dial.sectors;
  // Rows with no angle go in a sector past the last, which is not drawn.
  const ids = Int32Array.from(dial.turns, (turn) => (Number.isNaN(turn) ? count : of(turn)));
  const levels = Array.from({ length: count + 1 }, (_, i) => String(i));
  const sector: Factor = { key: "position", title: "", type: "nominal", levels, ids };
  const groups = groupsOf(facet, sector, color, isFactor(x) ? x : sector).filter(
    ({ keys }) => keys.position !== levels[count],
  );
  const { field, values } = y
    ? aggregated(groups, y, aggregate)
    : { field: COUNT, values: groups.map(({ rows }) => rows!.length) };
  const series = color?.key === x.key ? undefined : color;
  const piles = aggregate === "sum";
  const heights = groups
    .map(({ keys }, i): Json => ({ ...keys, [field.key]: values[i] }))
    .filter((row) => row[field.key] !== null);
  const bars = stackRows(heights, field.key, piles && [facet, sector], false);
  const places = piles ? 1 : (series?.levels.length ?? 1);
  const breadth = places > 1 ? 0.85 : 1;
  const own = (name: string): Json => ({ expr: `datum.${name}` });
  return {
    field,
    values: Float64Array.from([0, ...bars.map(({ top }) => top as number)]),
    layers: (disc) => [
      {
        rows: bars.map((bar) => {
          const place = places > 1 ? series!.levels.indexOf(bar[series!.key] as string) : 0;
          const edge = (side: number): number =>
            disc.angle(first + (Number(bar.position) + breadth * ((place + side) / places - 0.5)) / count);
          const [lower, upper] = [bar.base, bar.top].map((end) => disc.distance(end as number)).sort((a, b) => a - b);
          return { ...bar, across: 0, up: 0, start: edge(0), end: edge(1), lower, upper };
        }),
        mark: {
          type: "arc",
          stroke: "white",
          strokeWidth: 0.75,
          fillOpacity: 0.85,
          theta: own("start"),
          theta2: own("end"),
          radius: own("upper"),
          radius2: own("lower"),
        },
        encoding: {
          ...disc.plane,
          color: optional(color, series ? {} : { legend: null }),
          tooltip: tooltip(isFactor(x) ? x : undefined, color, field),
        },
      },
    ],
  };
}
