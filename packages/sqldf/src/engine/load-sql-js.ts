// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Packages that compile this source need it too.
/// <reference path="./sql-js.d.ts" />
import type { SqlJsStatic } from "sql.js";
import initSqlJs from "sql.js/dist/sql-wasm-browser.js";
import { SQLITE_BINARY } from "../generated/sqlite-binary.ts";

let loading: Promise<SqlJsStatic> | undefined;

/** The binary fits only the loader of its own version, so the manifest pins sql.js. */
export function loadSqlJs(): Promise<SqlJsStatic> {
  if (loading) return loading;
  const text = atob(SQLITE_BINARY);
  const binary = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return (loading = initSqlJs({ wasmBinary: binary.buffer }));
}
