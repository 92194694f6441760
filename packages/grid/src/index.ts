export type { GridOptions, GridWindow } from "./options.ts";
export { edit, view } from "./view.ts";
