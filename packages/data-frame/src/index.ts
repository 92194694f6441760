export { across } from "./choose/across.ts";
export { cols } from "./choose/cols.ts";
export type { ColumnSelector } from "./choose/selector.ts";
export type { CastTarget } from "./column/cast.ts";
export type { ColumnType, ColumnValues } from "./column/column-type.ts";
export type { ColumnInput, ColumnOptions } from "./column/from-input.ts";
export type { Metadata } from "./column/metadata.ts";
export { Column, DataFrame, type Group, type GroupedFrame } from "./frame/data-frame.ts";
export type { ColumnJson, FrameJson } from "./frame/json.ts";
export { column, dataFrame, fromJSON, fromMatrix, fromMessage, fromRows, type FrameOptions } from "./frame/make.ts";
export type { FrameMessage } from "./frame/message.ts";
export { schemaOf } from "./frame/schema-of.ts";
export type { ColumnFormat, Shown, TableOptions, TextOptions } from "@ogive/display";
export type { PrintOptions } from "./print/text-table.ts";
export type { AnyRow, Unchecked } from "./types/row.ts";
export type { RowOf, Schema } from "./types/schema.ts";
export { desc, type Descending } from "./verbs/sort.ts";
export type { InvalidOptions } from "./column/invalid.ts";
export type { Columns } from "./expression/build.ts";
export type { ExprOf } from "./expression/expr-base.ts";
export type { Expr, Rolling } from "./expression/expr.ts";
export { allOf, anyOf, rowMax, rowMean, rowMin, rowSum, type AlongRowOptions } from "./expression/along-row.ts";
export { caseWhen } from "./expression/case-when.ts";
export { coalesce, count, lit, rowNumber, when } from "./expression/functions.ts";
export { makeDate, makeDateTime } from "./expression/make-date.ts";
export type { AggregateOptions, ListOptions, SpreadOptions } from "./expression/arguments/aggregates.ts";
export type { AmountOptions } from "./amounts/read-amounts.ts";
export type { ReorderOptions } from "./expression/arguments/categories.ts";
export type { CutClasses, CutOptions, RecodeOptions } from "./expression/arguments/conversions.ts";
export type { Period } from "./expression/arguments/time.ts";
export type {
  EwmOptions,
  RankOptions,
  RollingOptions,
  ShiftOptions,
  TimeWindowOptions,
} from "./expression/arguments/windows.ts";
export { concatColumns, concatRows } from "./frame/concat.ts";
export { expandGrid } from "./frame/expand-grid.ts";
export type { TimeSpan } from "./time/time-span.ts";
export type { TimeUnit } from "./time/time-units.ts";
export type { TimeZoneOptions } from "./time/time-zone.ts";
export type { JoinAsOfOptions, JoinOptions } from "./types/join-rows.ts";
export type { PivotLongerOptions, PivotWiderOptions } from "./types/pivot-rows.ts";
export type { RelocateOptions } from "./verbs/column-names.ts";
export type { ExplodeOptions } from "./verbs/explode.ts";
export type { SeparateOptions } from "./verbs/separate.ts";
export type { TransposeOptions } from "./verbs/transpose.ts";
export type { UnnestOptions } from "./verbs/unnest.ts";
export type { JoinKind } from "./verbs/join.ts";
export type { FillOptions } from "./verbs/missing.ts";
