import type { NotesFor } from "./notes.ts";

/** Subjects or runs that were each measured many times. */
export const REPEATED_MEASURES: NotesFor<"beaver1" | "beaver2" | "DNase" | "Indometh" | "Loblolly" | "Theoph"> = {
  beaver1: {
    title: "Body temperature of a beaver every ten minutes, in December",
    source: "Reynolds (1994), in Case Studies in Biometry",
    columns: {
      day: ["Day of 1990"],
      time: ["Time of day, as hhmm"],
      temp: ["Body temperature", "°C"],
      activ: ["Active outside the retreat"],
    },
  },
  beaver2: {
    title: "Body temperature of a second beaver, in November",
    source: "Reynolds (1994), in Case Studies in Biometry",
    columns: {
      day: ["Day of 1990"],
      time: ["Time of day, as hhmm"],
      temp: ["Body temperature", "°C"],
      activ: ["Active outside the retreat"],
    },
  },
  DNase: {
    title: "Eleven runs of an ELISA assay for the protein DNase",
    source: "Davidian and Giltinan (1995), Nonlinear Models for Repeated Measurement Data",
    columns: { Run: ["Run"], conc: ["Concentration of the protein"], density: ["Optical density"] },
  },
  Indometh: {
    title: "Indometacin in the plasma of six people after a dose",
    source: "Kwan and others (1976), Journal of Pharmacokinetics and Biopharmaceutics 4",
    columns: { Subject: ["Subject"], time: ["Time", "h"], conc: ["Concentration in plasma", "µg/mL"] },
  },
  Loblolly: {
    title: "Growth of loblolly pines from 14 sources of seed",
    source: "Kung (1986), through Pinheiro and Bates (2000)",
    columns: { height: ["Height", "ft"], age: ["Age", "yr"], Seed: ["Source of seed"] },
  },
  Theoph: {
    title: "Theophylline in the blood of twelve people after a dose",
    source: "Boeckmann, Sheiner and Beal (1994), NONMEM Users Guide, part V",
    columns: {
      Subject: ["Subject"],
      Wt: ["Body weight", "kg"],
      Dose: ["Dose", "mg/kg"],
      Time: ["Time since the dose", "h"],
      conc: ["Concentration", "mg/L"],
    },
  },
};
