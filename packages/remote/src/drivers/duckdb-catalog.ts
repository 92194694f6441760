import type { Driver, RunLimits } from "./driver.ts";

/** The catalog and schema that `qualifiers` name. One name alone is a schema here, or else an attached database. */
export async function schemaNamed(
  driver: Driver,
  qualifiers: readonly string[],
  limits: RunLimits,
): Promise<string[] | undefined> {
  const { text } = driver.dialect;
  const [first, second] = qualifiers.map((part) => `lower(${text(part)})`);
  const places = second
    ? `(${first}, ${second})`
    : first
      ? `(lower(current_database()), ${first}), (${first}, 'main')`
      : "(lower(current_database()), lower(current_schema()))";
  const found = await driver.run(
    `SELECT database_name, schema_name FROM duckdb_schemas() WHERE (lower(database_name), lower(schema_name)) IN (${places})
     ORDER BY database_name = current_database() DESC LIMIT 1`,
    limits,
  );
  return found[0]!.cells.length > 0 ? found.map(({ cells }) => cells[0] as string) : undefined;
}

/** The comment of each column of the table or view, and whether it is a table. A temporary one hides any other. */
export async function catalogEntry(
  driver: Driver,
  path: readonly string[],
  limits: RunLimits,
): Promise<[Map<unknown, unknown>, boolean]> {
  const { text } = driver.dialect;
  const [catalog = "", schema = ""] = (await schemaNamed(driver, path.slice(0, -1), limits)) ?? [];
  const mayBeTemporary = path.length === 1 || (path.length === 2 && path[0]!.toLowerCase() === "main");
  const [names, comments, isTable] = await driver.run(
    `SELECT column_name, comment, table_oid IN (SELECT table_oid FROM duckdb_tables()) FROM duckdb_columns()
     WHERE lower(table_name) = lower(${text(path.at(-1)!)})
     AND (database_name = ${text(catalog)} AND schema_name = ${text(schema)} OR database_name = 'temp' AND ${mayBeTemporary})
     QUALIFY rank() OVER (ORDER BY database_name = 'temp' DESC) = 1`,
    limits,
  );
  return [new Map(names!.cells.map((column, i) => [column, comments!.cells[i]])), isTable!.cells[0] === true];
}
