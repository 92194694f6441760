import { formatFixed } from "@ogive/display/internal";
import { readAmounts, type AmountOptions } from "../amounts/read-amounts.ts";
import { cast } from "../column/cast.ts";
import { commonType, isNumericType, isTextType, type ColumnType } from "../column/column-type.ts";
import { fromValues, inferType } from "../column/from-values.ts";
import type { InvalidPolicy } from "../column/invalid.ts";
import { castDescription, metadataOf } from "../column/metadata.ts";
import { valuesOf } from "../column/read.ts";
import { describeValue, expectKind, sameAs, type ColumnInfo, type ValueInfo } from "../expression/value-info.ts";
import { cut, type Intervals } from "../kernels/cut.ts";
import { cutByData, type Classes } from "../kernels/cut-by-data.ts";
import { labelled } from "../kernels/labelled.ts";
import { mapDistinct } from "../kernels/map-distinct.ts";
import { recode, recodeKeys, type Recoding } from "../kernels/recode.ts";
import { applying } from "../kernels/steps.ts";
import { conversion, differenceUnit, isDifferenceUnit } from "../units/convert-unit.ts";
import type { Rowwise, Window } from "./entry.ts";

export interface ConversionOperations {
  recode: Rowwise<Recoding>;
  cut: Rowwise<Intervals>;
  /** `cut` at edges that each group's values decide. */
  cutByData: Window<Classes>;
  cast: Rowwise<{
    type: ColumnType;
    levels?: readonly string[] | undefined;
    ordered?: boolean | undefined;
    invalid: InvalidPolicy;
  }>;
  toNumber: Rowwise<AmountOptions>;
  toFixed: Rowwise<{ decimals: number }>;
  labelled: Rowwise;
  toUnit: Rowwise<{ unit: string }>;
  withUnit: Rowwise<{ unit: string | null }>;
  map: Rowwise<{ fn: (value: never) => unknown; type?: ColumnType | undefined }>;
}

function recodedType(x: ValueInfo, recoding: Recoding): ColumnInfo {
  const { to, otherwise } = recoding;
  if (!x.untyped) recodeKeys(recoding, x.type);
  const targets = [...to, otherwise ?? null].filter((value) => value !== null);
  if (recoding.categorical) return { type: "categorical", ordered: recoding.ordered, label: x.label };
  if (targets.length === 0) return sameAs(x);
  const target = inferType(targets);
  if (target === "object") throw new TypeError("The new values in recode must all be of one type.");
  if (x.type === "categorical" && target === "string") return { ...sameAs(x), valueLabels: undefined };
  const type = (otherwise === undefined && commonType(x.type, target)) || target;
  return { type, label: x.label, unit: isNumericType(type) && otherwise === undefined ? x.unit : undefined };
}

function cutType(x: ValueInfo, { ordered }: Pick<Intervals, "ordered">): ColumnInfo {
  expectKind("cut", x, "numbers");
  return { type: "categorical", ordered, label: x.label };
}

export function conversionOperations(): ConversionOperations {
  return {
    recode: {
      kind: "rowwise",
      type: ([x], node) => recodedType(x, node),
      kernel: ([x], node, { infos, type }) => recode(infos[0].untyped ? cast(x, "string") : x, node, type),
    },
    cut: { kind: "rowwise", type: ([x], node) => cutType(x, node), kernel: ([x], node) => cut(x, node) },
    cutByData: {
      kind: "window",
      type: ([x], node) => cutType(x, node),
      kernel: ([x], node, groups) => cutByData(x, node, groups),
    },
    cast: {
      kind: "rowwise",
      type: ([x], { type, ordered }) => ({
        type,
        ordered: type === "categorical" && (ordered ?? x.ordered),
        ...metadataOf(castDescription(x, x.type, type)),
      }),
      kernel: ([x], node) => cast(x, node.type, node),
    },
    toNumber: {
      kind: "rowwise",
      findsUnit: true,
      type([x]) {
        expectKind("toNumber", x, "text");
        return { type: "float64", label: x.label };
      },
      kernel: ([x], node) => readAmounts(x, node),
    },
    toFixed: {
      kind: "rowwise",
      type([x]) {
        expectKind("toFixed", x, "numbers");
        return { type: "string", label: x.label };
      },
      kernel([x], { decimals }) {
        const texts = valuesOf(x).map((value) =>
          value === null ? null : formatFixed(typeof value === "bigint" ? value : Number(value), decimals),
        );
        return fromValues(texts, "string");
      },
    },
    labelled: {
      kind: "rowwise",
      type([x]) {
        expectKind("labelled", x, "numbers", "text");
        if (!x.valueLabels)
          throw new TypeError(
            `labelled needs value labels, but ${describeValue(x)} has none. Set them with withMetadata.`,
          );
        return { type: "categorical", label: x.label };
      },
      kernel: ([x], _, { infos }) => labelled(x, infos[0].valueLabels!),
    },
    toUnit: {
      kind: "rowwise",
      type([x], { unit }) {
        expectKind("toUnit", x, "numbers");
        conversion(x.unit, unit);
        return { type: "float64", unit: isDifferenceUnit(x.unit) ? differenceUnit(unit) : unit, label: x.label };
      },
      step([x], { unit }) {
        const { from, factor, to } = conversion(x.unit, unit);
        return applying((value) => (value - from) * factor + to);
      },
    },
    withUnit: {
      kind: "rowwise",
      formerUnit: "ignores",
      type([x], { unit }) {
        expectKind("withUnit", x, "numbers");
        return { ...sameAs(x), unit: unit ?? undefined };
      },
      kernel: ([x]) => x,
    },
    map: {
      kind: "rowwise",
      guessesType: true,
      type: (_, { type }) => ({ type: type ?? "object" }),
      kernel([x], { fn, type }) {
        if (isTextType(x.type)) return mapDistinct([x], type, fn);
        const results = valuesOf(x).map((value) => (value === null ? null : fn(value as never)));
        return fromValues(results, type);
      },
    },
  };
}
