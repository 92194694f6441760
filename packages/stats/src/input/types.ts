import type { DataFrame } from "@ogive/data-frame";
import type { ColumnName } from "@ogive/data-frame/internal";
import type { MissingOptions, Numbers } from "@ogive/numeric";

/** A frame, by the fields that statistics read. */
export interface Frame {
  readonly names: readonly string[];
  readonly nrow: number;
  col(name: never): unknown;
}

/** The type of an option that names a column of the data `X`, where `K` is inferred from what is passed. */
export type ColumnOf<K, X> = ColumnName<K, X extends DataFrame<infer S> ? S : unknown>;

/** A two-dimensional ndarray, by the fields that statistics read. */
export interface StridedData {
  readonly shape: readonly number[];
  readonly stride: readonly number[];
}

/** Observations in rows and variables in columns: nested arrays, an ndarray or a numeric frame. */
export type Observations = readonly Numbers[] | StridedData | Frame;

/** One sample, or several side by side. */
export type NumericData = Numbers | { toArray(): ArrayLike<bigint | null> } | Observations;

/** A sample of any type: an array, a typed array, a column or a vector. */
export type Values<T = unknown> =
  | ArrayLike<T | null | undefined>
  | { toArray(): ArrayLike<T | null | undefined> }
  | (StridedData & { get(...subscripts: number[]): T | null | undefined });

/** 0 works down each column of a matrix, and 1 along each row. Negative numbers count from the end. */
export type Axis = 0 | 1 | -1 | -2 | undefined;

/** An axis of an array of any rank, which the order statistics take. */
export type AnyAxis = number | undefined;

/** What weights mean: repeats of a value, precisions, or inverse chances of being sampled. */
export type WeightType = "frequency" | "analytic" | "probability";

/** The options of a statistic that takes weights. */
export interface WeightOptions<N extends string = string> {
  /** A weight for each value, or the name of the frame's column that holds them. None may be negative. */
  weights?: Numbers | N;
  /** What the weights mean; `"frequency"` by default. */
  weightType?: WeightType;
}

/** The options of a function that works on each column or row of a matrix. */
export interface AxisOptions<A extends AnyAxis = Axis> extends MissingOptions {
  /** 0 (the default) for each column, 1 for each row. An order statistic takes any axis of an array, and reduces it. */
  axis?: A;
}

/** The options that every statistic of one sample takes. */
export interface StatisticOptions<A extends AnyAxis = Axis, N extends string = string>
  extends AxisOptions<A>, WeightOptions<N> {}

/** A result for each column of a frame. */
export type ByName<X, Result> = X extends DataFrame<infer S> ? { [Name in keyof S]: Result } : Record<string, Result>;

/** One result for a sample, a list for a matrix, and a record by name for a frame. */
export type PerVariable<X, A extends Axis = undefined, Result = number> = X extends Frame
  ? A extends 1 | -1
    ? Result[]
    : ByName<X, Result>
  : X extends StridedData
    ? A extends 1
      ? Result[]
      : Result | Result[]
    : X extends readonly never[]
      ? Result
      : X extends readonly Numbers[]
        ? Result[]
        : Result;
