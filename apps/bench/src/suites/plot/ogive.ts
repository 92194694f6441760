import * as plot from "@ogive/plot";
import { type Contender, task } from "../../harness/types.ts";
import { points } from "./points.ts";

function field(spec: unknown, key: string): number[] {
  return (spec as { data: { values: Record<string, number>[] } }).data.values.map((row) => row[key]!);
}

export default ((size) => {
  const frame = points(size);
  return {
    histogram: task(
      () => plot.histogram(frame, { x: "x" }).toSpec(),
      (spec) => field(spec, "count"),
    ),
    density: task(
      () => plot.density(frame, { x: "x" }).toSpec(),
      (spec) => [Math.max(...field(spec, "density"))],
    ),
    "box plot": task(
      () => plot.box(frame, { y: "x" }).toSpec(),
      (spec) => ["lower", "median", "upper"].flatMap((key) => field(spec, key)),
    ),
    hexbin: task(
      () => plot.hexbin(frame, { x: "x", y: "y" }).toSpec(),
      (spec) => [field(spec, "count").reduce((a, b) => a + b)],
    ),
  };
}) satisfies Contender;
