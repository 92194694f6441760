import { frameOf, makeTable, type NamedVector, textVector } from "@ogive/data-frame/internal";
import type { EffectCurves, settingOf } from "@ogive/fit/internal";
import { mean } from "@ogive/stats";
import { ChartData } from "../../parts/chart-data.ts";
import type { ChartOptions } from "../../parts/options.ts";
import { type Factor, type Measure, valuesIn } from "../../parts/variables.ts";
import type { Shown } from "./observed.ts";

export type Variables = [
  x: Shown<Measure | Factor>,
  color: Shown<Factor> | undefined,
  facet: Shown<Factor> | undefined,
];

type Setting = ReturnType<typeof settingOf>;

/** An ordinal model has one set of coefficients for all the levels of its response. */
function hasOrderedResponse({ estimation, table, design }: Setting): boolean {
  const isOrdinal = estimation.parameters.every(({ outcome }) => outcome === undefined);
  return isOrdinal || table.columns.get(design.response.label)?.ordered === true;
}

/** What the axis, the colours and the panels show. The levels of a response take whichever of the last two is free. */
export function variablesOf(setting: Setting, curves: EffectCurves, options: ChartOptions): Variables {
  const [name] = curves.keys[0]!;
  const { sort, xScale } = options;
  let { color, facet } = options;
  const columns: NamedVector[] = [...curves.keys];
  if (curves.rows[0]!.outcome !== undefined) {
    if (color !== undefined && facet !== undefined)
      throw new RangeError("The response's levels need color or facet, so leave one of them out.");
    const outcomes = curves.rows.map(({ outcome }) => outcome!);
    const outcome = `${columns.map(([name]) => name).join()} outcome`;
    const levels = [...new Set(outcomes)];
    const codes = Int32Array.from(outcomes, (each) => levels.indexOf(each));
    const ordered = hasOrderedResponse(setting);
    columns.push([outcome, { ...textVector(codes, levels), type: "categorical", ordered, label: curves.response }]);
    if (color === undefined) color = outcome;
    else facet = outcome;
  }
  const known = { sort, color, facet };
  const data = new ChartData("effects", frameOf(makeTable(columns)), known, Object.keys(known));
  const estimates = Float64Array.from(curves.rows, ({ estimate }) => estimate);
  const x = curves.isCurve
    ? { ...data.measure(name, "x", xScale), whole: undefined }
    : data.categories(name, "x", (level) => mean(valuesIn(level, estimates)));
  const shown = (column: string | undefined): Shown<Factor> | undefined => {
    if (column === undefined) return undefined;
    const factor = data.factor(column, "");
    const isAmount = factor.levels.length > 2 && setting.inputs.some(({ name, levels }) => name === column && !levels);
    return { ...factor, ...(isAmount && { type: "ordinal" }), name: column };
  };
  return [{ ...x, name }, shown(color), shown(facet)];
}
