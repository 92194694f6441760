import { quoted } from "@ogive/numeric/internal";
import type { FieldInfo, Wholeness } from "./frame-data.ts";
import { isPlain, type Json, mapValues, merge } from "./json.ts";
import { isReserved, LINE_SEPARATORS } from "./names.ts";
import { COUNTS, lookUp, type Scope } from "./scope.ts";

/** Whether a text would break the expression that Vega-Lite pastes it into. */
function isUnquotable(text: string): boolean {
  return isReserved(text) || text.search(LINE_SEPARATORS) >= 0;
}

const FACETS = ["row", "column", "facet"];
const LEGENDS = ["color", "fill", "stroke", "opacity", "fillOpacity", "strokeOpacity", "strokeWidth", "strokeDash"];
const UNTYPED = /^(x|y|theta|radius|latitude|longitude)2$|^[xy]Error2?$|^(latitude|longitude)$/;
const GRADED = /^(color|fill|stroke|size|strokeWidth|angle|theta|radius)$|[oO]pacity$/;
/** The aggregates that text can have, beside the counts. */
const TEXT_AGGREGATES = ["min", "max", "values"];

/** Vega-Lite sorts by a list through one nested expression, which overflows the stack if the list is long. */
export const LONGEST_SORT = 200;

/** An axis of dates has no ticks at noon. Vega allows one tick more than the steps that fit, so the step is two days. */
export const DAILY_TICKS: Json = { tickMinStep: 2 * 86_400_000 };

/** The label of a time in milliseconds, down to its microseconds if it has any. */
const EXACT_TIME =
  "!isValid(datum.value) ? 'null' : utcFormat(floor(datum.value), '%Y-%m-%d %H:%M:%S.%L') + " +
  "(datum.value % 1 ? format(round(1000 * (datum.value - floor(datum.value))), '03d') : '')";

/** Whole numbers have no ticks between them, and years no comma. */
export function wholeTicks(whole: Wholeness): Json | undefined {
  return whole && { tickMinStep: 1, ...(whole === "years" && { format: "d" }) };
}

/** The property that configures a channel's axis, legend or header, if it has one. */
function guideOf(channel: string): string | undefined {
  if (channel === "x" || channel === "y") return "axis";
  if (FACETS.includes(channel)) return "header";
  return [...LEGENDS, "size", "shape", "angle"].includes(channel) ? "legend" : undefined;
}

function isScaled(channel: string): boolean {
  return /^(axis|legend)$/.test(guideOf(channel) ?? "") || /^([xy]Offset|theta|radius)$/.test(channel);
}

function typeOf(def: Json, info: FieldInfo, channel: string): unknown {
  if (def.type !== undefined || UNTYPED.test(channel)) return def.type;
  if (COUNTS.includes(def.aggregate as string)) return "quantitative";
  if (def.timeUnit) return info.type && "temporal";
  const discrete =
    channel === "shape" || channel === "strokeDash" || FACETS.includes(channel) || /Offset$/.test(channel);
  return discrete && (info.type === "quantitative" || info.type === "temporal") && !def.bin ? "ordinal" : info.type;
}

function defaultTitle({ aggregate, timeUnit }: Json, title: string): string {
  if (typeof aggregate === "string") return `${aggregate[0]!.toUpperCase()}${aggregate.slice(1)} of ${title}`;
  return typeof timeUnit === "string" ? `${title} (${timeUnit.replace(/^(binned)?(utc)?/, "")})` : title;
}

/**
 * Vega-Lite pastes titles into the expressions for tooltips and descriptions, escaping only their quotes, and a tooltip
 * shows the keys `title` and `image` as a heading and a picture. So such a title is disarmed, and its guide gets the original.
 */
function withInertTitle(def: Json, channel: string): Json {
  const title = def.title ?? def.field;
  if (typeof title !== "string" || def.title === null) return def;
  if (title === "title" || title === "image" || isReserved(title)) return { ...def, title: `${title} ` };
  if (def.title === undefined) return def;
  const inert = title.replaceAll("\\", "\\\\").replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  if (inert === title) return def;
  const guide = guideOf(channel);
  const shown = guide && def[guide] !== null ? { [guide]: { title, ...(def[guide] as Json) } } : {};
  return { ...def, title: inert, ...shown };
}

/** A legend would cut a long title short, or else push the plot aside. */
function withWrappedTitle(def: Json, channel: string): Json {
  const { title, legend } = def;
  if (guideOf(channel) !== "legend" || legend === null || typeof title !== "string" || title.length <= 24) return def;
  const lines = title.match(/\S.{0,19}(?=\s|$)|\S+/g) ?? [];
  return { ...def, legend: { title: lines, ...(legend as Json) } };
}

/** Times are shown in UTC by a UTC scale or, where there is no continuous scale, by a time unit. */
function inUtc(def: Json, channel: string, { type, dateOnly, subsecond }: FieldInfo): Json {
  // Vega-Lite gives a time unit a UTC scale only on an axis.
  if (def.timeUnit && def.type === "temporal" && def.scale !== null && GRADED.test(channel))
    return { ...def, scale: { type: "utc", ...(def.scale as Json) } };
  if (def.timeUnit || (def.type !== "temporal" && type !== "temporal") || def.type === "quantitative") return def;
  if (UNTYPED.test(channel) || channel === "order" || channel === "detail" || channel === "key") return def;
  if (def.type === "temporal" && isScaled(channel)) {
    const axis =
      dateOnly && guideOf(channel) === "axis" && def.axis !== null && merge(DAILY_TICKS, (def.axis ?? {}) as Json);
    return def.scale === null ? def : { ...def, ...(axis && { axis }), scale: { type: "utc", ...(def.scale as Json) } };
  }
  // A time unit would put the times within one second into one category.
  const guide = guideOf(channel);
  if (subsecond && (guide || isScaled(channel))) {
    const type = def.type === "temporal" ? "ordinal" : def.type;
    if (!guide || def[guide] === null) return { ...def, type };
    return { ...def, type, [guide]: { labelExpr: EXACT_TIME, ...(def[guide] as Json) } };
  }
  const title = def.title === undefined && typeof def.field === "string" ? def.field : def.title;
  return { ...def, title, timeUnit: dateOnly ? "yearmonthdate" : "yearmonthdatehoursminutesseconds" };
}

function wholenessOf({ aggregate, stack }: Json, { whole, isBinary }: FieldInfo, isLayered: boolean): Wholeness {
  if (stack === "normalize") return undefined;
  if (COUNTS.includes(aggregate as string)) return "numbers";
  if (aggregate === "sum") return whole && "numbers";
  // An outcome of 0 and 1 often shares its axis with a curve of probabilities.
  if (isBinary && isLayered) return undefined;
  return aggregate === undefined || aggregate === "min" || aggregate === "max" ? whole : undefined;
}

function withWholeTicks(def: Json, channel: string, info: FieldInfo, isLayered: boolean): Json {
  const guide = guideOf(channel);
  if (def.type !== "quantitative" || !guide || guide === "header" || def[guide] === null) return def;
  const whole = wholenessOf(def, info, isLayered);
  // The edges of bins are ticks even where they are fractions.
  const ticks = def.bin ? whole && { format: whole === "years" ? ".12~r" : ",.12~r" } : wholeTicks(whole);
  if (!ticks) return def;
  // An amount can look like a year, and a bar of it must still start at zero, so the name has to agree.
  const isYear = whole === "years" && guide === "axis" && def.scale !== null && /^year$/i.test(String(def.field));
  const scale = isYear && !def.bin && !def.aggregate && { scale: { zero: false, ...(def.scale as Json) } };
  return { ...def, ...scale, [guide]: { ...ticks, ...(def[guide] as Json) } };
}

/** Vega would cut whole numbers into fractions, and put the greatest into the bin before its own: a false peak. */
function withWholeBins(def: Json, { span }: FieldInfo): Json {
  const bin = def.bin === true ? {} : def.bin;
  if (!span || !isPlain(bin) || Object.keys(bin).some((key) => key !== "maxbins")) return def;
  return { ...def, bin: { ...bin, minstep: 1, extent: [span[0], span[1] + 1] } };
}

/** Throws for years that Vega would read as milliseconds since 1970. */
function checkYears({ type, timeUnit, field }: Json, { whole, title }: FieldInfo): void {
  if (whole !== "years" || (type !== "temporal" && !timeUnit)) return;
  const problem = `${quoted(title ?? String(field))} holds numbers such as years, not times`;
  throw new TypeError(`${problem}. Make its type "quantitative" or "ordinal", with no timeUnit.`);
}

function withLevelOrder(def: Json, channel: string, info: FieldInfo): Json {
  const sortable = isScaled(channel) || FACETS.includes(channel);
  if (!info.levels || !sortable || def.aggregate || "sort" in def || def.scale === null) return def;
  if (isPlain(def.scale) && "domain" in def.scale) return def;
  const levels = info.levels();
  if (levels.length <= LONGEST_SORT && !levels.some(isUnquotable)) return { ...def, sort: levels };
  return isScaled(channel) ? { ...def, scale: { domain: levels, ...(def.scale as Json) } } : def;
}

/** Throws for text that would vanish from the picture, or leave it blank. */
function checkTexts(
  { type, aggregate, field }: Json,
  channel: string,
  { texts, levels, title }: FieldInfo,
  isAsGiven: boolean,
): void {
  if (!texts || COUNTS.includes(aggregate as string)) return;
  const name = quoted(title ?? String(field));
  const isComputed = typeof aggregate === "string" && !TEXT_AGGREGATES.includes(aggregate);
  if (isComputed || (type === "quantitative" && isScaled(channel))) {
    const words = texts().filter((text) => isNaN(+text));
    // A filter may take out the words among numbers.
    if (words.length > 0 && (isAsGiven || words.length === texts().length))
      throw new TypeError(`${channel} is quantitative, but ${name} holds text such as ${quoted(words[0]!)}.`);
  }
  const breaksPanels = (text: string): boolean => text === "__proto__" || (levels !== undefined && isReserved(text));
  const reserved = FACETS.includes(channel) ? texts().find(breaksPanels) : undefined;
  if (reserved) throw new RangeError(`Vega cannot draw a panel named ${quoted(reserved)}. Recode it in ${name}.`);
}

/** What a view's channels are completed from. */
export interface EncodingContext {
  readonly scope: Scope;
  /** The channels of the layers around it, which Vega-Lite merges into its own. */
  readonly inherited: Json;
  readonly utc: boolean;
  /** Whether other layers may share its axes. */
  readonly isLayered: boolean;
}

/** A channel's definition with the type, title and order that its column implies, where it does not state them. */
export function completeChannel(given: unknown, channel: string, context: EncodingContext): unknown {
  if (Array.isArray(given)) return given.map((item) => completeChannel(item, channel, context));
  if (!isPlain(given)) return given;
  let def = "condition" in given ? { ...given, condition: completeChannel(given.condition, channel, context) } : given;
  if (typeof def.field !== "string")
    return def.aggregate === "count" ? withWholeTicks({ type: "quantitative", ...def }, channel, {}, false) : def;
  const info = def.aggregate === "count" ? {} : lookUp(context.scope, def.field);
  if (isPlain(def.sort) && typeof def.sort.field === "string") lookUp(context.scope, def.sort.field);
  const parent = context.inherited[channel];
  const { field: _field, ...shared } = isPlain(parent) ? parent : ({} as Json);
  const stated = { ...shared, ...def };
  const { isAsGiven = false } = context.scope;
  checkTexts(stated, channel, info, isAsGiven);
  checkYears(stated, info);
  const titled = stated.title !== undefined || info.title === undefined || isPlain(stated.aggregate);
  const differs = info.title !== def.field || stated.timeUnit;
  const title = !titled && differs && !/2$/.test(channel) ? defaultTitle(stated, info.title!) : stated.title;
  def = withLevelOrder({ ...stated, type: typeOf(stated, info, channel), title }, channel, info);
  def = withWholeTicks(isAsGiven ? withWholeBins(def, info) : def, channel, info, context.isLayered);
  if (context.utc) def = inUtc(def, channel, info);
  return Object.fromEntries(
    Object.entries(withInertTitle(withWrappedTitle(def, channel), channel)).filter(([, value]) => value !== undefined),
  );
}

export function completeEncoding(encoding: Json, context: EncodingContext): Json {
  return mapValues(encoding, (def, channel) => completeChannel(def, channel, context));
}
