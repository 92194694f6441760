import { concatRows } from "@ogive/data-frame";
import {
  findVector,
  frameOf,
  fromValues,
  makeTable,
  tableOf,
  take,
  valuesOf,
  valueText,
  type Table,
  type Vector,
} from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";
import type { Reader } from "../any-format/descriptor.ts";
import { planColumns } from "../reading/plan-columns.ts";
import type { ReadOptions } from "../reading/read-options.ts";
import { asRequested } from "../reading/requested-type.ts";
import { nameOfSource } from "../source/open-origin.ts";
import type { Found } from "./find-sources.ts";
import type { ManyFilesOptions } from "./options.ts";
import { partitionsOf, typedPartition } from "./partitions.ts";
import { readParts, type Part } from "./read-parts.ts";

/** The options for the files themselves, which lack the `added` columns. If no other is wanted, the first counts the rows. */
function withoutColumns(options: ReadOptions, added: ReadonlySet<unknown>): ReadOptions {
  const { schema, types, columns, ...rest } = options;
  const own = <T>(record: Readonly<Record<string, T>>) =>
    Object.fromEntries(Object.entries(record).filter(([name]) => !added.has(name)));
  const listed = schema ? Object.keys(own(schema)) : columns && [columns].flat().filter((name) => !added.has(name));
  if (listed?.length === 0) return { ...rest, columns: [0] };
  return schema
    ? { ...rest, schema: own(schema) }
    : { ...rest, ...(types && { types: own(types) }), ...(listed && { columns: listed }) };
}

/** Some writers keep a partition's column in its files too. It must agree with the folder. */
function checkAgrees({ table, name: file }: Part, name: string, text: string | null | undefined): void {
  const own = findVector(table, name);
  if (!own || valuesOf(own).every((value) => value === null || valueText(value, own.type) === text)) return;
  throw new RangeError(`Column ${quoted(name)} of ${file} differs from its folder's name. Leave out partitions.`);
}

function fileOfEachRow(parts: readonly Part[], nrow: number): Int32Array {
  const indices = new Int32Array(nrow);
  parts.reduce((start, { table }, i) => (indices.fill(i, start, start + table.nrow), start + table.nrow), 0);
  return indices;
}

/** Several files, one under another, with the columns that their paths give. */
export async function readMany(
  files: readonly Found[],
  read: Reader<ReadOptions>,
  { fileColumn, partitions, ...options }: ReadOptions & ManyFilesOptions,
): Promise<Table> {
  const paths = files.map(({ source }) => nameOfSource(source));
  const folders = paths.map((path) => partitionsOf(partitions ? (path ?? "") : ""));
  const keys = new Set(folders.flatMap((folder) => [...folder.keys()]));
  const byFile = new Map<string, Vector>();
  for (const key of keys)
    byFile.set(
      key,
      fromValues(
        folders.map((folder) => folder.get(key) ?? null),
        "string",
      ),
    );
  if (fileColumn !== undefined)
    byFile.set(
      fileColumn,
      fromValues(
        paths.map((path) => path ?? null),
        "string",
      ),
    );

  const parts = await readParts(files, read, withoutColumns(options, new Set(byFile.keys())));
  for (const key of keys) parts.forEach((part, i) => checkAgrees(part, key, folders[i]!.get(key)));
  const stacked = tableOf(concatRows(parts.map(({ table }) => frameOf(table))));
  if (fileColumn !== undefined && (keys.has(fileColumn) || stacked.columns.has(fileColumn)))
    throw new RangeError(`There is already a column ${quoted(fileColumn)}. Choose another fileColumn.`);
  if (byFile.size === 0) return stacked;

  const rows = fileOfEachRow(parts, stacked.nrow);
  const columns = new Map(stacked.columns);
  const declared = options.schema ?? options.types ?? {};
  for (const [name, texts] of byFile) {
    const isDeclared = Object.hasOwn(declared, name);
    const [plan] = planColumns([name], isDeclared ? { types: { [name]: declared[name]! } } : {});
    const vector =
      isDeclared || name === fileColumn ? asRequested(texts, plan!, {}) : typedPartition(valuesOf(texts) as string[]);
    columns.set(name, take(vector, rows, false));
  }
  const listed = options.schema ? Object.keys(options.schema) : options.columns && [options.columns].flat();
  const isPlain = listed?.every((name) => columns.has(name as string));
  const names = isPlain
    ? new Set([...(listed as string[]), ...(fileColumn === undefined ? [] : [fileColumn])])
    : columns.keys();
  return makeTable(
    Array.from(names, (name) => [name, columns.get(name)!] as const),
    stacked,
  );
}
