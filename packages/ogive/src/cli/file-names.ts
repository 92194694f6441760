import { claimOfName, unwrappedName } from "@ogive/dfio/internal";

/** A database is no format of `readData`, since it holds many tables and is opened by `sqldf`. */
const SQLITE_EXTENSION = /\.(sqlite3?|db)$/i;

function withoutExtensions(file: string): string {
  const name = unwrappedName(file);
  const claim = claimOfName(file);
  return claim ? name.slice(0, -claim.extension.length) : name.replace(SQLITE_EXTENSION, "");
}

export function hasDataExtension(file: string): boolean {
  return withoutExtensions(file) !== file;
}

export function isSqlitePath(file: string): boolean {
  return SQLITE_EXTENSION.test(file);
}

/** The name by which SQL knows a file: its base name without extensions, with `_` for whatever would need quotes. */
export function tableNameOf(file: string): string {
  if (file === "-") return "stdin";
  const path = /^https?:\/\//i.test(file) ? new URL(file).pathname : file;
  const base =
    path
      .split(/[\\/]/)
      .map(withoutExtensions)
      .findLast((part) => /[\p{L}\p{N}]/u.test(part)) ?? "data";
  return base.replace(/[^\p{L}\p{N}_]+/gu, "_").replace(/^(?=\d)/, "_");
}
