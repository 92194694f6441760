import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { withoutPasswords } from "./passwords.ts";

export const HISTORY_SIZE = 1000;

/** The lines typed before, newest first. A history that can't be read is no reason not to start. */
export function readHistory(path: string): string[] {
  try {
    const lines = existsSync(path) ? readFileSync(path, "utf8").split("\n").filter(Boolean) : [];
    if (lines.length > 2 * HISTORY_SIZE) writeFileSync(path, `${lines.slice(-HISTORY_SIZE).join("\n")}\n`);
    return lines.slice(-HISTORY_SIZE).reverse();
  } catch {
    return [];
  }
}

/** Adds a line, so that REPLs running side by side keep each other's. False if the file can't be written. */
export function addToHistory(path: string, line: string): boolean {
  try {
    appendFileSync(path, `${withoutPasswords(line)}\n`, { mode: 0o600 });
    return true;
  } catch {
    return false;
  }
}
