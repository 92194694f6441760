import type { TableNotes } from "./notes.ts";

/** Square matrices. The first column names the rows, and the others have the same names, which need no label. */
export const MATRICES: Record<
  "ability.cov" | "euro.cross" | "eurodist" | "Harman23.cor" | "Harman74.cor" | "UScitiesD",
  TableNotes
> = {
  "ability.cov": {
    title: "Covariances of six tests of ability in 112 people",
    source: "Bartholomew (1987), Latent Variable Analysis and Factor Analysis",
    columns: {
      variable: ["Test"],
      general: ["General intelligence"],
      picture: ["Picture completion"],
      blocks: ["Block design"],
      maze: ["Mazes"],
      reading: ["Reading comprehension"],
      vocab: ["Vocabulary"],
    },
  },
  "euro.cross": {
    title: "Conversion rates between the euro's first eleven currencies",
    source: "European Union (1998)",
    columns: { currency: ["Currency sold"] },
  },
  eurodist: {
    title: "Road distances between 21 European cities",
    source: "Crystal (1990), The Cambridge Encyclopaedia",
    columns: { city: ["City"] },
  },
  "Harman23.cor": {
    title: "Correlations of eight body measurements in 305 girls",
    source: "Harman (1976), Modern Factor Analysis",
    columns: { variable: ["Measurement"] },
  },
  "Harman74.cor": {
    title: "Correlations of 24 psychological tests in 145 children",
    source: "Holzinger and Swineford, through Harman (1976), Modern Factor Analysis",
    columns: { variable: ["Test"] },
  },
  UScitiesD: {
    title: "Straight-line distances between ten US cities",
    source: "Pierre Legendre",
    columns: { city: ["City"] },
  },
};
