import { collect, type Database, type DatabaseFile, type SqlValue } from "./database.ts";

const WAIT_FOR_LOCK_MS = 5000;
const NEW_GROUP = -1;

/** Opens a file, or else a new database in memory. */
export async function openDatabase(file?: DatabaseFile): Promise<Database> {
  const { DatabaseSync } = await import("@photostructure/sqlite");
  const location = file ? await locate(file) : ":memory:";
  const native = new DatabaseSync(location, { readOnly: file?.mode === "read", timeout: WAIT_FOR_LOCK_MS });
  return {
    run: (sql) => native.exec(sql),
    query(sql, values = []) {
      const statement = native.prepare(sql);
      statement.setReadBigInts(true);
      statement.setReturnArrays(true);
      const names = statement.columns().map(({ name }) => name);
      return { names, rows: statement.iterate(...values) as Iterable<SqlValue[]> };
    },
    prepare(sql) {
      const statement = native.prepare(sql);
      return (values) => void statement.run(...values);
    },
    aggregate(name, compute) {
      // The state passes through native code at every row, so it is only the position of the group's values here.
      const groups: number[][] = [];
      native.aggregate(name, {
        start: NEW_GROUP,
        deterministic: true,
        useBigIntArguments: true,
        step(state: number, value: unknown) {
          const group = state === NEW_GROUP ? groups.push([]) - 1 : state;
          collect(groups[group]!, value, name);
          return group;
        },
        inverse(group: number, value: unknown) {
          if (value !== null) groups[group]!.shift();
          return group;
        },
        result: (group: number) => compute(groups[group] ?? []),
      });
    },
    close: () => native.close(),
  };
}

/** An absolute path, so that SQLite never takes the name for `:memory:` or a URI. */
async function locate({ path, mode }: DatabaseFile): Promise<string> {
  const [fs, { dirname, resolve }, { fileURLToPath }] = await Promise.all([
    import("node:fs"),
    import("node:path"),
    import("node:url"),
  ]);
  const absolute = resolve(path instanceof URL ? fileURLToPath(path) : path);
  const found = fs.statSync(absolute, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new Error("it is a folder, not a file");
  if (!found && mode === "read") throw new Error("there is no such file");
  if (!fs.existsSync(dirname(absolute))) throw new Error("there is no such folder");
  return absolute;
}
