import { checkInteger } from "@ogive/numeric/internal";
import { shapeText } from "../storage/view.ts";

/** An axis of an array of this shape. A negative one counts from the last. */
export function toAxis(axis: unknown, shape: readonly number[], name = "axis"): number {
  const given = checkInteger(axis, name);
  const rank = shape.length;
  if (given >= -rank && given < rank) return given < 0 ? given + rank : given;
  throw new RangeError(`Axis ${given} is out of range for an array of rank ${rank}, with shape ${shapeText(shape)}.`);
}

/** One axis or a list of different axes. */
export function toAxes(axes: unknown, shape: readonly number[], name = "axis"): number[] {
  const given: unknown[] = Array.isArray(axes) ? axes : [axes];
  const resolved = Array.from(given, (axis) => toAxis(axis, shape, name));
  if (new Set(resolved).size === resolved.length) return resolved;
  throw new RangeError(`${name} must not repeat an axis, but it is ${shapeText(given as number[])}.`);
}

/** The axes of a shape that are not among `axes`, in order. */
export function otherAxes(axes: readonly number[], shape: readonly number[]): number[] {
  return [...shape.keys()].filter((axis) => !axes.includes(axis));
}

/** A position along an axis. A negative one counts from the end. */
export function toSubscript(subscript: unknown, length: number, axis: number): number {
  const given = checkInteger(subscript, "A subscript");
  if (given >= -length && given < length) return given < 0 ? given + length : given;
  throw new RangeError(`Subscript ${given} is out of range for axis ${axis}, which has length ${length}.`);
}

/** The bounds of a half-open range along an axis. Negative ones count from the end. */
export function toBounds(start: unknown, end: unknown, length: number): [start: number, end: number] {
  const given = [checkInteger(start, "start"), checkInteger(end, "end")];
  const [from, to] = given.map((bound) => (bound < 0 ? bound + length : bound)) as [number, number];
  if (from >= 0 && from <= to && to <= length) return [from, to];
  throw new RangeError(`The range from ${given[0]} to ${given[1]} does not fit an axis of length ${length}.`);
}
