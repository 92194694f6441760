// Written by scripts/export-r-tables.R; do not edit.

/** The row type of each of R's tables. */
export interface RTables {
  "ability.cov": {
    variable: string;
    general: number;
    picture: number;
    blocks: number;
    maze: number;
    reading: number;
    vocab: number;
  };
  airmiles: { year: number; miles: number };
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
  attenu: { event: number; mag: number; station: string | null; dist: number; accel: number };
  attitude: {
    rating: number;
    complaints: number;
    privileges: number;
    learning: number;
    raises: number;
    critical: number;
    advance: number;
  };
  austres: { date: Date; residents: number };
  beaver1: { day: number; time: number; temp: number; activ: number };
  beaver2: { day: number; time: number; temp: number; activ: number };
  BJsales: { time: number; sales: number };
  "BJsales.lead": { time: number; lead: number };
  BOD: { Time: number; demand: number };
  cars: { speed: number; dist: number };
  cbpp: { herd: string; incidence: number; size: number; period: string };
  ChickWeight: { weight: number; Time: number; Chick: string; Diet: string };
  chickwts: { weight: number; feed: string };
  CO2: { Plant: string; Type: string; Treatment: string; conc: number; uptake: number };
  co2: { date: Date; co2: number };
  crimtab: { finger: number; height: number; Freq: number };
  discoveries: { year: number; discoveries: number };
  DNase: { Run: string; conc: number; density: number };
  esoph: { agegp: string; alcgp: string; tobgp: string; ncases: number; ncontrols: number };
  euro: { currency: string; rate: number };
  "euro.cross": {
    currency: string;
    ATS: number;
    BEF: number;
    DEM: number;
    ESP: number;
    FIM: number;
    FRF: number;
    IEP: number;
    ITL: number;
    LUF: number;
    NLG: number;
    PTE: number;
  };
  eurodist: {
    city: string;
    Athens: number;
    Barcelona: number;
    Brussels: number;
    Calais: number;
    Cherbourg: number;
    Cologne: number;
    Copenhagen: number;
    Geneva: number;
    Gibraltar: number;
    Hamburg: number;
    "Hook of Holland": number;
    Lisbon: number;
    Lyons: number;
    Madrid: number;
    Marseilles: number;
    Milan: number;
    Munich: number;
    Paris: number;
    Rome: number;
    Stockholm: number;
    Vienna: number;
  };
  EuStockMarkets: { time: number; DAX: number; SMI: number; CAC: number; FTSE: number };
  faithful: { eruptions: number; waiting: number };
  fdeaths: { date: Date; deaths: number };
  Formaldehyde: { carb: number; optden: number };
  freeny: {
    date: Date;
    y: number;
    "lag.quarterly.revenue": number;
    "price.index": number;
    "income.level": number;
    "market.potential": number;
  };
  HairEyeColor: { Hair: string; Eye: string; Sex: string; Freq: number };
  "Harman23.cor": {
    variable: string;
    height: number;
    "arm.span": number;
    forearm: number;
    "lower.leg": number;
    weight: number;
    "bitro.diameter": number;
    "chest.girth": number;
    "chest.width": number;
  };
  "Harman74.cor": {
    variable: string;
    VisualPerception: number;
    Cubes: number;
    PaperFormBoard: number;
    Flags: number;
    GeneralInformation: number;
    PargraphComprehension: number;
    SentenceCompletion: number;
    WordClassification: number;
    WordMeaning: number;
    Addition: number;
    Code: number;
    CountingDots: number;
    StraightCurvedCapitals: number;
    WordRecognition: number;
    NumberRecognition: number;
    FigureRecognition: number;
    ObjectNumber: number;
    NumberFigure: number;
    FigureWord: number;
    Deduction: number;
    NumericalPuzzles: number;
    ProblemReasoning: number;
    SeriesCompletion: number;
    ArithmeticProblems: number;
  };
  heart: {
    start: number;
    stop: number;
    event: number;
    age: number;
    year: number;
    surgery: number;
    transplant: string;
    id: number;
  };
  Indometh: { Subject: string; time: number; conc: number };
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
  islands: { landmass: string; area: number };
  JohnsonJohnson: { date: Date; earnings: number };
  LakeHuron: { year: number; level: number };
  lalonde: {
    treat: number;
    age: number;
    educ: number;
    race: string;
    married: number;
    nodegree: number;
    re74: number;
    re75: number;
    re78: number;
  };
  ldeaths: { date: Date; deaths: number };
  lh: { time: number; hormone: number };
  LifeCycleSavings: { country: string; sr: number; pop15: number; pop75: number; dpi: number; ddpi: number };
  Loblolly: { height: number; age: number; Seed: string };
  longley: {
    "GNP.deflator": number;
    GNP: number;
    Unemployed: number;
    "Armed.Forces": number;
    Population: number;
    Year: number;
    Employed: number;
  };
  lung: {
    inst: number | null;
    time: number;
    status: number;
    age: number;
    sex: number;
    "ph.ecog": number | null;
    "ph.karno": number | null;
    "pat.karno": number | null;
    "meal.cal": number | null;
    "wt.loss": number | null;
  };
  lynx: { year: number; trappings: number };
  mdeaths: { date: Date; deaths: number };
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
  nhtemp: { year: number; temperature: number };
  Nile: { year: number; flow: number };
  nottem: { date: Date; temperature: number };
  npk: { block: string; N: string; P: string; K: string; yield: number };
  occupationalStatus: { origin: string; destination: string; Freq: number };
  Orange: { Tree: string; age: number; circumference: number };
  OrchardSprays: { decrease: number; rowpos: number; colpos: number; treatment: string };
  pbc: {
    id: number;
    time: number;
    status: number;
    trt: number | null;
    age: number;
    sex: string;
    ascites: number | null;
    hepato: number | null;
    spiders: number | null;
    edema: number;
    bili: number;
    chol: number | null;
    albumin: number;
    copper: number | null;
    "alk.phos": number | null;
    ast: number | null;
    trig: number | null;
    platelet: number | null;
    protime: number | null;
    stage: number | null;
  };
  PlantGrowth: { weight: number; group: string };
  precip: { city: string; precipitation: number };
  presidents: { date: Date; approval: number | null };
  pressure: { temperature: number; pressure: number };
  Puromycin: { conc: number; rate: number; state: string };
  quakes: { lat: number; long: number; depth: number; mag: number; stations: number };
  randu: { x: number; y: number; z: number };
  rivers: { length: number };
  rock: { area: number; peri: number; shape: number; perm: number };
  Seatbelts: {
    date: Date;
    DriversKilled: number;
    drivers: number;
    front: number;
    rear: number;
    kms: number;
    PetrolPrice: number;
    VanKilled: number;
    law: number;
  };
  sleep: { extra: number; group: string; ID: string };
  sleepstudy: { Reaction: number; Days: number; Subject: string };
  stackloss: { "Air.Flow": number; "Water.Temp": number; "Acid.Conc.": number; "stack.loss": number };
  state: {
    name: string;
    abb: string;
    region: string;
    division: string;
    area: number;
    longitude: number;
    latitude: number;
  };
  "state.x77": {
    state: string;
    Population: number;
    Income: number;
    Illiteracy: number;
    "Life Exp": number;
    Murder: number;
    "HS Grad": number;
    Frost: number;
    Area: number;
  };
  "sunspot.year": { year: number; sunspots: number };
  sunspots: { date: Date; sunspots: number };
  swiss: {
    province: string;
    Fertility: number;
    Agriculture: number;
    Examination: number;
    Education: number;
    Catholic: number;
    "Infant.Mortality": number;
  };
  Theoph: { Subject: string; Wt: number; Dose: number; Time: number; conc: number };
  Titanic: { Class: string; Sex: string; Age: string; Survived: string; Freq: number };
  ToothGrowth: { len: number; supp: string; dose: number };
  treering: { year: number; width: number };
  trees: { Girth: number; Height: number; Volume: number };
  UCBAdmissions: { Admit: string; Gender: string; Dept: string; Freq: number };
  UKDriverDeaths: { date: Date; casualties: number };
  UKgas: { date: Date; gas: number };
  USAccDeaths: { date: Date; deaths: number };
  USArrests: { state: string; Murder: number; Assault: number; UrbanPop: number; Rape: number };
  UScitiesD: {
    city: string;
    Atlanta: number;
    Chicago: number;
    Denver: number;
    Houston: number;
    LosAngeles: number;
    Miami: number;
    NewYork: number;
    SanFrancisco: number;
    Seattle: number;
    "Washington.DC": number;
  };
  USJudgeRatings: {
    judge: string;
    CONT: number;
    INTG: number;
    DMNR: number;
    DILG: number;
    CFMG: number;
    DECI: number;
    PREP: number;
    FAMI: number;
    ORAL: number;
    WRIT: number;
    PHYS: number;
    RTEN: number;
  };
  USPersonalExpenditure: {
    category: string;
    "1940": number;
    "1945": number;
    "1950": number;
    "1955": number;
    "1960": number;
  };
  uspop: { year: number; population: number };
  VADeaths: { age: string; "Rural Male": number; "Rural Female": number; "Urban Male": number; "Urban Female": number };
  veteran: {
    trt: number;
    celltype: string;
    time: number;
    status: number;
    karno: number;
    diagtime: number;
    age: number;
    prior: number;
  };
  volcano: { x: number; y: number; height: number };
  warpbreaks: { breaks: number; wool: string; tension: string };
  women: { height: number; weight: number };
  WorldPhones: {
    year: number;
    "N.Amer": number;
    Europe: number;
    Asia: number;
    "S.Amer": number;
    Oceania: number;
    Africa: number;
    "Mid.Amer": number;
  };
  WWWusage: { time: number; users: number };
}

export const R_SIZES: Record<keyof RTables, [rows: number, columns: number]> = {
  "ability.cov": [6, 7],
  airmiles: [24, 2],
  AirPassengers: [144, 2],
  airquality: [153, 6],
  anscombe: [11, 8],
  apiclus2: [126, 13],
  apistrat: [200, 12],
  attenu: [182, 5],
  attitude: [30, 7],
  austres: [89, 2],
  beaver1: [114, 4],
  beaver2: [100, 4],
  BJsales: [150, 2],
  "BJsales.lead": [150, 2],
  BOD: [6, 2],
  cars: [50, 2],
  cbpp: [56, 4],
  ChickWeight: [578, 4],
  chickwts: [71, 2],
  CO2: [84, 5],
  co2: [468, 2],
  crimtab: [924, 3],
  discoveries: [100, 2],
  DNase: [176, 3],
  esoph: [88, 5],
  euro: [11, 2],
  "euro.cross": [11, 12],
  eurodist: [21, 22],
  EuStockMarkets: [1860, 5],
  faithful: [272, 2],
  fdeaths: [72, 2],
  Formaldehyde: [6, 2],
  freeny: [39, 6],
  HairEyeColor: [32, 4],
  "Harman23.cor": [8, 9],
  "Harman74.cor": [24, 25],
  heart: [172, 8],
  Indometh: [66, 3],
  infert: [248, 8],
  InsectSprays: [72, 2],
  iris: [150, 5],
  islands: [48, 2],
  JohnsonJohnson: [84, 2],
  LakeHuron: [98, 2],
  lalonde: [614, 9],
  ldeaths: [72, 2],
  lh: [48, 2],
  LifeCycleSavings: [50, 6],
  Loblolly: [84, 3],
  longley: [16, 7],
  lung: [228, 10],
  lynx: [114, 2],
  mdeaths: [72, 2],
  morley: [100, 3],
  mtcars: [32, 12],
  nhtemp: [60, 2],
  Nile: [100, 2],
  nottem: [240, 2],
  npk: [24, 5],
  occupationalStatus: [64, 3],
  Orange: [35, 3],
  OrchardSprays: [64, 4],
  pbc: [418, 20],
  PlantGrowth: [30, 2],
  precip: [70, 2],
  presidents: [120, 2],
  pressure: [19, 2],
  Puromycin: [23, 3],
  quakes: [1000, 5],
  randu: [400, 3],
  rivers: [141, 1],
  rock: [48, 4],
  Seatbelts: [192, 9],
  sleep: [20, 3],
  sleepstudy: [180, 3],
  stackloss: [21, 4],
  state: [50, 7],
  "state.x77": [50, 9],
  "sunspot.year": [289, 2],
  sunspots: [2820, 2],
  swiss: [47, 7],
  Theoph: [132, 5],
  Titanic: [32, 5],
  ToothGrowth: [60, 3],
  treering: [7980, 2],
  trees: [31, 3],
  UCBAdmissions: [24, 4],
  UKDriverDeaths: [192, 2],
  UKgas: [108, 2],
  USAccDeaths: [72, 2],
  USArrests: [50, 5],
  UScitiesD: [10, 11],
  USJudgeRatings: [43, 13],
  USPersonalExpenditure: [5, 6],
  uspop: [19, 2],
  VADeaths: [5, 5],
  veteran: [137, 8],
  volcano: [5307, 3],
  warpbreaks: [54, 3],
  women: [15, 2],
  WorldPhones: [7, 8],
  WWWusage: [100, 2],
};
