import { readFileSync } from "node:fs";
import { type DataFrame, dataFrame } from "@ogive/data-frame";

type Row = Record<string, number | string>;

interface Case {
  formula: string;
  data: string;
  options: object;
  new: Row;
  times: number[];
  fit: object;
}

interface Recorded {
  data: Record<string, Record<string, unknown[]>>;
  coxph: (Case & Record<"residuals" | "frames" | "zph", object> & Record<"curve" | "predicted", object | null>)[];
  survreg: (Case & { residuals: object; robust: number[]; quantile: object | null })[];
  fineGray: (Case & { incidence: number[] })[];
  inference: Record<string, unknown>;
}

/** What `fixtures/models.R` wrote. It has an empty list where there are no options. */
export const recorded = JSON.parse(
  readFileSync(new URL("fixtures/models.json", import.meta.url), "utf8"),
  (key, value) => (key === "options" ? { ...value } : value),
) as Recorded;

export const frameNamed = (name: string): DataFrame => dataFrame(recorded.data[name]!);
export const CLOSE = { relative: 1e-7, absolute: 1e-9 };
