import { formerUnitAdvice } from "../units/column-units.ts";
import type { ValueInfo } from "./value-info.ts";

// Days over 365.25 are no longer days, but twice a distance is still one, and nothing tells the two apart. So such a
// result shows no unit, and remembers the one that it would have had, in order to refuse a clash.

function isBareNumber({ extent, unit }: ValueInfo): boolean {
  return extent === "constant" && !unit;
}

/** What `infer` says of a node, with the unit hidden if a bare number may have changed it. Only a node that `scales` does that. */
export function withFormerUnit(
  scales: boolean,
  args: readonly ValueInfo[],
  infer: (args: readonly ValueInfo[]) => ValueInfo,
): ValueInfo {
  const shown = infer(args);
  const scaled = args.find((arg) => arg.formerUnit);
  const hides = scales && (scaled !== undefined || args.some(isBareNumber));
  if (!scaled) return hides ? { ...shown, unit: undefined, formerUnit: shown.unit } : shown;
  try {
    const { unit } = infer(args.map((arg) => ({ ...arg, unit: arg.unit ?? arg.formerUnit })));
    return shown.unit && !hides ? shown : { ...shown, unit: undefined, formerUnit: unit };
  } catch (cause) {
    const clash = (cause as Error).message.replace(/ Convert one.*/, "");
    throw new TypeError(`${clash} ${formerUnitAdvice(scaled.formerUnit)}`, { cause });
  }
}
