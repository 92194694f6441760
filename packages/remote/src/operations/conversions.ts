import { conversion, type ConversionOperations } from "@ogive/data-frame/internal";
import { cast } from "../translate/cast.ts";
import { toFixed } from "../translate/fixed-text.ts";
import { cut, recode } from "../translate/recode.ts";
import { chained } from "./arithmetic.ts";
import type { SqlOf } from "./entry.ts";

export function conversionSql(): SqlOf<ConversionOperations> {
  return {
    recode,
    cut,
    cutByData: {
      reason: "cut with quantiles or natural takes its edges from the values, so it",
      advice: "Give it the edges, use ntile, or collect the rows first.",
    },
    cast,
    toNumber: {
      reason: "toNumber takes its unit and decimal mark from the values, so it",
      advice: "Use replace and cast, or collect the rows first.",
    },
    toFixed,
    labelled: {
      reason: "labelled takes its levels from the values, so it",
      advice: "Use recode, or collect the rows first: they keep their value labels.",
    },
    toUnit(step, { unit }) {
      const { double } = step.dialect;
      const { from, factor, to } = conversion(step.x.unit, unit);
      return chained(step, (x) => `((${x} - ${double(from)}) * ${double(factor)} + ${double(to)})`);
    },
    withUnit: ({ x }) => ({ sql: x.sql, kind: x.kind, loose: x.loose, wide: x.wide }),
    map: {
      reason: "map calls a JavaScript function, so it",
      advice: "Use expression methods, or collect the rows first.",
    },
  };
}
