import { DataFrame } from "@ogive/data-frame";
import { checkOptions, checkString } from "@ogive/numeric/internal";
import { limitsOf } from "../parts/axes.ts";
import { boxAxis, boxGuides, projection, type ViewpointOptions } from "../parts/box-3d.ts";
import { channel, tooltip } from "../parts/channels.ts";
import { ChartData } from "../parts/chart-data.ts";
import { draw, panelSize, sentence } from "../parts/figure.ts";
import {
  type AxesOptions,
  type ColumnName,
  FIGURE_OPTIONS,
  type FigureOptions,
  type GroupOptions,
  type SampleOrColumn,
} from "../parts/options.ts";
import { spanOf } from "../parts/plane.ts";
import { rigidCanvas } from "../parts/rigid-canvas.ts";
import { cellValue, type Factor, type Field, groupsOf, quantity, valuesIn } from "../parts/variables.ts";
import type { Plot } from "../plot.ts";
import type { Json } from "../spec/json.ts";
import { griddedSurface, matrixSurface, sampledSurface, type Surface } from "./contour/surface.ts";
import type { Matrix } from "./heatmap.ts";

/** The options of {@link surface} for a matrix. */
export interface SurfacePlotOptions extends FigureOptions, ViewpointOptions, Pick<AxesOptions, "xLabel" | "yLabel"> {
  /** The label of the heights. Null for none. */
  zLabel?: string | null;
}

/** The options of {@link surface} for a function. */
export interface FunctionSurfaceOptions extends SurfacePlotOptions {
  /** The values of `x` over which it is drawn; -1 to 1 by default. */
  xLimits?: readonly [number, number];
  /** The same for `y`. */
  yLimits?: readonly [number, number];
}

/** The options of {@link surface} for a frame, whose rows each give the height at one node of a grid. */
export interface FrameSurfaceOptions<N extends string = string>
  extends SurfacePlotOptions, Omit<GroupOptions<N>, "color"> {
  x: N;
  y: N;
  /** The height. */
  z: N;
}

type Options = FunctionSurfaceOptions & Partial<FrameSurfaceOptions>;

const OPTIONS = ["azimuth", "elevation", "xLabel", "yLabel", "zLabel", ...FIGURE_OPTIONS];
const [FUNCTION_NODES, MOST_NODES] = [41, 101];

function landscapeOf(
  input: unknown,
  options: Options,
): { fields: Field[]; facet?: Factor | undefined; panels: [Json, Surface][] } {
  if (input instanceof DataFrame) {
    const data = new ChartData("surface", input, options, ["x", "y", "z", "facet", "facetColumns", "sort", ...OPTIONS]);
    const fields = (["x", "y", "z"] as const).map((role) => data.measure(options[role], role));
    const facet = data.optionalFactor(options.facet);
    const panels = groupsOf(facet).map((group): [Json, Surface] => {
      const [x, y, z] = fields.map(({ values }) => valuesIn(group, values));
      return [group.keys, griddedSurface(x!, y!, z!, "surface")];
    });
    return { fields, facet, panels };
  }
  const isFunction = typeof input === "function";
  checkOptions(options, isFunction ? ["xLimits", "yLimits", ...OPTIONS] : OPTIONS, "surface");
  const span = (axis: "x" | "y"): [number, number] => limitsOf(options, axis)?.sort((a, b) => a - b) ?? [-1, 1];
  const grid = isFunction
    ? sampledSurface(input as (x: number, y: number) => number, span("x"), span("y"), FUNCTION_NODES)
    : matrixSurface(input as Matrix);
  const floor = isFunction
    ? [quantity("x"), quantity("y")]
    : ["column", "row"].map((key): Field => ({ ...quantity(key), whole: "numbers" }));
  return { fields: [...floor, quantity("z")], panels: [[{}, grid]] };
}

/** The cells along one side of a grid, each as its two nodes. A fine grid is drawn through some of its nodes. */
function cellsAlong({ length }: Float64Array): [number, number][] {
  const count = Math.min(length, MOST_NODES) - 1;
  const node = (i: number): number => Math.round((i * (length - 1)) / count);
  return Array.from({ length: count }, (_, i) => [node(i), node(i + 1)]);
}

/**
 * A surface in three dimensions, coloured by its height: of heights on a grid, of a matrix, or of a function.
 *
 * @example
 * await plot.surface((x, y) => Math.exp(-x * x - y * y), { xLimits: [-2, 2], yLimits: [-2, 2] }).save("bell.svg");
 */
export function surface<S = never, K extends string = string>(
  data: DataFrame<S> | Matrix | ((x: number, y: number) => number),
  options: SampleOrColumn<S, FrameSurfaceOptions<ColumnName<K, S>> & FunctionSurfaceOptions>,
): Plot;
/** The surface of a matrix, or of a function from -1 to 1 in both arguments. */
export function surface(heights: Matrix | ((x: number, y: number) => number)): Plot;
export function surface(input: unknown, given: Options = {}): Plot {
  const { fields: unlabelled, facet, panels } = landscapeOf(input, given);
  const { xLabel, yLabel, zLabel, xLimits: _x, yLimits: _y, ...options } = given;
  const fields = [xLabel, yLabel, zLabel].map((label, i): Field => {
    const { title, ...field } = unlabelled[i]!;
    return { ...field, title: label === undefined ? title : checkString(label ?? "", `${"xyz"[i]}Label`) };
  });
  const all = (["x", "y", "z"] as const).map((role) =>
    Float64Array.from(panels.flatMap(([, grid]) => [...grid[role]])),
  );
  const axes = fields.map((field, i) => boxAxis(field, all[i]!, i < 2));
  const project = projection(options);
  const size = facet ? { width: 280, height: 260 } : { width: 480, height: 420 };
  const panel = panelSize(options, size);
  const pixels = Math.min(panel.width, panel.height) / 3.1;
  // Cells are painted from the far corner, so that nearer ones hide them.
  const fromAfar = <T>(cells: T[], towards: number): T[] => (towards > 0 ? cells : cells.toReversed());
  const rows = panels.flatMap(([keys, { x, y, z }]) =>
    fromAfar(cellsAlong(y), project([0, 1, 0]).position).flatMap(([front, back]) =>
      fromAfar(cellsAlong(x), project([1, 0, 0]).position).flatMap(([left, right]) => {
        const nodes = [[left, front], [right, front], [right, back], [left, back]] as const; // prettier-ignore
        const corners = nodes.map(([i, j]) => [x[i]!, y[j]!, z[j * x.length + i]!]).filter(([, , at]) => at === at);
        if (corners.length < 3) return [];
        const [first, ...others] = corners.map(([u, v, w]) =>
          project([axes[0]!.scaled(u!), axes[1]!.scaled(v!), axes[2]!.scaled(w!)]),
        );
        const steps = others.map(({ across, up }) =>
          [across - first!.across, first!.up - up].map((step) => (step * pixels).toFixed(2)),
        );
        const middle = fields.map((field, i) => [
          field.key,
          cellValue(
            field,
            corners.reduce((sum, corner) => sum + corner[i]! / corners.length, 0),
          ),
        ]);
        return [
          {
            ...keys,
            ...Object.fromEntries(middle),
            across: first!.across,
            up: first!.up,
            caption: `M0,0L${steps.join("L")}Z`,
          },
        ];
      }),
    ),
  );
  if (rows.length === 0)
    throw new RangeError("surface has nothing to draw: no cell of the grid has heights at three corners.");
  const plane = rigidCanvas(pixels, panel, options);
  const { walls, labels } = boxGuides(axes, project, { plane, pixels, facet });
  const named = fields.map((field, i) => ({ ...field, title: field.title || unlabelled[i]!.title }));
  // A symbol of size 4 draws its path in pixels. The translucent stroke is the mesh, and also hides the seams.
  const mesh = {
    stroke: "#000000",
    strokeOpacity: 0.3,
    strokeWidth: rows.length > 3000 ? 0.25 : 0.5,
    strokeJoin: "round",
  };
  const color = channel(fields[2]!, { scale: { domain: spanOf(all[2]!) } });
  const cells = {
    rows,
    mark: { type: "point", filled: true, size: 4, opacity: 1, aria: false, ...mesh },
    encoding: {
      ...plane,
      shape: { field: "caption", type: "nominal", scale: null, legend: null },
      color,
      tooltip: tooltip(...named),
    },
  };
  const isThinned = panels.some(([, { x, y }]) => Math.max(x.length, y.length) > MOST_NODES);
  const note = isThinned ? `Drawn through at most ${MOST_NODES} nodes along each side` : undefined;
  const description = sentence(`Surface of ${named[2]!.title} over ${named[0]!.title} and ${named[1]!.title}`, facet);
  return draw({ description, facet, size, note, layers: [walls, cells, ...labels] }, options);
}
