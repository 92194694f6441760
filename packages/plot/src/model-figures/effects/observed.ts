import { frameOf } from "@ogive/data-frame/internal";
import { partOf, type Setting } from "@ogive/fit/internal";
import { max, min } from "@ogive/stats";
import { pointMark } from "../../charts/scatter.ts";
import { free } from "../../parts/channels.ts";
import { ChartData } from "../../parts/chart-data.ts";
import type { Layer } from "../../parts/figure.ts";
import { cellValue, type Factor, isFactor, type Measure, recordAt } from "../../parts/variables.ts";
import type { Json } from "../../spec/json.ts";
import { INK, MUTED } from "../../spec/theme.ts";
import { BOTTOM } from "../captions.ts";

/** A predictor as the chart shows it, and the name of its column. */
export type Shown<Variable> = Variable & { readonly name: string };

const RUG_PLACES = 400;

function fittedRows({ table }: Setting): ChartData {
  return new ChartData("effects", frameOf(table), {}, []);
}

/** A layer that belongs to no panel is drawn in each. */
export function inEveryPanel(layer: Layer, facet: Factor | undefined): Layer {
  const rows = facet?.levels.flatMap((level) => layer.rows.map((row) => ({ ...row, [facet.key]: level })));
  return { ...layer, rows: rows ?? layer.rows };
}

/** One tick for each place along the axis that has any observed value. */
export function rugLayer(setting: Setting, x: Shown<Measure>): Layer {
  const { values } = fittedRows(setting).measure(x.name, "x", x.log ? "log" : "linear");
  const along = x.log ? values.map(Math.log) : values;
  const [low, step] = [min(along), (max(along) - min(along)) / RUG_PLACES];
  const places = new Map<number, number>();
  values.forEach((value, i) => value === value && places.set(Math.round((along[i]! - low) / step), value));
  return {
    rows: Array.from(places.values(), (value) => ({ [x.key]: cellValue(x, value) })),
    mark: { type: "rule", color: INK, opacity: 0.45, y2Offset: -7, tooltip: null, aria: false },
    encoding: { x: free(x), y: BOTTOM, y2: BOTTOM },
  };
}

/** The responses. They take a colour and a panel only if each row's value is one of those that are drawn. */
export function pointsLayer(
  setting: Setting,
  [x, color, facet]: [Shown<Measure | Factor>, Shown<Factor> | undefined, Shown<Factor> | undefined],
  encoding: Json,
): Layer {
  const response = partOf(setting.estimation, "observations")?.response;
  const isOnLink = setting.scale === "link" && setting.predictor.inverseLink !== undefined;
  if (response?.length !== 1 || response[0]!.length !== setting.rows.length || isOnLink)
    throw new TypeError("points needs a response of one number for each row, drawn on its own scale.");
  const data = fittedRows(setting);
  const along = { ...(isFactor(x) ? data.factor(x.name, "x") : data.measure(x.name, "x")), key: x.key };
  const [ownColor, ownFacet] = [color, facet].map((drawn) => {
    const own = drawn && { ...data.factor(drawn.name, ""), key: drawn.key };
    return own?.levels.every((level) => drawn!.levels.includes(level)) ? own : undefined;
  });
  const weights = partOf(setting.estimation, "observations")?.weights;
  const rows = Array.from(response[0]!, (height, row): Json => ({
    ...recordAt([along, ownColor, ownFacet], row),
    height,
  })).filter((row, i) => weights?.[i] !== 0 && (!isFactor(x) || x.levels.includes(row[x.key] as string)));
  const layer = {
    rows,
    mark: { ...pointMark(10 * rows.length), opacity: 0.5, ...(!ownColor && { color: MUTED }) },
    encoding: ownColor ? encoding : { x: encoding.x, y: encoding.y },
  };
  return ownFacet ? layer : inEveryPanel(layer, facet);
}
