import { counted } from "@ogive/display/internal";
import type { WarningOptions } from "@ogive/numeric";
import { warn } from "@ogive/numeric/internal";

/** Beyond this many marks a browser grows slow, and the marks hide each other. */
const MANY_POINTS = 50_000;

export function warnOfManyPoints(count: number, advice: string, options: WarningOptions): void {
  if (count <= MANY_POINTS) return;
  warn(options, "many-points", `This plot holds ${counted(count, "point")}, so it will be large and slow. ${advice}`);
}
