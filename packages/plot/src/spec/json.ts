/** A part of a specification, whose shape is checked against Vega-Lite's schema before it is drawn. */
export type Json = Record<string, unknown>;

/** True of an object literal: not of an array, a frame or a date. */
export function isPlain(value: unknown): value is Json {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Nothing, one item or several, as a list. */
export function listOf<T = unknown>(value: unknown): T[] {
  return (value == null ? [] : Array.isArray(value) ? value : [value]) as T[];
}

export function mapValues(object: Json, change: (value: unknown, key: string) => unknown): Json {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** Objects merge key by key, and anything else in `over` replaces what is in `base`. Undefined changes nothing. */
export function merge(base: Json, over: Json): Json {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const old = merged.get(key);
    if (value !== undefined) merged.set(key, isPlain(old) && isPlain(value) ? merge(old, value) : value);
  }
  return Object.fromEntries(merged);
}

/** A deep copy without undefined properties, in which `leaf` maps all that is neither a list nor an object literal. */
export function copy(value: unknown, leaf: (value: unknown) => unknown = (same) => same): unknown {
  if (Array.isArray(value)) return value.map((item) => copy(item, leaf));
  if (!isPlain(value)) return leaf(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, copy(item, leaf)]));
}

/** Whether a property holds rows of data, which no rewriting of the specification may touch. */
function holdsData(key: string): boolean {
  return key === "data" || key === "datasets" || key === "usermeta";
}

/** Rewrites every object of a specification outside its data, the innermost first. */
export function rewrite(value: unknown, change: (node: Json) => Json): unknown {
  if (Array.isArray(value)) return value.map((item) => rewrite(item, change));
  if (!isPlain(value)) return value;
  return change(mapValues(value, (item, key) => (holdsData(key) ? item : rewrite(item, change))));
}

/** The properties whose strings are Vega expressions. */
export const EXPRESSION_KEYS: readonly string[] = [
  "calculate",
  "filter",
  "test",
  "expr",
  "labelExpr",
  "and",
  "or",
  "not",
];

/** Rewrites the expressions directly inside one object. */
export function mapExpressions(node: Json, change: (expression: string) => string): Json {
  const one = (value: unknown): unknown => (typeof value === "string" ? change(value) : value);
  return mapValues(node, (value, key) =>
    !EXPRESSION_KEYS.includes(key) ? value : Array.isArray(value) ? value.map(one) : one(value),
  );
}

/** The properties that hold a list of views. */
export const VIEW_LISTS: readonly string[] = ["layer", "concat", "hconcat", "vconcat"];

/** The views directly inside a view. */
export function childViews(view: Json): Json[] {
  return [view.spec, ...VIEW_LISTS.flatMap((key) => listOf(view[key]))].filter(isPlain);
}

/** A view and every view inside it. */
export function allViews(view: Json): Json[] {
  return [view, ...childViews(view).flatMap(allViews)];
}
