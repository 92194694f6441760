import type { Column, DataFrame } from "@ogive/data-frame";

// Frames and columns are told by their fields, so that a program which only takes a mean bundles neither class.

function hasMethod(value: unknown, name: string): value is object {
  return typeof value === "object" && typeof (value as Record<string, unknown> | null)?.[name] === "function";
}

export function isFrame(value: unknown): value is DataFrame {
  return hasMethod(value, "col") && "names" in value;
}

export function isColumn(value: unknown): value is Column {
  return hasMethod(value, "toArray") && "type" in value;
}

export function isStrided(value: unknown): value is { shape: number[]; get(...subscripts: number[]): unknown } {
  return hasMethod(value, "get") && "shape" in value;
}

/** Whether a value is an array, a typed array, a column or an ndarray. */
export function isSequence(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value) || hasMethod(value, "toArray") || isStrided(value);
}

/** Whether a value is nested arrays, an ndarray of more than one axis, or a frame. */
export function isTabular(value: unknown): boolean {
  if (Array.isArray(value)) return isSequence(value[0]);
  return isFrame(value) || (isStrided(value) && value.shape.length > 1);
}

/** Sorts out the arguments of `f(x, y?, options?)`, where the options may stand in the place of `y`. */
export function secondAndOptions<Options extends object>(
  second: unknown,
  third: Options | undefined,
): [unknown, Options] {
  if (second === undefined || second === null) return [undefined, third ?? ({} as Options)];
  if (third !== undefined || isSequence(second) || isFrame(second)) return [second, third ?? ({} as Options)];
  return [undefined, second as Options];
}
