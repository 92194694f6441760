export { CellError, type Place } from "./cell-error.ts";
export { displayOf, type DisplayOptions, isPlot, type MimeBundle } from "./display.ts";
export { isComplete } from "./parse.ts";
export { type Loader, placeOfError, runCell, type RunOptions } from "./run.ts";
export { defineVariable, provide, userVariables, variableNamed } from "./variables.ts";
