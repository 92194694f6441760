declare module "typedoc-plugin-missing-exports" {
  export function load(application: import("typedoc").Application): void;
}
