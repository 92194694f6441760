import { schemaOf, type Column, type DataFrame, type Schema } from "@ogive/data-frame";

/** A column's entry in a printed schema, with a remark where its type is only a guess. */
export interface SchemaEntry {
  readonly name: string;
  readonly target: Schema[string];
  readonly remark?: string;
}

const isEmpty = (column: Column) => column.missingCount === column.length;

/** A name without its numbers, which the columns of a series such as `wk1`, `wk2` share. */
const seriesOf = (name: string) => name.replaceAll(/\d+/g, "0");

/** The type of each series whose columns with values agree on one. */
function seriesTypes(frame: DataFrame, schema: Schema): Map<string, Schema[string] | undefined> {
  const types = new Map<string, Schema[string] | undefined>();
  for (const name of frame.names.filter((name) => !isEmpty(frame.col(name)))) {
    const [series, own] = [seriesOf(name), schema[name]];
    const pair = [own, types.has(series) ? types.get(series) : own];
    const areNumbers = pair.every((type) => type === "integer" || type === "float64");
    types.set(series, pair[0] === pair[1] ? own : areNumbers ? "float64" : undefined);
  }
  return types;
}

const hasObjects = (target: Schema[string]): boolean =>
  typeof target === "string" ? target === "object" : target.items !== undefined && hasObjects(target.items);

/** The list type of a column of objects, if they are all arrays whose items have one plain type. */
function listType(frame: DataFrame, name: string): Schema[string] | undefined {
  const values = frame.col(name).toArray();
  if (!values.every((value) => value === null || Array.isArray(value))) return undefined;
  const lists = frame.select(name).cast({ [name]: "list" });
  const target = schemaOf(lists)[name]!;
  return hasObjects(target) || isEmpty(lists.col(name).items!) ? undefined : target;
}

/**
 * The frame's schema, improved where the reader's own type would tell the compiler nothing or mislead it: arrays are
 * lists, and a column with no values is like the rest of its series. The columns in `declared` stay as they are.
 */
export function suggestSchema(frame: DataFrame, declared: readonly string[]): SchemaEntry[] {
  const schema = schemaOf(frame);
  const series = seriesTypes(frame, schema);
  return frame.names.map((name) => {
    const target = schema[name]!;
    if (declared.includes(name)) return { name, target };
    if (isEmpty(frame.col(name)) && target === "string")
      return { name, target: series.get(seriesOf(name)) ?? target, remark: "a guess: it has no values" };
    return { name, target: (target === "object" && listType(frame, name)) || target };
  });
}
