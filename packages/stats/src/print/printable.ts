import { inspectCustom } from "@ogive/numeric/internal";
import { toJsonValue } from "./json.ts";

/** A result that prints as a report in `console.log`, and whose fields are its JSON. */
export abstract class Printable {
  /** The printed report. */
  abstract toString(): string;

  /** The fields as plain JSON: matrices as nested arrays, NaN as null, infinities and big integers as strings. */
  toJSON(): Record<string, unknown> {
    return toJsonValue(this) as Record<string, unknown>;
  }

  /** @internal */
  [inspectCustom](): string {
    return this.toString();
  }
}
