import { checkChoice } from "@ogive/numeric/internal";
import { quotedList } from "./value-text.ts";

/** What becomes of a value that a conversion has no result for. */
export type InvalidPolicy = "error" | "missing";

/** The option of conversions from text. */
export interface InvalidOptions {
  /** Whether text that cannot be read throws (`"error"`, the default) or becomes missing (`"missing"`). */
  readonly invalid?: InvalidPolicy | undefined;
}

export function invalidPolicy(policy: InvalidPolicy = "error", option = "invalid"): InvalidPolicy {
  return checkChoice(policy, ["error", "missing"], option);
}

/** What a file's reader takes for a missing value, beside an empty field. */
export const DEFAULT_MISSING: readonly string[] = ["NA", "N/A", "NaN", "null", "NULL", "#N/A"];

/** Text that stands for a missing value, and so is never invalid. */
export function isBlank(text: string): boolean {
  return /^(NA|NaN)?$/.test(text.trim());
}

/** Throws for texts that could not be read as `wanted`. A caller with no `invalid` option has no policy. */
export function refuseInvalid(texts: readonly string[], wanted: string, policy: InvalidPolicy | undefined): void {
  if (texts.length === 0 || policy === "missing") return;
  const advice = policy ? ' Correct the text, or pass { invalid: "missing" } to make it missing.' : "";
  throw new TypeError(`Cannot read ${quotedList(texts)} as ${wanted}.${advice}`);
}
