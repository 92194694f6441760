import type { DataFrame } from "@ogive/data-frame";
import type { TopLevelSpec } from "vega-lite";

type Frame = DataFrame<unknown>;

/** The properties through which a specification's data can be reached. */
type Nesting = "layer" | "concat" | "hconcat" | "vconcat" | "spec" | "transform" | "from";

type WithFrames<T> = T extends readonly (infer Item)[]
  ? WithFrames<Item>[]
  : T extends object
    ? {
        [K in keyof T]: K extends "data"
          ? T[K] | Frame | { values: Frame; name?: string }
          : K extends "datasets"
            ? Record<string, NonNullable<T[K]>[keyof NonNullable<T[K]>] | Frame>
            : K extends Nesting
              ? WithFrames<T[K]>
              : T[K];
      }
    : T;

/** A Vega-Lite specification in which a frame may stand wherever data may. */
export type PlotSpec = WithFrames<TopLevelSpec>;

type DeepPartial<T> = T extends Frame | readonly unknown[]
  ? T
  : T extends object
    ? { [K in keyof T]?: DeepPartial<T[K]> }
    : T;

/** Any part of a specification. */
export type SpecFragment = DeepPartial<PlotSpec>;
