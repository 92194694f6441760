import { dataFrame } from "@ogive/data-frame";
import { edit, view } from "../../src/index.ts";

void edit(dataFrame({ x: [1, 2] })).then(async (edited) => {
  await (
    await view(edited)
  ).closed;
  document.body.append(edited.col("x").toArray().join());
});
