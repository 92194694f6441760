import { quoted, showValue } from "./show-value.ts";
import { didYouMean } from "./suggest.ts";

/**
 * Throws unless `options` is a plain object whose keys are all `known`, and any `onProgress` among them is a function.
 * `caller` is the public function's name.
 */
export function checkOptions(options: unknown, known: readonly string[], caller: string): void {
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    throw new TypeError(`The options of ${caller} must be an object, not ${showValue(options)}.`);
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    const hint = didYouMean(key, known) || (known.length > 0 ? ` It takes ${known.join(", ")}.` : "");
    throw new TypeError(`${caller} has no option ${quoted(key)}.${hint}`);
  }
  const { onProgress } = options as { onProgress?: unknown };
  if (onProgress !== undefined) checkFunction(onProgress, "onProgress");
}

/** `value`, if it is one of `choices`. */
export function checkChoice<const T>(value: unknown, choices: readonly T[], name: string): T {
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(`${name} must be one of ${choices.map(showValue).join(", ")}, not ${showValue(value)}.`);
}

/** Bounds for {@link checkNumber}: `min` and `max` are allowed values, `above` and `below` are not. */
export interface NumberRule {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  /** Whether the infinities are allowed. */
  infinite?: boolean;
}

function checkRule(value: unknown, name: string, rule: NumberRule, whole: boolean): number {
  const { min, max, above, below, infinite = false } = rule;
  if (
    typeof value === "number" &&
    (Number.isFinite(value) ? !whole || Number.isInteger(value) : infinite && !Number.isNaN(value)) &&
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (above === undefined || value > above) &&
    (below === undefined || value < below)
  ) {
    return value;
  }
  const kind = whole ? "a whole number" : infinite ? "a number" : "a finite number";
  const bounds = Object.entries({ "at least": min, above, "at most": max, below })
    .filter(([, bound]) => bound !== undefined)
    .map((words) => words.join(" "));
  const wanted = bounds.length > 0 ? `${kind}, ${bounds.join(" and ")}` : kind;
  throw new (typeof value === "number" ? RangeError : TypeError)(`${name} must be ${wanted}, not ${showValue(value)}.`);
}

/** `value`, if it is a finite number within the bounds. */
export function checkNumber(value: unknown, name: string, rule: NumberRule = {}): number {
  return checkRule(value, name, rule, false);
}

/** `value`, if it is a whole number within the bounds. */
export function checkInteger(value: unknown, name: string, rule: NumberRule = {}): number {
  return checkRule(value, name, rule, true);
}

/** `value`, if it is `true` or `false`. */
export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(`${name} must be true or false, not ${showValue(value)}.`);
}

/** `value`, if it is a string. */
export function checkString(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw new TypeError(`${name} must be a string, not ${showValue(value)}.`);
}

/** Throws unless `value` is a function. */
export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw new TypeError(`${name} must be a function, not ${showValue(value)}.`);
}

/** Throws unless two paired inputs are equally long. */
export function checkSameLength(first: number, second: number, firstName: string, secondName: string): void {
  if (first !== second) throw new RangeError(`${firstName} has ${first} values, but ${secondName} has ${second}.`);
}

/** The argument, with a missing value as NaN. Anything else that is not a number is an error. */
export function real(value: number, name: string): number {
  if (typeof value === "number") return value;
  if (value == null) return NaN;
  throw new TypeError(`${name} must be a number, not ${showValue(value)}.`);
}

/** Throws if a function that has no options is given some. The index and array that `map` passes are let through. */
export function checkNoOptions(extra: unknown, caller: string): void {
  if (typeof extra !== "object" || extra === null || Symbol.iterator in extra) return;
  for (const key in extra) throw new TypeError(`${caller} takes no options, but was given ${quoted(key)}.`);
}
