import { type Loader, provide } from "@ogive/cells";
import { nodeLoader } from "@ogive/cells/node";
import * as ogive from "../index.ts";
import * as commands from "./commands.ts";

/** Deep enough that an error from inside the library still shows the cell's line. */
const STACK_FRAMES = 50;

/** Puts the library and the commands in scope, and gives the loader of imports from the working folder. */
export function openScope(): Loader {
  Error.stackTraceLimit = STACK_FRAMES;
  provide({ ...ogive, ...commands });
  return nodeLoader({ folder: process.cwd(), home: import.meta.url });
}
