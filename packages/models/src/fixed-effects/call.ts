import { rowsWhere } from "@ogive/data-frame/internal";
import { type Estimation, type FitCall, type Parts, partsOfCall } from "@ogive/fit/internal";
import type { FeolsOptions } from "./options.ts";
import type { Sample } from "./sample.ts";

/** A refit within the fit's own rows gets back those that were removed, to remove them again and not call them missing. */
export function partsOfSample<Options extends FeolsOptions>(
  estimate: (call: FitCall<Options>) => Estimation,
  call: FitCall<Options>,
  { rows, completeRows, n }: Sample,
): Pick<Parts, "source" | "refit"> {
  const { source, refit } = partsOfCall(estimate, call, { rows, length: n });
  const withRemoved = (within: Int32Array) => {
    const flags = new Uint8Array(call.frame.nrow).fill(completeRows ? 0 : 1);
    for (const row of completeRows ?? []) flags[row] = 1;
    for (const row of source.rows()) flags[row] = 0;
    for (const row of within) flags[row] = 1;
    return rowsWhere(flags);
  };
  return {
    source,
    refit: ({ within, ...changes }) =>
      refit({ ...changes, within: within && !changes.frame && !changes.rows ? withRemoved(within) : within }),
  };
}
