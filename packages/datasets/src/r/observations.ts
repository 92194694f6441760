import type { NotesFor } from "./notes.ts";

/** Surveys, field measurements and tables of counts. */
export const OBSERVATIONS: NotesFor<
  | "airquality"
  | "anscombe"
  | "attitude"
  | "cars"
  | "esoph"
  | "faithful"
  | "HairEyeColor"
  | "infert"
  | "iris"
  | "LifeCycleSavings"
  | "longley"
  | "mtcars"
  | "quakes"
  | "rock"
  | "swiss"
  | "Titanic"
  | "trees"
  | "UCBAdmissions"
  | "USArrests"
  | "women"
> = {
  airquality: {
    title: "Ozone and weather in New York, summer 1973",
    source: "New York State Department of Conservation; US National Weather Service",
    columns: {
      Ozone: ["Ozone", "ppb"],
      "Solar.R": ["Solar radiation", "Ly"],
      Wind: ["Wind speed", "mi/h"],
      Temp: ["Highest temperature", "°F"],
      Month: ["Month"],
      Day: ["Day of the month"],
    },
  },
  anscombe: {
    title: "Anscombe's quartet: four scatterplots with one regression line",
    source: "Tufte (1989), The Visual Display of Quantitative Information, after Anscombe (1973)",
    columns: {
      x1: ["x of set 1"],
      x2: ["x of set 2"],
      x3: ["x of set 3"],
      x4: ["x of set 4"],
      y1: ["y of set 1"],
      y2: ["y of set 2"],
      y3: ["y of set 3"],
      y4: ["y of set 4"],
    },
  },
  attitude: {
    title: "Clerks' opinions of their supervisors in 30 departments",
    source: "Chatterjee and Price (1977), Regression Analysis by Example",
    columns: {
      rating: ["Overall rating", "%"],
      complaints: ["Handles complaints", "%"],
      privileges: ["Allows no privileges", "%"],
      learning: ["Gives chances to learn", "%"],
      raises: ["Rewards performance", "%"],
      critical: ["Is too critical", "%"],
      advance: ["Advancement", "%"],
    },
  },
  cars: {
    title: "Stopping distances of 1920s cars",
    source: "Ezekiel (1930), Methods of Correlation Analysis",
    columns: { speed: ["Speed", "mi/h"], dist: ["Stopping distance", "ft"] },
  },
  esoph: {
    title: "Oesophageal cancer by age, drinking and smoking",
    source: "Breslow and Day (1980), Statistical Methods in Cancer Research, volume 1",
    columns: {
      agegp: ["Age group"],
      alcgp: ["Alcohol use"],
      tobgp: ["Tobacco use"],
      ncases: ["Cases"],
      ncontrols: ["Controls"],
    },
  },
  faithful: {
    title: "Eruptions of the Old Faithful geyser",
    source: "Härdle (1991), Smoothing Techniques with Implementation in S",
    columns: { eruptions: ["Length of the eruption", "min"], waiting: ["Wait until the next eruption", "min"] },
  },
  HairEyeColor: {
    title: "Students counted by hair colour, eye colour and sex",
    source: "Snee (1974), with the split by sex from Friendly (1992)",
    columns: { Hair: ["Hair colour"], Eye: ["Eye colour"], Sex: ["Sex"], Freq: ["Students"] },
  },
  infert: {
    title: "Infertility after abortion, a matched case-control study",
    source: "Trichopoulos and others (1976), British Journal of Obstetrics and Gynaecology 83",
    columns: {
      education: ["Schooling"],
      age: ["Age", "yr"],
      parity: ["Parity"],
      induced: ["Induced abortions (2 for two or more)"],
      case: ["Case (1) or control (0)"],
      spontaneous: ["Spontaneous abortions (2 for two or more)"],
      stratum: ["Matched set"],
      "pooled.stratum": ["Pooled stratum"],
    },
  },
  iris: {
    title: "Flower measurements of three iris species",
    source: "Anderson (1935), Bulletin of the American Iris Society 59; Fisher (1936), Annals of Eugenics 7",
    columns: {
      "Sepal.Length": ["Sepal length", "cm"],
      "Sepal.Width": ["Sepal width", "cm"],
      "Petal.Length": ["Petal length", "cm"],
      "Petal.Width": ["Petal width", "cm"],
      Species: ["Species"],
    },
  },
  LifeCycleSavings: {
    title: "Saving, age structure and income of 50 countries in the 1960s",
    source: "Belsley, Kuh and Welsch (1980), after Sterling (1977)",
    columns: {
      country: ["Country"],
      sr: ["Savings ratio", "%"],
      pop15: ["Population under 15", "%"],
      pop75: ["Population over 75", "%"],
      dpi: ["Real disposable income per person"],
      ddpi: ["Growth of disposable income", "%"],
    },
  },
  longley: {
    title: "Longley's collinear figures for the US economy, 1947 to 1962",
    source: "Longley (1967), Journal of the American Statistical Association 62",
    columns: {
      "GNP.deflator": ["Price deflator (1954 is 100)"],
      GNP: ["Gross national product"],
      Unemployed: ["Unemployed"],
      "Armed.Forces": ["Armed forces"],
      Population: ["Population aged 14 and over"],
      Year: ["Year"],
      Employed: ["Employed"],
    },
  },
  mtcars: {
    title: "Road tests of 32 cars from Motor Trend, 1974",
    source: "Henderson and Velleman (1981), Biometrics 37",
    columns: {
      model: ["Model"],
      mpg: ["Fuel economy", "mi/gal"],
      cyl: ["Cylinders"],
      disp: ["Displacement", "in^3"],
      hp: ["Gross power", "hp"],
      drat: ["Rear axle ratio"],
      wt: ["Weight", "1000 lb"],
      qsec: ["Quarter-mile time", "s"],
      vs: ["Engine (0 V, 1 straight)"],
      am: ["Gearbox (0 automatic, 1 manual)"],
      gear: ["Forward gears"],
      carb: ["Carburettors"],
    },
  },
  quakes: {
    title: "A thousand earthquakes near Fiji",
    source: "John Woodhouse, through the Harvard PRIM-H project",
    columns: {
      lat: ["Latitude", "°"],
      long: ["Longitude", "°"],
      depth: ["Depth", "km"],
      mag: ["Richter magnitude"],
      stations: ["Stations that reported it"],
    },
  },
  rock: {
    title: "Pores and permeability of oil reservoir rock",
    source: "BP Research, with image analysis by Ronit Katz",
    columns: {
      area: ["Pore area", "px^2"],
      peri: ["Pore perimeter", "px"],
      shape: ["Pore shape"],
      perm: ["Permeability", "mD"],
    },
  },
  swiss: {
    title: "Fertility and society in French-speaking Switzerland, about 1888",
    source: "Mosteller and Tukey (1977), Data Analysis and Regression",
    columns: {
      province: ["Province"],
      Fertility: ["Fertility index"],
      Agriculture: ["Men in farming", "%"],
      Examination: ["Conscripts with top marks", "%"],
      Education: ["Conscripts schooled past primary", "%"],
      Catholic: ["Catholics", "%"],
      "Infant.Mortality": ["Infants who die in their first year", "%"],
    },
  },
  Titanic: {
    title: "People aboard the Titanic, counted by class, sex, age and survival",
    source: "Dawson (1995), Journal of Statistics Education 3",
    columns: { Class: ["Class"], Sex: ["Sex"], Age: ["Age"], Survived: ["Survived"], Freq: ["People"] },
  },
  trees: {
    title: "Size and timber of 31 black cherry trees",
    source: "Ryan, Joiner and Ryan (1976), The Minitab Student Handbook",
    columns: { Girth: ["Trunk diameter", "in"], Height: ["Height", "ft"], Volume: ["Timber", "ft^3"] },
  },
  UCBAdmissions: {
    title: "Graduate admissions at Berkeley in 1973, by gender and department",
    source: "Bickel, Hammel and O'Connell (1975), Science 187",
    columns: { Admit: ["Decision"], Gender: ["Gender"], Dept: ["Department"], Freq: ["Applicants"] },
  },
  USArrests: {
    title: "Arrests for violent crime in the US states, 1973",
    source: "World Almanac and Book of Facts (1975); Statistical Abstract of the United States (1975)",
    columns: {
      state: ["State"],
      Murder: ["Murder arrests per 100,000"],
      Assault: ["Assault arrests per 100,000"],
      UrbanPop: ["Urban population", "%"],
      Rape: ["Rape arrests per 100,000"],
    },
  },
  women: {
    title: "Average weight by height of American women in their thirties",
    source: "World Almanac and Book of Facts (1975)",
    columns: { height: ["Height", "in"], weight: ["Weight", "lb"] },
  },
};
