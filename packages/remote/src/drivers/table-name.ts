import type { Driver, RunLimits } from "./driver.ts";

/** A table's name, or its schema's and then its own. */
export type TableName = string | readonly string[];

/** A name with a dot is `schema.table` if there is such a schema, unless a table has the whole name. */
export async function tablePath(driver: Driver, name: TableName, limits: RunLimits): Promise<readonly string[]> {
  if (typeof name !== "string") return name;
  if (!/^[^.]+(\.[^.]+){1,2}$/.test(name) || (await driver.hasTable(name, limits))) return [name];
  const parts = name.split(".");
  return (await driver.hasSchema(parts.slice(0, -1), limits)) ? parts : [name];
}

/** A name that no table has. */
export function spareName(role: string): string {
  return `ogive_${role}_${crypto.randomUUID().replaceAll("-", "")}`;
}
