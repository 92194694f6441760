import type { ColumnType } from "@ogive/data-frame";
import { noSuchColumn } from "@ogive/data-frame/internal";
import { checkAlike, labelsWarning, settleCsv, type SettledCsv, typeForBoth } from "@ogive/dfio/internal";
import type { Warning } from "@ogive/numeric";
import { quoted } from "@ogive/numeric/internal";
import { ROW_COLUMN } from "../drivers/column-note.ts";
import { unitOf } from "./across-files.ts";

export type CsvOptions = Parameters<typeof settleCsv>[1];

export interface CsvColumn {
  readonly name: string;
  /** Its name in DuckDB, which ignores case. */
  readonly stored: string;
  readonly type: ColumnType;
  readonly unit: string | undefined;
  readonly label: string | undefined;
  /** What to say if the files label it differently. */
  readonly doubt: Warning | undefined;
}

/** Files of delimited text as one table. */
export interface CsvFiles {
  readonly paths: readonly string[];
  readonly files: readonly SettledCsv[];
  readonly columns: readonly CsvColumn[];
}

function combined(files: readonly SettledCsv[], { types = {}, amounts = false }: CsvOptions): CsvColumn[] {
  const byName = new Map<string, SettledCsv["columns"][number][]>();
  for (const column of files.flatMap(({ columns }) => columns))
    if (byName.has(column.name)) byName.get(column.name)!.push(column);
    else byName.set(column.name, [column]);
  const taken = new Set([ROW_COLUMN]);
  return Array.from(byName, ([name, parts]) => {
    let stored = name;
    for (let copy = 1; taken.has(stored.toLowerCase()); copy++) stored = `${name}_${copy}`;
    taken.add(stored.toLowerCase());
    const [first = "string", ...others] = parts.flatMap(({ type, empty }) => (empty ? [] : type));
    const unit = unitOf(name, parts);
    checkAlike(name, parts, amounts || Object.hasOwn(types, name));
    const label = parts.find((part) => part.label)?.label;
    return { name, stored, type: others.reduce(typeForBoth, first), unit, label, doubt: labelsWarning(name, parts) };
  });
}

/** Each file is settled as `readCsv` would. A column on whose kind they differ is text in all, as it was typed. */
export async function settleFiles(paths: readonly string[], options: CsvOptions): Promise<CsvFiles> {
  const settle = (path: string, types: Record<string, ColumnType>) =>
    settleCsv(path, { ...options, types: { ...options.types, ...types }, partialTypes: paths.length > 1 });
  const files: SettledCsv[] = [];
  for (const path of paths) files.push(await settle(path, {}));
  const columns = combined(files, options);
  const types = new Map(columns.map(({ name, type }) => [name, type]));
  for (const name of Object.keys(options.types ?? {})) if (!types.has(name)) throw noSuchColumn(name, types.keys());
  for (const [i, file] of files.entries()) {
    const odd = file.columns.filter(({ name, type }) => type !== "string" && types.get(name) === "string");
    // A day among other files' times starts at midnight in the zone.
    const days = file.columns.filter(
      ({ name, type }) => options.timeZone && type === "date" && types.get(name) === "datetime",
    );
    if (odd.length + days.length === 0) continue;
    const settled = await settle(
      paths[i]!,
      Object.fromEntries([...odd, ...days].map(({ name }) => [name, types.get(name)!])),
    );
    files[i] = settled;
    if (odd.length === 0) continue;
    const message = `${paths[i]}: Column ${quoted(odd[0]!.name)} stays text, since another file has other values than ${odd[0]!.type} in it. Give its type in types.`;
    files[i] = { ...settled, warnings: [...settled.warnings, { code: "mixed-types", message }] };
  }
  return { paths, files, columns };
}
