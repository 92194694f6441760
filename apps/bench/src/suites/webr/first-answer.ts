import { task, type Task } from "../../harness/types.ts";
import { runModule } from "../startup/run-node.ts";

/** The first of Anscombe's four sets. */
export const X = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
export const Y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

/** Times a whole fresh process, whose `code` regresses Y on X and prints the slope. */
export function firstAnswer(code: string): Record<string, Task> {
  return {
    "start, and a first lm": task(
      () => runModule(code),
      (output) => [Number(output)],
    ),
  };
}
