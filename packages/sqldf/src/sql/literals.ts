import type { SqlValue } from "../engine/database.ts";

/** A value as SQL that gives exactly that value. Text must hold no NUL. */
export function literalOf(value: SqlValue): string {
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  if (value instanceof Uint8Array)
    return `x'${Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("")}'`;
  if (typeof value !== "number" || Math.abs(value) < 2 ** 53) return String(value);
  return Number.isFinite(value) ? value.toExponential() : `${Math.sign(value)}e999`;
}
