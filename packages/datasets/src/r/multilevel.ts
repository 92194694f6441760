import type { NotesFor } from "./notes.ts";

const terms = "Published figures, from the R package lme4 (GPL 2 or later)";

/** The usual first examples of mixed models. */
export const MULTILEVEL: NotesFor<"cbpp" | "sleepstudy"> = {
  cbpp: {
    title: "New cases of bovine pleuropneumonia in 15 Ethiopian herds",
    source: "Lesnoff and others (2004), Preventive Veterinary Medicine 64",
    terms,
    columns: { herd: ["Herd"], incidence: ["New cases"], size: ["Cattle at the period's start"], period: ["Period"] },
  },
  sleepstudy: {
    title: "Reaction times of 18 people who were kept short of sleep",
    source: "Belenky and others (2003), Journal of Sleep Research 12",
    terms,
    columns: { Reaction: ["Mean reaction time", "ms"], Days: ["Day of the study"], Subject: ["Subject"] },
  },
};
