import type { NotesFor, TableNotes } from "./notes.ts";
import type { RTables } from "./shapes.ts";

const source = "California's Academic Performance Index, sampled by UCLA Academic Technology Services";
const terms = "Public figures, from Thomas Lumley's R package survey (GPL 2 or 3)";

const SCHOOL: TableNotes<Omit<RTables["apistrat"], "fpc">>["columns"] = {
  dnum: ["District number"],
  snum: ["School number"],
  stype: ["Type of school"],
  api00: ["Performance index in 2000"],
  api99: ["Performance index in 1999"],
  meals: ["Pupils with subsidised meals", "%"],
  ell: ["Pupils learning English", "%"],
  enroll: ["Pupils enrolled"],
  "api.stu": ["Pupils tested"],
  awards: ["Eligible for awards"],
  pw: ["Sampling weight"],
};

/** Probability samples, with the columns of their designs. */
export const SAMPLES: NotesFor<"apiclus2" | "apistrat"> = {
  apiclus2: {
    title: "A two-stage survey of California schools within districts, 2000",
    source,
    terms,
    columns: { ...SCHOOL, fpc1: ["Districts in the state"], fpc2: ["Schools in the district"] },
  },
  apistrat: {
    title: "A survey of California schools, stratified by type, 2000",
    source,
    terms,
    columns: { ...SCHOOL, fpc: ["Schools of this type in the state"] },
  },
};
