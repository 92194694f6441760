import { checkInteger, checkString } from "@ogive/numeric/internal";
import type { Pattern } from "../../operations/text.ts";
import type { Operation } from "../node.ts";

export function patternOf({ source, flags }: RegExp): Pattern {
  return { source, flags };
}

/** A string that is taken literally, or a regular expression. */
export function sought(pattern: string | RegExp, name: string): string | Pattern {
  return pattern instanceof RegExp ? patternOf(pattern) : checkString(pattern, name);
}

export function replaceOperation(pattern: string | RegExp, replacement: string): Operation {
  return { op: "replace", pattern: sought(pattern, "pattern"), replacement: checkString(replacement, "replacement") };
}

export function sliceOperation(start: number, end: number | undefined): Operation {
  return {
    op: "slice",
    start: checkInteger(start, "start"),
    end: end === undefined ? end : checkInteger(end, "end"),
  };
}
