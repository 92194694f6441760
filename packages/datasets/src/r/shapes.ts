// Written by scripts/export-r-tables.R; do not edit.

/** The row type of each of R's tables. */
export interface RTables {
  AirPassengers: { date: Date; passengers: number };
  airquality: {
    Ozone: number | null;
    "Solar.R": number | null;
    Wind: number;
    Temp: number;
    Month: number;
    Day: number;
  };
  anscombe: { x1: number; x2: number; x3: number; x4: number; y1: number; y2: number; y3: number; y4: number };
  apiclus2: {
    dnum: number;
    snum: number;
    stype: string;
    api00: number;
    api99: number;
    meals: number;
    ell: number;
    enroll: number | null;
    "api.stu": number;
    awards: string;
    pw: number;
    fpc1: number;
    fpc2: number;
  };
  apistrat: {
    dnum: number;
    snum: number;
    stype: string;
    api00: number;
    api99: number;
    meals: number;
    ell: number;
    enroll: number;
    "api.stu": number;
    awards: string;
    pw: number;
    fpc: number;
  };
  attitude: {
    rating: number;
    complaints: number;
    privileges: number;
    learning: number;
    raises: number;
    critical: number;
    advance: number;
  };
  BOD: { Time: number; demand: number };
  cars: { speed: number; dist: number };
  ChickWeight: { weight: number; Time: number; Chick: string; Diet: string };
  chickwts: { weight: number; feed: string };
  CO2: { Plant: string; Type: string; Treatment: string; conc: number; uptake: number };
  co2: { date: Date; co2: number };
  esoph: { agegp: string; alcgp: string; tobgp: string; ncases: number; ncontrols: number };
  faithful: { eruptions: number; waiting: number };
  HairEyeColor: { Hair: string; Eye: string; Sex: string; Freq: number };
  infert: {
    education: string;
    age: number;
    parity: number;
    induced: number;
    case: number;
    spontaneous: number;
    stratum: number;
    "pooled.stratum": number;
  };
  InsectSprays: { count: number; spray: string };
  iris: {
    "Sepal.Length": number;
    "Sepal.Width": number;
    "Petal.Length": number;
    "Petal.Width": number;
    Species: string;
  };
  JohnsonJohnson: { date: Date; earnings: number };
  LakeHuron: { year: number; level: number };
  lh: { time: number; hormone: number };
  LifeCycleSavings: { country: string; sr: number; pop15: number; pop75: number; dpi: number; ddpi: number };
  longley: {
    "GNP.deflator": number;
    GNP: number;
    Unemployed: number;
    "Armed.Forces": number;
    Population: number;
    Year: number;
    Employed: number;
  };
  lynx: { year: number; trappings: number };
  morley: { Expt: number; Run: number; Speed: number };
  mtcars: {
    model: string;
    mpg: number;
    cyl: number;
    disp: number;
    hp: number;
    drat: number;
    wt: number;
    qsec: number;
    vs: number;
    am: number;
    gear: number;
    carb: number;
  };
  Nile: { year: number; flow: number };
  nottem: { date: Date; temperature: number };
  npk: { block: string; N: string; P: string; K: string; yield: number };
  Orange: { Tree: string; age: number; circumference: number };
  PlantGrowth: { weight: number; group: string };
  pressure: { temperature: number; pressure: number };
  Puromycin: { conc: number; rate: number; state: string };
  quakes: { lat: number; long: number; depth: number; mag: number; stations: number };
  rock: { area: number; peri: number; shape: number; perm: number };
  sleep: { extra: number; group: string; ID: string };
  stackloss: { "Air.Flow": number; "Water.Temp": number; "Acid.Conc.": number; "stack.loss": number };
  "sunspot.year": { year: number; sunspots: number };
  swiss: {
    province: string;
    Fertility: number;
    Agriculture: number;
    Examination: number;
    Education: number;
    Catholic: number;
    "Infant.Mortality": number;
  };
  Titanic: { Class: string; Sex: string; Age: string; Survived: string; Freq: number };
  ToothGrowth: { len: number; supp: string; dose: number };
  trees: { Girth: number; Height: number; Volume: number };
  UCBAdmissions: { Admit: string; Gender: string; Dept: string; Freq: number };
  UKgas: { date: Date; gas: number };
  USAccDeaths: { date: Date; deaths: number };
  USArrests: { state: string; Murder: number; Assault: number; UrbanPop: number; Rape: number };
  warpbreaks: { breaks: number; wool: string; tension: string };
  women: { height: number; weight: number };
}

export const R_SIZES: Record<keyof RTables, [rows: number, columns: number]> = {
  AirPassengers: [144, 2],
  airquality: [153, 6],
  anscombe: [11, 8],
  apiclus2: [126, 13],
  apistrat: [200, 12],
  attitude: [30, 7],
  BOD: [6, 2],
  cars: [50, 2],
  ChickWeight: [578, 4],
  chickwts: [71, 2],
  CO2: [84, 5],
  co2: [468, 2],
  esoph: [88, 5],
  faithful: [272, 2],
  HairEyeColor: [32, 4],
  infert: [248, 8],
  InsectSprays: [72, 2],
  iris: [150, 5],
  JohnsonJohnson: [84, 2],
  LakeHuron: [98, 2],
  lh: [48, 2],
  LifeCycleSavings: [50, 6],
  longley: [16, 7],
  lynx: [114, 2],
  morley: [100, 3],
  mtcars: [32, 12],
  Nile: [100, 2],
  nottem: [240, 2],
  npk: [24, 5],
  Orange: [35, 3],
  PlantGrowth: [30, 2],
  pressure: [19, 2],
  Puromycin: [23, 3],
  quakes: [1000, 5],
  rock: [48, 4],
  sleep: [20, 3],
  stackloss: [21, 4],
  "sunspot.year": [289, 2],
  swiss: [47, 7],
  Titanic: [32, 5],
  ToothGrowth: [60, 3],
  trees: [31, 3],
  UCBAdmissions: [24, 4],
  UKgas: [108, 2],
  USAccDeaths: [72, 2],
  USArrests: [50, 5],
  warpbreaks: [54, 3],
  women: [15, 2],
};
