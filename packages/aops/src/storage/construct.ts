// The only file that imports ndarray. It is reached as "#construct" so that it stays a module of its own in the
// build, and a bundler can leave the library out of programs that only read arrays.
import { withForms } from "@ogive/display/internal";
import ndarray from "ndarray";
import { arrayDocument } from "../inspect/array-document.ts";
import { arrayJson } from "../inspect/array-json.ts";
import type { View } from "./view.ts";

function toJSON(this: View): unknown {
  return arrayJson(this);
}

/**
 * ndarray has a class for each type of storage and number of axes. The build holds a copy of the library that nobody
 * else can reach, so its classes can take the forms: views then have them at no cost, and others' arrays never do.
 */
function giveForms(data: unknown, rank: number): void {
  // `pick` makes arrays of fewer axes without coming through here.
  for (let axes = 0; axes <= rank; axes++) {
    const prototype = Object.getPrototypeOf(ndarray(data as number[], Array<number>(axes).fill(0))) as View;
    if ("toJSON" in prototype) continue;
    Object.defineProperty(withForms(prototype, arrayDocument), "toJSON", { value: toJSON, writable: true });
  }
}

export function construct(data: unknown, shape: number[], stride: number[], offset: number): unknown {
  const array = ndarray(data as number[], shape, stride, offset);
  if ((array as { toJSON?: unknown }).toJSON === undefined) giveForms(data, shape.length);
  return array;
}
