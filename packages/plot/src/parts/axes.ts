import { checkChoice, checkNumber, checkString, quoted, showValue } from "@ogive/numeric/internal";
import { type Json, merge } from "../spec/json.ts";
import { labelAngle } from "./channels.ts";
import type { AxesOptions } from "./options.ts";

/** The grammar of d3-format, with only the types that it knows. */
const NUMBER_FORMAT = /^(.?[<>=^])?[+\-( ]?[$#]?0?\d*,?(\.\d+)?~?[efgrs%pbodxXcn]?$/;

/** The checked ends of an axis, as numbers. */
export function limitsOf(options: AxesOptions, axis: "x" | "y"): [number, number] | undefined {
  const [name, limits] = [`${axis}Limits`, options[`${axis}Limits`]];
  if (limits === undefined) return undefined;
  if (!Array.isArray(limits) || limits.length !== 2 || +limits[0] === +limits[1])
    throw new TypeError(`${name} must be two different numbers or dates, not ${showValue(limits)}.`);
  const rule = options[`${axis}Scale`] === "log" ? { above: 0 } : {};
  return limits.map((end) => checkNumber(end instanceof Date ? end.getTime() : end, name, rule)) as [number, number];
}

/** The d3 format that the options give to an axis of numbers or of times. */
export function formatOf(options: AxesOptions, axis: "x" | "y", isTime: boolean): string | undefined {
  const name = `${axis}Format` as const;
  if (options[name] === undefined) return undefined;
  const format = checkString(options[name], name);
  if (isTime ? /%[-_0]?[a-z]/i.test(format) : NUMBER_FORMAT.test(format)) return format;
  if (!isTime && format === "percent") return "%";
  const expected = isTime
    ? 'a d3 format of times, such as "%b %Y"'
    : '"percent" or a d3 format, such as ",.2f" or "$,d"';
  throw new RangeError(`${name} must be ${expected}, not ${quoted(format)}.`);
}

/** A position's definition with the options for its axis. `width` is that of the panel. */
export function styleAxis(def: Json, axis: "x" | "y", options: AxesOptions, width: number): Json {
  const type = checkChoice(options[`${axis}Scale`] ?? "linear", ["linear", "log", "sqrt"], `${axis}Scale`);
  const limits = limitsOf(options, axis);
  const label = options[`${axis}Label`];
  const styled = merge(def, { title: label == null ? label : checkString(label, `${axis}Label`) });
  const { zero, ...scale } = (def.scale ?? {}) as Json;
  if (def.type === "nominal" || def.type === "ordinal") {
    if (limits || type !== "linear")
      throw new TypeError(`The ${axis} axis shows categories, so it takes no scale or limits.`);
    if (options[`${axis}Format`] !== undefined)
      throw new TypeError(`The ${axis} axis shows categories, so it takes no ${axis}Format.`);
    const slants = axis === "x" && Array.isArray(scale.domain) && def.axis !== null;
    return slants ? merge({ axis: labelAngle(scale.domain as unknown[], width) }, styled) : styled;
  }
  if (type !== "linear" && def.type === "temporal")
    throw new TypeError(`The ${axis} axis shows times, so it must be linear.`);
  styled.scale = {
    ...scale,
    ...(type !== "linear" && { type }),
    ...(type !== "log" && def.type !== "temporal" && { zero }),
    ...(limits && { domain: limits, nice: false, padding: 0, zero: undefined }),
  };
  if (def.axis === null) return styled;
  const tickCount = axis === "x" ? Math.max(3, Math.round(width / 70)) : 6;
  const format = formatOf(options, axis, def.type === "temporal");
  const { tickMinStep, ...ticks } = { tickCount, ...(def.axis as Json) } as Json;
  // Whole numbers that are shown as percentages have room for ticks between them.
  return {
    ...styled,
    axis: merge(ticks, {
      format,
      tickMinStep: format?.endsWith("%") && def.type !== "temporal" ? undefined : tickMinStep,
    }),
  };
}
