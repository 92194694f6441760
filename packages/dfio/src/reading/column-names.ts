import { quoted, showValue, warn, type WarningOptions } from "@ogive/numeric/internal";
import { ParseError, placed, type Place } from "../parse-error.ts";

/**
 * What to do with a repeated name: add `_1`, `_2`; throw; keep only the first such column; or ask a function, which
 * gets the name and the number of the repeat, from 1.
 */
export type DuplicateNames = "rename" | "error" | "drop" | ((name: string, repeat: number) => string);

/**
 * The one rule for blank and repeated names. The result has a name for each of `given`, or null for a dropped column.
 * A name that the input gives once is never changed, so `a, a, a_1` becomes `a, a_2, a_1`.
 */
export function columnNames(
  given: readonly (string | null | undefined)[],
  options: WarningOptions & { duplicateNames?: DuplicateNames },
  place: Place = {},
): (string | null)[] {
  const { duplicateNames = "rename" } = options;
  const taken = new Set(given);
  const seen = new Set<string>();
  const repeats = new Map<string, number>();
  const changes: string[] = [];

  const rename = (name: string): string => {
    let repeat = repeats.get(name) ?? 0;
    let renamed: string;
    do renamed = `${name}_${++repeat}`;
    while (taken.has(renamed));
    repeats.set(name, repeat);
    return renamed;
  };
  const ask = (name: string, choose: (name: string, repeat: number) => string): string => {
    const repeat = (repeats.get(name) ?? 0) + 1;
    repeats.set(name, repeat);
    const chosen = choose(name, repeat);
    if (typeof chosen === "string" && chosen !== "" && !taken.has(chosen)) return chosen;
    throw new RangeError(`duplicateNames must return a new name for ${quoted(name)}, not ${showValue(chosen)}.`);
  };
  const resolve = (name: string | null | undefined, index: number): string | null => {
    if (name == null || name === "") return taken.has(`X${index + 1}`) ? rename(`X${index + 1}`) : `X${index + 1}`;
    if (!seen.has(name)) return name;
    if (typeof duplicateNames === "function") return ask(name, duplicateNames);
    if (duplicateNames === "error") {
      throw new ParseError(`The name ${quoted(name)} is repeated, which duplicateNames forbids.`, place);
    }
    const renamed = duplicateNames === "drop" ? null : rename(name);
    changes.push(
      `${quoted(name)} in column ${index + 1} ${renamed === null ? "is left out" : `is now ${quoted(renamed)}`}`,
    );
    return renamed;
  };

  const names = given.map((name, index) => {
    const resolved = resolve(name, index);
    if (resolved !== null) {
      seen.add(resolved);
      taken.add(resolved);
    }
    return resolved;
  });
  // A caller who chose a rule knows of the repeats.
  if (changes.length > 0 && options.duplicateNames === undefined) {
    const more = changes.length > 3 ? `, and ${changes.length - 3} more` : "";
    warn(options, "duplicate-names", placed(place, `Names are repeated: ${changes.slice(0, 3).join(", ")}${more}.`));
  }
  return names;
}
