import { quoted } from "@ogive/numeric/internal";
import type { Driver, RunLimits } from "../drivers/driver.ts";

/** Throws if a folder's value would replace other values, in a column of the same name. */
export async function checkPartitions(
  driver: Driver,
  reader: (partitions: boolean) => string,
  paths: readonly string[],
  limits: RunLimits,
): Promise<void> {
  const keys = new Set(paths.flatMap((path) => path.toLowerCase().match(/[^/\\=]+(?==[^/\\]*[/\\])/g) ?? []));
  const [names] = await driver.run(`DESCRIBE FROM ${reader(false)}`, limits);
  for (const name of (names!.cells as string[]).filter((own) => keys.has(own.toLowerCase()))) {
    const column = driver.dialect.identifier(name);
    const values = (partitions: boolean) =>
      `SELECT filename, CAST(${column} AS VARCHAR) FROM ${reader(partitions)} WHERE ${column} IS NOT NULL`;
    const [file] = (await driver.run(`${values(false)} EXCEPT ${values(true)} LIMIT 1`, limits))[0]!.cells;
    if (file !== undefined)
      throw new RangeError(`Column ${quoted(name)} of ${file} differs from its folder's name. Leave out partitions.`);
  }
}
