import { isPlain, type Json, listOf, mapValues, rewrite } from "./json.ts";

function filledIn(spec: Json, values: Json, names: ReadonlyMap<string, string>): Json {
  return rewrite(spec, (node) =>
    mapValues(node, (value, key) => {
      const field = isPlain(value) && typeof value.repeat === "string" ? values[value.repeat] : undefined;
      if (field === undefined) return value;
      return key === "datum" ? (names.get(field as string) ?? field) : field;
    }),
  ) as Json;
}

/** A repeated view written out as the views that it stands for, so that each can take its own column's type and title. */
export function expandRepeat(view: Json, names: ReadonlyMap<string, string>): Json {
  const { repeat, spec, ...outer } = view;
  if (!isPlain(spec) || !(Array.isArray(repeat) || isPlain(repeat))) return view;
  if (Array.isArray(repeat))
    return { ...outer, concat: repeat.map((field) => filledIn(spec, { repeat: field }, names)) };
  const { row = [undefined], column = [undefined], layer } = repeat;
  const { width, height, ...layered } = spec;
  const cell = (place: Json): Json =>
    layer === undefined
      ? filledIn(spec, place, names)
      : { width, height, layer: listOf(layer).map((field) => filledIn(layered, { ...place, layer: field }, names)) };
  if (!repeat.row && !repeat.column) return { ...cell({}), ...outer };
  const cells = listOf(row).flatMap((r) => listOf(column).map((c) => cell({ row: r, column: c })));
  return { align: "all", ...outer, columns: listOf(column).length, concat: cells };
}
