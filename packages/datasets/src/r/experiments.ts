import type { NotesFor } from "./notes.ts";

/** Designed experiments and laboratory measurements. */
export const EXPERIMENTS: NotesFor<
  | "BOD"
  | "ChickWeight"
  | "chickwts"
  | "CO2"
  | "InsectSprays"
  | "morley"
  | "npk"
  | "Orange"
  | "PlantGrowth"
  | "pressure"
  | "Puromycin"
  | "sleep"
  | "stackloss"
  | "ToothGrowth"
  | "warpbreaks"
> = {
  BOD: {
    title: "Oxygen demand of a water sample over a week",
    source: "Bates and Watts (1988), Nonlinear Regression Analysis and Its Applications, after Marske (1967)",
    columns: { Time: ["Time", "d"], demand: ["Biochemical oxygen demand", "mg/L"] },
  },
  ChickWeight: {
    title: "Growth of 50 chicks on four diets",
    source: "Crowder and Hand (1990), Analysis of Repeated Measures",
    columns: { weight: ["Body weight", "g"], Time: ["Age", "d"], Chick: ["Chick"], Diet: ["Diet"] },
  },
  chickwts: {
    title: "Weights of chickens raised on six feeds",
    source: "Biometrika 35 (1948), page 214",
    columns: { weight: ["Weight at six weeks", "g"], feed: ["Feed supplement"] },
  },
  CO2: {
    title: "Carbon dioxide uptake of chilled and unchilled grass",
    source: "Potvin, Lechowicz and Tardif (1990), Ecology",
    columns: {
      Plant: ["Plant"],
      Type: ["Origin"],
      Treatment: ["Treatment"],
      conc: ["Ambient carbon dioxide", "mL/L"],
      uptake: ["Carbon dioxide uptake", "µmol/m^2/s"],
    },
  },
  InsectSprays: {
    title: "Insects counted on plots after six sprays",
    source: "Beall (1942), Biometrika 29",
    columns: { count: ["Insects"], spray: ["Spray"] },
  },
  morley: {
    title: "Michelson's 1879 measurements of the speed of light",
    source: "Weekes (1986), A Genstat Primer; Stigler (1977), Annals of Statistics 5",
    columns: { Expt: ["Experiment"], Run: ["Run"], Speed: ["Speed of light less 299,000", "km/s"] },
  },
  npk: {
    title: "Pea yields under three fertilisers, in blocks",
    source: "An Imperial College, London, exercise sheet",
    columns: {
      block: ["Block"],
      N: ["Nitrogen applied"],
      P: ["Phosphate applied"],
      K: ["Potassium applied"],
      yield: ["Yield of the plot", "lb"],
    },
  },
  Orange: {
    title: "Trunk growth of five orange trees",
    source: "Draper and Smith (1998), Applied Regression Analysis",
    columns: { Tree: ["Tree"], age: ["Time since the end of 1968", "d"], circumference: ["Trunk circumference", "mm"] },
  },
  PlantGrowth: {
    title: "Plant yields under a control and two treatments",
    source: "Dobson (1983), An Introduction to Statistical Modelling",
    columns: { weight: ["Dried weight"], group: ["Treatment"] },
  },
  pressure: {
    title: "Vapour pressure of mercury by temperature",
    source: "Weast (1973), Handbook of Chemistry and Physics",
    columns: { temperature: ["Temperature", "°C"], pressure: ["Vapour pressure", "mmHg"] },
  },
  Puromycin: {
    title: "Speed of an enzyme reaction with and without puromycin",
    source: "Bates and Watts (1988), Nonlinear Regression Analysis and Its Applications, after Treloar (1974)",
    columns: {
      conc: ["Substrate concentration", "ppm"],
      rate: ["Reaction rate", "counts/min^2"],
      state: ["Treatment"],
    },
  },
  sleep: {
    title: "Sleep gained by ten patients on two drugs",
    source: "Cushny and Peebles (1905), The Journal of Physiology 32; Student (1908)",
    columns: { extra: ["Sleep gained", "h"], group: ["Drug"], ID: ["Patient"] },
  },
  stackloss: {
    title: "Ammonia lost by a nitric acid plant",
    source: "Brownlee (1960), Statistical Theory and Methodology in Science and Engineering",
    columns: {
      "Air.Flow": ["Cooling air flow"],
      "Water.Temp": ["Cooling water temperature"],
      "Acid.Conc.": ["Acid concentration, per 1000, less 500"],
      "stack.loss": ["Ammonia lost, per 1000"],
    },
  },
  ToothGrowth: {
    title: "Tooth growth of guinea pigs given vitamin C",
    source: "Bliss (1952), The Statistics of Bioassay",
    columns: {
      len: ["Odontoblast length"],
      supp: ["Supplement (orange juice or ascorbic acid)"],
      dose: ["Dose", "mg/d"],
    },
  },
  warpbreaks: {
    title: "Yarn breaks on looms, by wool and tension",
    source: "Tippett (1950), Technological Applications of Statistics",
    columns: { breaks: ["Breaks"], wool: ["Wool"], tension: ["Tension"] },
  },
};
