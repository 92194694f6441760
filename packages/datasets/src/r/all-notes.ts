import { CLINICAL } from "./clinical.ts";
import { ECONOMIC_SERIES } from "./economic-series.ts";
import { EXPERIMENTS } from "./experiments.ts";
import { MATRICES } from "./matrices.ts";
import { MULTILEVEL } from "./multilevel.ts";
import type { TableNotes } from "./notes.ts";
import { OBSERVATIONS } from "./observations.ts";
import { PLACES } from "./places.ts";
import { POPULATION_SERIES } from "./population-series.ts";
import { REPEATED_MEASURES } from "./repeated-measures.ts";
import { SAMPLES } from "./samples.ts";
import type { RTables } from "./shapes.ts";
import { SMALL_TABLES } from "./small-tables.ts";
import { TIME_SERIES } from "./time-series.ts";
import { TREATMENTS } from "./treatments.ts";

export function rNotes(): Record<keyof RTables, TableNotes> {
  return {
    ...CLINICAL,
    ...ECONOMIC_SERIES,
    ...EXPERIMENTS,
    ...MATRICES,
    ...MULTILEVEL,
    ...OBSERVATIONS,
    ...PLACES,
    ...POPULATION_SERIES,
    ...REPEATED_MEASURES,
    ...SAMPLES,
    ...SMALL_TABLES,
    ...TIME_SERIES,
    ...TREATMENTS,
  };
}
