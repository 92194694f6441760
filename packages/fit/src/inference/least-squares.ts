import type { Deviance, Estimation } from "../contract/estimation.ts";
import { needPart } from "../contract/parts.ts";

/** The deviance of a fit by least squares, which is all that `asker` works on. */
export function needSquares(estimation: Estimation, asker: string): Deviance {
  if (estimation.freeForm) needPart(estimation, "design", asker);
  const deviance = needPart(estimation, "deviance", asker);
  if (deviance.kind === "squares") return deviance;
  throw new TypeError(`${asker} does not work on ${estimation.model}, since it has no sums of squares. It is for lm.`);
}
