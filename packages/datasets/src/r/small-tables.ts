import type { NotesFor } from "./notes.ts";

/** Counts, ratings and other short tables from the literature. */
export const SMALL_TABLES: NotesFor<
  | "crimtab"
  | "euro"
  | "Formaldehyde"
  | "occupationalStatus"
  | "OrchardSprays"
  | "randu"
  | "USJudgeRatings"
  | "USPersonalExpenditure"
  | "VADeaths"
  | "WorldPhones"
> = {
  crimtab: {
    title: "Prisoners counted by height and finger length, as Student used them",
    source: "Macdonell (1902), Biometrika 1, through Jean Lobry and Anne-Béatrice Dufour",
    columns: { finger: ["Length of the left middle finger", "cm"], height: ["Height", "cm"], Freq: ["Prisoners"] },
  },
  euro: {
    title: "Value of a euro in its first eleven currencies",
    source: "European Union (1998)",
    columns: { currency: ["Currency"], rate: ["Value of one euro"] },
  },
  Formaldehyde: {
    title: "A calibration curve for formaldehyde",
    source: "Bennett and Franklin (1954), Statistical Analysis in Chemistry and the Chemical Industry",
    columns: { carb: ["Carbohydrate", "mL"], optden: ["Optical density"] },
  },
  occupationalStatus: {
    title: "British men counted by their own and their father's occupational status",
    source: "Goodman (1979), Journal of the American Statistical Association 74",
    columns: { origin: ["Father's status"], destination: ["Son's status"], Freq: ["Men"] },
  },
  OrchardSprays: {
    title: "How well orchard sprays repel bees, in a Latin square",
    source: "Finney (1947), Probit Analysis",
    columns: { decrease: ["Decrease in the solution"], rowpos: ["Row"], colpos: ["Column"], treatment: ["Treatment"] },
  },
  randu: {
    title: "Triples from RANDU, a poor random generator",
    source: "David Donoho",
    columns: { x: ["First number"], y: ["Second number"], z: ["Third number"] },
  },
  USJudgeRatings: {
    title: "Lawyers' ratings of 43 state judges",
    source: "New Haven Register (1977), through John Hartigan",
    columns: {
      judge: ["Judge"],
      CONT: ["Contacts with the judge"],
      INTG: ["Integrity"],
      DMNR: ["Demeanour"],
      DILG: ["Diligence"],
      CFMG: ["Managing the flow of cases"],
      DECI: ["Prompt decisions"],
      PREP: ["Preparation for trial"],
      FAMI: ["Familiarity with the law"],
      ORAL: ["Sound oral rulings"],
      WRIT: ["Sound written rulings"],
      PHYS: ["Physical ability"],
      RTEN: ["Worthy of retention"],
    },
  },
  USPersonalExpenditure: {
    title: "Personal spending in the US, 1940 to 1960",
    source: "World Almanac and Book of Facts (1962)",
    columns: {
      category: ["Kind of spending"],
      "1940": ["Spending in 1940", "billion USD"],
      "1945": ["Spending in 1945", "billion USD"],
      "1950": ["Spending in 1950", "billion USD"],
      "1955": ["Spending in 1955", "billion USD"],
      "1960": ["Spending in 1960", "billion USD"],
    },
  },
  VADeaths: {
    title: "Deaths per 1,000 people in Virginia, 1940",
    source: "Molyneaux, Gilliam and Florant (1947), American Sociological Review 12",
    columns: {
      age: ["Age group"],
      "Rural Male": ["Rural men"],
      "Rural Female": ["Rural women"],
      "Urban Male": ["Urban men"],
      "Urban Female": ["Urban women"],
    },
  },
  WorldPhones: {
    title: "Telephones in seven regions, 1951 to 1961",
    source: "AT&T (1961), The World's Telephones",
    columns: {
      year: ["Year"],
      "N.Amer": ["North America", "thousands"],
      Europe: ["Europe", "thousands"],
      Asia: ["Asia", "thousands"],
      "S.Amer": ["South America", "thousands"],
      Oceania: ["Oceania", "thousands"],
      Africa: ["Africa", "thousands"],
      "Mid.Amer": ["Central America", "thousands"],
    },
  },
};
