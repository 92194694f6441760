// What the REPL adds to the library.
export { apropos, help } from "./help.ts";
export { loadVariables, saveVariables } from "./saved-variables.ts";
export { transcript } from "./transcript.ts";
export { frames, variables } from "./workspace.ts";

/** Leaves the REPL. */
export function exit(): void {
  process.exit();
}
