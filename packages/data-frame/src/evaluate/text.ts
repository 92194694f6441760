import type { ColumnType } from "../column/column-type.ts";
import { isBlank, refuseInvalid } from "../column/invalid.ts";
import { quoted } from "../column/value-text.ts";
import type { Vector } from "../column/vector.ts";
import type { ExprNode, NodeOf } from "../expression/node.ts";
import { parseIsoTime } from "../time/iso.ts";
import { timeParser } from "../time/read-time.ts";
import { zoneNamed } from "../time/time-zone.ts";
import { mapDistinct } from "./map-distinct.ts";

/** The text itself where each code unit is a code point, and otherwise a list of its code points. */
function codePoints(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

/** What a text operation does to one value and the further args, or undefined for another operation. */
export function textFunction(node: ExprNode): ((text: string, ...rest: string[]) => unknown) | undefined {
  switch (node.op) {
    case "lower":
      return (text) => text.toLowerCase();
    case "upper":
      return (text) => text.toUpperCase();
    case "trim":
      return (text) => text.trim();
    case "length":
      return (text) => codePoints(text).length;
    case "contains":
      return (text, part) => text.includes(part!);
    case "startsWith":
      return (text, part) => text.startsWith(part!);
    case "endsWith":
      return (text, part) => text.endsWith(part!);
    case "matches": {
      const pattern = new RegExp(node.pattern.source, node.pattern.flags);
      return (text) => text.search(pattern) >= 0;
    }
    case "replace": {
      const { pattern, replacement } = node;
      if (typeof pattern === "string") return (text) => (pattern ? text.replaceAll(pattern, () => replacement) : text);
      const compiled = new RegExp(pattern.source, pattern.flags);
      return (text) => ((compiled.lastIndex = 0), text.replace(compiled, replacement));
    }
    case "slice":
      return (text) => {
        const part = codePoints(text).slice(node.start, node.end);
        return typeof part === "string" ? part : part.join("");
      };
    default:
      return undefined;
  }
}

export function toDate(
  vector: Vector,
  { format, timeZone, centuryStart, invalid }: NodeOf<"toDate">,
  type: ColumnType,
): Vector {
  const parse =
    format === undefined
      ? parseIsoTime
      : timeParser(format, zoneNamed(type === "date" ? undefined : timeZone), centuryStart);
  const unreadable: string[] = [];
  const times = mapDistinct([vector], type, (text: string) => {
    const time = parse(text.trim());
    if (Number.isNaN(time) && !isBlank(text)) unreadable.push(text);
    return time;
  });
  refuseInvalid(
    unreadable,
    format === undefined ? "an ISO 8601 date" : `a date in the format ${quoted(format)}`,
    invalid,
  );
  return times;
}
