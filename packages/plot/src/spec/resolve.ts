import { DataFrame } from "@ogive/data-frame";
import { isTemporalType, vectorsOf, type NamedVector, type Table, tableOf } from "@ogive/data-frame/internal";
import type { WarningOptions } from "@ogive/numeric";
import { didYouMean, quoted } from "@ogive/numeric/internal";
import { completeChannel, completeEncoding, type EncodingContext } from "./encoding.ts";
import { fieldInfo, type FieldInfo, jsonValue, numbersInfo, recordsOf } from "./frame-data.ts";
import { notingSamples, withHeading } from "./heading.ts";
import { allViews, copy, isPlain, type Json, listOf, mapValues, VIEW_LISTS } from "./json.ts";
import { warnOfManyPoints } from "./many-points.ts";
import { skippingMissing } from "./missing.ts";
import { aliasesFor, withAliases } from "./names.ts";
import { expandRepeat } from "./repeat.ts";
import { afterTransform, type Scope, unknownScope } from "./scope.ts";
import { trimmedRows, type Usage, usageOf } from "./used-fields.ts";
import { inUtc } from "./utc.ts";

/** A time that JavaScript reads the same way in every zone. */
const UNIVERSAL_TIME = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/;

interface Source {
  readonly data: unknown;
  readonly scope: Scope;
}

interface Settings {
  readonly hasFrames: boolean;
  readonly hasRawRows: boolean;
  readonly isUsed: Usage;
}

function rowsScope(rows: unknown, hasRawRows: boolean): Scope {
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isPlain)) return unknownScope();
  const keys = new Set<string>();
  for (const row of rows) for (const key in row) keys.add(key);
  const infoOf = (key: string): FieldInfo => {
    const isNumbers = hasRawRows && rows.every((row) => typeof (row[key] ?? 0) === "number");
    return isNumbers ? numbersInfo(Float64Array.from(rows, (row) => (row[key] ?? NaN) as number)) : {};
  };
  return { fields: new Map(Array.from(keys, (key) => [key, infoOf(key)])), open: false };
}

/** A scope that claims nothing about the numbers which `format.parse` turns into something else. */
function afterParsing(scope: Scope, { format }: Json): Scope {
  const parsed = isPlain(format) && isPlain(format.parse) ? format.parse : {};
  const fields = Array.from(scope.fields, ([name, info]): [string, FieldInfo] => {
    const isChanged = Object.hasOwn(parsed, name) && parsed[name] !== "number";
    return [name, isChanged ? { ...info, whole: undefined, span: undefined } : info];
  });
  return { ...scope, fields: new Map(fields) };
}

/** Turns a specification that may hold frames into plain Vega-Lite. */
class Resolver {
  readonly #aliases: ReadonlyMap<string, string>;
  readonly #names: ReadonlyMap<string, string>;
  readonly #datasets: Json;
  readonly #settings: Settings;

  constructor(aliases: ReadonlyMap<string, string>, datasets: Json, settings: Settings) {
    this.#aliases = aliases;
    this.#names = new Map(Array.from(aliases, ([name, alias]) => [alias, name]));
    this.#datasets = datasets;
    this.#settings = settings;
  }

  #keyOf = (name: string): string => this.#aliases.get(name) ?? name;

  rows(values: unknown): unknown {
    const { hasRawRows, isUsed } = this.#settings;
    if (!(values instanceof DataFrame)) return hasRawRows ? trimmedRows(values, isUsed) : values;
    return recordsOf(this.#usedColumns(tableOf(values)), values.nrow, this.#keyOf);
  }

  #usedColumns(table: Table): NamedVector[] {
    return [...vectorsOf(table)].filter(([name]) => this.#settings.isUsed(this.#keyOf(name)));
  }

  #frameSource(data: Json, table: Table): Source {
    const columns = vectorsOf(table);
    const fields = new Map(Array.from(columns, ([name, vector]) => [this.#keyOf(name), fieldInfo(name, vector)]));
    const times = this.#usedColumns(table).filter(([, { type }]) => isTemporalType(type));
    const parse = Object.fromEntries(times.map(([name]) => [this.#keyOf(name), "date"]));
    return {
      data: times.length > 0 ? { format: { parse }, ...data } : data,
      scope: { fields, open: false, names: this.#names },
    };
  }

  #source(given: unknown): Source {
    const data = given instanceof DataFrame || Array.isArray(given) ? { values: given } : given;
    if (!isPlain(data)) return { data, scope: unknownScope() };
    const named = Object.keys(data).every((key) => key === "name" || key === "format") && typeof data.name === "string";
    const known = Object.keys(this.#datasets);
    if (named && known.length > 0 && !known.includes(data.name as string))
      throw new RangeError(`No data set ${quoted(data.name as string)}.${didYouMean(data.name as string, known)}`);
    const values = named ? this.#datasets[data.name as string] : data.values;
    const inline = named || values === undefined ? data : { ...data, values: this.rows(values) };
    const source =
      values instanceof DataFrame
        ? this.#frameSource(inline, tableOf(values))
        : { data: inline, scope: rowsScope(values, this.#settings.hasRawRows) };
    return { ...source, scope: { ...afterParsing(source.scope, data), isAsGiven: data.name === undefined } };
  }

  view(given: Json, outer: EncodingContext): Json {
    const view = withHeading(this.#settings.hasFrames ? expandRepeat(given, this.#names) : given);
    let { scope } = outer;
    if (view.data !== undefined) ({ data: view.data, scope } = this.#source(view.data));
    if (Array.isArray(view.transform)) {
      view.transform = view.transform.flatMap((step: unknown) => {
        if (!isPlain(step)) return step;
        const other = isPlain(step.from) && step.from.data ? this.#source(step.from.data) : undefined;
        const steps = skippingMissing(step, scope);
        scope = afterTransform(scope, step, other?.scope);
        return other ? { ...step, from: { ...(step.from as Json), data: other.data } } : steps;
      });
    }
    const context = { ...outer, scope, isLayered: outer.isLayered || "layer" in view };
    const { facet, encoding } = view;
    if (isPlain(facet))
      view.facet = "field" in facet ? completeChannel(facet, "facet", context) : completeEncoding(facet, context);
    if (isPlain(encoding) && view.layer === undefined) view.encoding = completeEncoding(encoding, context);
    else if (isPlain(encoding)) return this.#layers(view, encoding, context);
    return this.#children(view, context);
  }

  /** A shared channel may name a field that only the layers have, so it is completed in each layer that uses it. */
  #layers(view: Json, encoding: Json, context: EncodingContext): Json {
    const hasOwnRows = allViews(view).some((part) => part !== view && (part.data ?? part.transform));
    const scope = { ...context.scope, open: true, isAsGiven: context.scope.isAsGiven && !hasOwnRows };
    const shared = completeEncoding(encoding, { ...context, scope });
    return this.#children(
      { ...view, encoding: shared },
      { ...context, inherited: { ...context.inherited, ...encoding } },
    );
  }

  #children(view: Json, context: EncodingContext): Json {
    if (view.mark !== undefined) {
      const own = isPlain(view.encoding) ? view.encoding : {};
      for (const [channel, def] of Object.entries(context.inherited))
        if (own[channel] === undefined) completeChannel(def, channel, context);
    }
    const child = (part: unknown): unknown => (isPlain(part) ? this.view(part, context) : part);
    return mapValues(view, (value, key) => {
      if (key === "spec") return child(value);
      return VIEW_LISTS.includes(key) && Array.isArray(value) ? listOf(value).map(child) : value;
    });
  }
}

/** Plain Vega-Lite for a specification with frames in it, with each field checked and completed from its column. */
export function resolveSpec(source: Json, options: WarningOptions, hasRawRows: boolean): Json {
  const frames = new Set<DataFrame>();
  let universalTimes = false;
  const plain = copy(source, (leaf) => {
    if (leaf instanceof DataFrame) return (frames.add(leaf), leaf);
    const value = jsonValue(leaf);
    universalTimes ||= typeof value === "string" && UNIVERSAL_TIME.test(value);
    return value;
  }) as Json;
  for (const frame of frames)
    warnOfManyPoints(frame.nrow, "Take a sample, or summarize or bin the frame first.", options);
  const aliases = aliasesFor(new Set([...frames].flatMap((frame) => frame.names)));
  const datasets = isPlain(plain.datasets) ? plain.datasets : {};
  const utc = frames.size > 0 || universalTimes;
  const aliased = notingSamples(withAliases(plain, aliases));
  const settings = { hasFrames: frames.size > 0, hasRawRows, isUsed: usageOf(aliased) };
  const resolver = new Resolver(aliases, datasets, settings);
  const spec = resolver.view(aliased, { scope: unknownScope(), inherited: {}, utc, isLayered: false });
  if (isPlain(spec.datasets)) spec.datasets = mapValues(datasets, (values) => resolver.rows(values));
  return utc ? inUtc(spec) : spec;
}
