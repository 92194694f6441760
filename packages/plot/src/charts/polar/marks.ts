import { optional, tooltip } from "../../parts/channels.ts";
import type { Layer } from "../../parts/figure.ts";
import { type Factor, type Field, groupsOf, type Measure, recordAt } from "../../parts/variables.ts";
import { pointMark } from "../scatter.ts";
import type { Dial } from "./dial.ts";
import type { Disc } from "./disc.ts";
import { pathsThrough } from "./paths.ts";

/** What a polar chart draws. The circle is made to hold `values`, and only then can the marks be placed. */
export interface PolarMarks {
  readonly field: Field;
  readonly values: Float64Array;
  layers(disc: Disc): Layer[];
}

/** The columns of a chart that draws each of `rows`. */
interface Points {
  readonly dial: Dial;
  readonly x: Measure | Factor;
  readonly y: Measure;
  readonly facet: Factor | undefined;
  readonly rows: Int32Array;
}

function dots({ dial, x, y, facet, rows }: Points, color: Measure | Factor | undefined, disc: Disc): Layer {
  return {
    rows: Array.from(rows, (row) => ({
      ...recordAt([x, y, color, facet], row),
      ...disc.at(dial.turns[row]!, y.values[row]!),
    })),
    mark: pointMark(rows.length),
    encoding: { ...disc.plane, color: optional(color), tooltip: tooltip(x, y, color) },
  };
}

export function polarPoints(points: Points, color: Measure | Factor | undefined): PolarMarks {
  const { y, rows } = points;
  return {
    field: y,
    values: Float64Array.from(rows, (row) => y.values[row]!),
    layers: (disc) => [dots(points, color, disc)],
  };
}

/** A line for each colour and series, with a gap at each missing value. A value with no neighbour is a point. */
export function polarLines(points: Points, color: Factor | undefined, series: Factor | undefined): PolarMarks {
  const { dial, y, facet } = points;
  const drawn = new Set(points.rows);
  const paths = groupsOf(facet, color, series).flatMap(({ keys, rows = points.dial.turns.keys() }) => {
    const corners = [...rows]
      .filter((row) => drawn.has(row) || (Number.isNaN(y.values[row]) && !Number.isNaN(dial.turns[row])))
      .map((row) => ({ row, turn: dial.turns[row]!, value: y.values[row]! }))
      .sort((a, b) => a.turn - b.turn);
    return corners.length === 0 ? [] : pathsThrough(corners).map((path) => ({ keys, path }));
  });
  const lone = paths.flatMap(({ path }) => (path.length === 1 ? path[0]!.row! : []));
  const layers = (disc: Disc): Layer[] => [
    {
      rows: paths.flatMap(({ keys, path }, n) =>
        path.map(({ turn, value }, position) => ({ ...keys, ...disc.at(turn, value), n, position })),
      ),
      mark: { type: "line", strokeJoin: "round" },
      encoding: {
        ...disc.plane,
        color: optional(color),
        detail: { field: "n", type: "nominal" },
        order: { field: "position", type: "quantitative" },
        tooltip: tooltip(color, series),
      },
    },
    dots({ ...points, rows: Int32Array.from(lone) }, color, disc),
  ];
  return { ...polarPoints(points, color), layers };
}
