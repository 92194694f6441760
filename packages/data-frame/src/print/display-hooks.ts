import { inspectCustom } from "@ogive/numeric/internal";

/** Makes `console.log` show a class's `toString()`, and a Jupyter notebook show what `bundle` gives. */
export function addDisplayHooks<T extends object>(prototype: T, bundle?: (self: T) => Record<string, string>): void {
  const hook = (key: symbol, value: (this: T) => unknown) =>
    Object.defineProperty(prototype, key, { value, configurable: true, writable: true });
  hook(inspectCustom, function () {
    return this.toString();
  });
  if (bundle) {
    hook(Symbol.for("Jupyter.display"), function () {
      return bundle(this);
    });
  }
}
