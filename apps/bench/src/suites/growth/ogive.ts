import { dataFrame, type DataFrame } from "@ogive/data-frame";
import { parseCsv } from "@ogive/dfio";
import { uniforms } from "../../data/uniforms.ts";
import { task, type Contender, type Task } from "../../harness/types.ts";

const shapeOf = (run: () => DataFrame): Task => task(run, (frame) => [frame.nrow, frame.ncol]);

export default ((size) => {
  const filled = (value: (row: number) => number) => new Float64Array(size).map((_, row) => value(row));
  const frame: DataFrame = dataFrame({
    distinct: filled(uniforms(7)),
    sorted: filled((row) => row / 3),
    reversed: filled((row) => -row / 3),
    constant: filled(() => 0.5),
  });
  const encode = (text: string) => new TextEncoder().encode(text);
  const cells = (cell: (column: number) => string) => Array.from({ length: size / 1000 }, (_, j) => cell(j)).join();
  const wide = encode(`${cells((j) => `c${j}`)}\n${`${cells(String)}\n`.repeat(100)}`);
  const long = encode(`id,text\n1,"${"ab, c".repeat(size)}"\n2,d\n`);
  const keys = encode(`key,n\n${Array.from({ length: size }, (_, row) => `k${row},1`).join("\n")}`);
  /** Each row lies in about `depth` of n/100 ranges, which are in no order. */
  const inRanges = (depth: number) => {
    const count = size / 100;
    const lo = new Float64Array(count).map((_, i) => ((i * 7919) % count) / count);
    const next = uniforms(8);
    const ranges = dataFrame({ lo, hi: lo.map((start) => start + (depth === 1 ? 1 : 2 * depth * next()) / count) });
    const points = frame.select("distinct");
    return shapeOf(() => points.joinWhere(ranges, (l, r) => l("distinct").ge(r.lo).and(l("distinct").lt(r.hi))));
  };
  const orders = ["sorted", "reversed", "constant"].flatMap((name) => [
    [`sort, ${name}`, shapeOf(() => frame.sortBy(name))],
    [`median, ${name}`, shapeOf(() => frame.summarize((c) => ({ median: c(name).median() })))],
  ]) as [string, Task][];
  return {
    "read a field of 5n bytes": shapeOf(() => parseCsv(long)),
    "read n/1000 columns": shapeOf(() => parseCsv(wide)),
    "read distinct texts": shapeOf(() => parseCsv(keys)),
    "group distinct keys": shapeOf(() => frame.count("distinct")),
    "join distinct keys": shapeOf(() => frame.join(frame, { on: "distinct" })),
    "joinWhere, n/100 ranges": inRanges(1),
    "joinWhere, overlapping": inRanges(5),
    "one giant group": shapeOf(() =>
      frame.groupBy("constant").summarize((c) => ({ sd: c("distinct").sd(), median: c("distinct").median() })),
    ),
    ...Object.fromEntries(orders),
  };
}) satisfies Contender;
