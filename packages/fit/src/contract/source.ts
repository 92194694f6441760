import type { DataFrame } from "@ogive/data-frame";
import { frameOf, tableOf, takeFloat64, takeRows } from "@ogive/data-frame/internal";
import { type Contrasts, inheritedContrasts, WITHIN } from "@ogive/formula/internal";
import { indexRange, type Numbers, toFloat64 } from "@ogive/numeric/internal";
import type { Estimation, Parts } from "./estimation.ts";

/** The arguments that a model was fitted with. */
export interface FitCall<Options> {
  readonly formula: string;
  readonly frame: DataFrame<unknown>;
  readonly options: Options;
}

/** The parts that any model of a formula and a frame gets from its call, and from the rows that it used. */
export function partsOfCall<Options extends { weights?: string | Numbers; contrasts?: Contrasts | undefined }>(
  estimate: (call: FitCall<Options>) => Estimation,
  call: FitCall<Options>,
  used: { readonly rows: Int32Array | undefined; readonly length: number },
): Pick<Parts, "source" | "refit"> {
  const contrasts = call.options.contrasts && { contrasts: inheritedContrasts(call.options.contrasts) };
  const original = { ...call.options, weights: ownWeights(call.options.weights), ...contrasts };
  return {
    source: { frame: call.frame, rows: () => used.rows?.slice() ?? indexRange(0, used.length) },
    refit({ formula = call.formula, frame = call.frame, rows, within, options: changed }) {
      const isOtherFrame = rows !== undefined || frame !== call.frame;
      const options = { ...original, ...changed, ...((within || isOtherFrame) && { [WITHIN]: within }) };
      if (!rows) return estimate({ formula, frame, options });
      const weights = ownWeights(options.weights);
      return estimate({
        formula,
        frame: frameOf(takeRows(tableOf(frame), rows)),
        options: { ...options, weights: typeof weights === "object" ? takeFloat64(weights, rows) : weights },
      });
    },
  };
}

/** A list is copied, since the caller may change it later. */
function ownWeights(weights: string | Numbers | undefined): string | Float64Array | undefined {
  return typeof weights === "object" ? toFloat64(weights, "weights").slice() : weights;
}
