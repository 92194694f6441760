import type { NotesFor } from "./notes.ts";

/** Treated and untreated people who were not assigned at random. */
export const TREATMENTS: NotesFor<"lalonde"> = {
  lalonde: {
    title: "Earnings of people in a US job training programme, and of others from a survey",
    source: "Lalonde (1986), as sampled by Dehejia and Wahba (1999)",
    terms: "Published figures, from the R package MatchIt (GPL 2 or later)",
    columns: {
      treat: ["In the programme"],
      age: ["Age", "yr"],
      educ: ["Schooling", "yr"],
      race: ["Race"],
      married: ["Married"],
      nodegree: ["No high school degree"],
      re74: ["Earnings in 1974", "USD"],
      re75: ["Earnings in 1975", "USD"],
      re78: ["Earnings in 1978", "USD"],
    },
  },
};
