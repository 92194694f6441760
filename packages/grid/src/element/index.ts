export type { GridAnswer, GridRequest, GridSource } from "../protocol.ts";
export { createGrid, type GridElement } from "./grid-element.ts";
