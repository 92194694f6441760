const DATA_EXTENSION =
  /(\.(ogive\.json|[ct]sv|txt|dat|jsonl?|ndjson|parquet|arrow|feather|xlsx|sqlite3?|db))?(\.gz)?$/i;

export function hasDataExtension(file: string): boolean {
  return DATA_EXTENSION.exec(file)![0] !== "";
}

export function isSqlitePath(file: string): boolean {
  return /\.(sqlite3?|db)$/i.test(file);
}

/** The name by which SQL knows a file: its base name without extensions, with `_` for whatever would need quotes. */
export function tableNameOf(file: string): string {
  if (file === "-") return "stdin";
  const path = /^https?:\/\//i.test(file) ? new URL(file).pathname : file;
  const base = path.split(/[\\/]/).findLast((part) => /[\p{L}\p{N}]/u.test(part.replace(DATA_EXTENSION, ""))) ?? "data";
  return base
    .replace(DATA_EXTENSION, "")
    .replace(/[^\p{L}\p{N}_]+/gu, "_")
    .replace(/^(?=\d)/, "_");
}
