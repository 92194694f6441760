// The rules for one column that is read from several files.
import { commonType, mayScale, type ColumnType } from "@ogive/data-frame/internal";
import { quoted } from "@ogive/numeric/internal";

/** The type that holds two files' values, which is text if no other does. Floats would round the digits of a `bigint`. */
export function typeForBoth(a: ColumnType, b: ColumnType): ColumnType {
  const type = commonType(a, b) ?? "string";
  return type === "float64" && (a === "bigint" || b === "bigint") ? "string" : type;
}

interface Part {
  readonly unit?: string | null | undefined;
  /** Whether every value is missing. */
  readonly empty: boolean;
  /** Whether `NA` was kept as text. */
  readonly keepsNa: boolean;
}

/** What would be in doubt within one file is so across several. With `areAmounts`, units came from the cells. */
export function checkAlike(name: string, parts: readonly Part[], areAmounts: boolean): void {
  const unit = parts.find((part) => part.unit)?.unit;
  if (areAmounts && unit && mayScale(unit) && parts.some((part) => !part.unit && !part.empty))
    throw new RangeError(
      `Column ${quoted(name)} has ${quoted(unit)} in only some files, so they may be on different scales. Read them apart.`,
    );
  if (parts.some(({ keepsNa }) => keepsNa) && parts.some(({ empty }) => empty))
    throw new RangeError(
      `Column ${quoted(name)} has Namibia's "NA" in one file, and only missing values in another. ` +
        'Pass missing: "" if "NA" is Namibia, or missing: "NA" if it is missing.',
    );
}
