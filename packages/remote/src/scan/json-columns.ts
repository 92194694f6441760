import type { Driver, RunLimits } from "../drivers/driver.ts";

// DuckDB's guesses would drop a time's offset, take 01-02-03 for the year 1 and round long ids. So such columns are
// looked at as text, and stay text unless their meaning is plain.

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const OFFSET = String.raw`[+-]\d\d(:?\d\d)?`;
const TIME = String.raw`${DAY}([T ]\d\d:\d\d(:\d\d(\.\d+)?(Z|${OFFSET})?)?)?`;
const DOUBTFUL = /^(DOUBLE|DATE|TIME[\w ]*|UUID|JSON|VARCHAR)$/;

export interface JsonColumns {
  /** The argument `columns` of `read_json`. */
  readonly types: string;
  /** The list to select from what it reads. */
  readonly list: string;
}

/** Settles types from every row. `files` are the first arguments of `read_json`. */
export async function jsonColumns(driver: Driver, files: string, limits: RunLimits): Promise<JsonColumns> {
  const { text, identifier } = driver.dialect;
  const reader = (more: string) => `read_json(${files}, hive_partitioning = false, ${more})`;
  const [names, guesses] = await driver.run(`DESCRIBE FROM ${reader("sample_size = -1")}`, limits);
  const guessed = new Map(names!.cells.map((name, i) => [name as string, guesses!.cells[i] as string]));
  const types = new Map(guessed);
  const argument = () => `{${Array.from(types, ([name, type]) => `${text(name)}: ${text(type)}`).join(", ")}}`;
  const doubted = [...guessed.keys()].filter((name) => DOUBTFUL.test(guessed.get(name)!));
  if (doubted.length === 0) return { types: argument(), list: "*" };

  for (const name of doubted) types.set(name, "VARCHAR");
  const tests = doubted
    .map((name) => identifier(name))
    .flatMap((column) => {
      const matches = (spelling: string) => `regexp_full_match(${column}, ${text(spelling)})`;
      const isTime = `${matches(TIME)} AND (${column} IS NULL OR TRY_CAST(${column} AS TIMESTAMP) IS NOT NULL)`;
      return [matches(String.raw`-?\d+`), matches(DAY), isTime].map((test) => `bool_and(${test})`);
    });
  const found = await driver.run(`SELECT ${tests.join(", ")} FROM ${reader(`columns = ${argument()}`)}`, limits);
  const times: string[] = [];
  for (const name of doubted) {
    const [whole, day, time] = found.splice(0, 3).map(({ cells }) => cells[0]);
    const [guess, column] = [guessed.get(name)!, identifier(name)];
    if (guess === "DOUBLE" && !whole) types.set(name, guess);
    else if (time && day) types.set(name, "DATE");
    else if (time)
      times.push(
        `CASE WHEN regexp_matches(${column}, ${text(String.raw`:[\d.]+${OFFSET}$`)})` +
          ` THEN make_timestamp(epoch_us(CAST(${column} AS TIMESTAMPTZ))) ELSE CAST(${column} AS TIMESTAMP) END AS ${column}`,
      );
  }
  return { types: argument(), list: times.length > 0 ? `* REPLACE (${times.join(", ")})` : "*" };
}
