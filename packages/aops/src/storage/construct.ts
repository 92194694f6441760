// The only file that imports ndarray. It is reached as "#construct" so that it stays a module of its own in the
// build, and a bundler can leave the library out of programs that only read arrays.
import ndarray from "ndarray";

export function construct(data: unknown, shape: number[], stride: number[], offset: number): unknown {
  return ndarray(data as number[], shape, stride, offset);
}
