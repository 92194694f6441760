import type { WarningOptions } from "@ogive/numeric";
import { checkChoice, warn } from "@ogive/numeric/internal";
import { quotedList } from "./value-text.ts";

/** What becomes of text that cannot be read as the wanted type: missing with a warning, missing without, or an error. */
export type InvalidPolicy = "warn" | "missing" | "error";

/** The option of conversions from text. */
export interface InvalidOptions {
  /** Unreadable text becomes missing with a warning (`"warn"`, the default) or without (`"missing"`), or throws (`"error"`). */
  readonly invalid?: InvalidPolicy | undefined;
}

export function invalidPolicy({ invalid = "warn" }: InvalidOptions): InvalidPolicy {
  return checkChoice(invalid, ["warn", "missing", "error"], "invalid");
}

/** Text that stands for a missing value, and so is never invalid. */
export function isBlank(text: string): boolean {
  return /^(NA|NaN)?$/.test(text.trim());
}

/** Carries out the policy for the distinct texts that could not be read as `wanted`. */
export function reportInvalid(
  texts: readonly string[],
  wanted: string,
  policy: InvalidPolicy,
  options: WarningOptions,
): void {
  if (texts.length === 0 || policy === "missing") return;
  const problem = `Cannot read ${quotedList(texts)} as ${wanted}`;
  if (policy === "error") throw new TypeError(`${problem}.`);
  warn(
    options,
    "invalid-text",
    `${problem}, so the result is missing there. Pass { invalid: "missing" } if that is expected.`,
  );
}
