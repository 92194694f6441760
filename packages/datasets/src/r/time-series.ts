import type { NotesFor } from "./notes.ts";

/** Time series, each beside a column that tells the time. */
export const TIME_SERIES: NotesFor<
  | "AirPassengers"
  | "co2"
  | "JohnsonJohnson"
  | "LakeHuron"
  | "lh"
  | "lynx"
  | "nhtemp"
  | "Nile"
  | "nottem"
  | "sunspot.year"
  | "sunspots"
  | "treering"
  | "UKgas"
  | "USAccDeaths"
> = {
  AirPassengers: {
    title: "International airline passengers by month, 1949 to 1960",
    source: "Box, Jenkins and Reinsel (1976), Time Series Analysis, Forecasting and Control",
    columns: { date: ["Month"], passengers: ["Passengers", "thousands"] },
  },
  co2: {
    title: "Carbon dioxide in the air at Mauna Loa by month, 1959 to 1997",
    source: "Keeling and Whorf, Scripps Institution of Oceanography",
    columns: { date: ["Month"], co2: ["Carbon dioxide", "ppm"] },
  },
  JohnsonJohnson: {
    title: "Johnson & Johnson's earnings by quarter, 1960 to 1980",
    source: "Shumway and Stoffer (2000), Time Series Analysis and Its Applications",
    columns: { date: ["Quarter"], earnings: ["Earnings per share", "USD"] },
  },
  LakeHuron: {
    title: "Water level of Lake Huron by year, 1875 to 1972",
    source: "Brockwell and Davis (1991), Time Series: Theory and Methods",
    columns: { year: ["Year"], level: ["Water level", "ft"] },
  },
  lh: {
    title: "Luteinising hormone in one woman's blood, every ten minutes",
    source: "Diggle (1990), Time Series: A Biostatistical Introduction",
    columns: { time: ["Time since the first sample", "min"], hormone: ["Luteinising hormone"] },
  },
  lynx: {
    title: "Lynx trapped in Canada by year, 1821 to 1934",
    source: "Brockwell and Davis (1991), Time Series: Theory and Methods",
    columns: { year: ["Year"], trappings: ["Lynx trapped"] },
  },
  nhtemp: {
    title: "Mean temperature in New Haven by year, 1912 to 1971",
    source: "Vaux and Brinker (1972), Cycles",
    columns: { year: ["Year"], temperature: ["Mean temperature", "°F"] },
  },
  Nile: {
    title: "Flow of the Nile at Aswan by year, 1871 to 1970",
    source: "Durbin and Koopman (2001), Time Series Analysis by State Space Methods",
    columns: { year: ["Year"], flow: ["Yearly flow", "10^8 m^3"] },
  },
  nottem: {
    title: "Air temperature at Nottingham by month, 1920 to 1939",
    source: "Anderson (1976), Time Series Analysis and Forecasting",
    columns: { date: ["Month"], temperature: ["Mean temperature", "°F"] },
  },
  "sunspot.year": {
    title: "Sunspot numbers by year, 1700 to 1988",
    source: "Tong (1996), Non-Linear Time Series",
    columns: { year: ["Year"], sunspots: ["Sunspot number"] },
  },
  sunspots: {
    title: "Sunspot numbers by month, 1749 to 1983",
    source: "Andrews and Herzberg (1985), Data: A Collection of Problems from Many Fields",
    columns: { date: ["Month"], sunspots: ["Sunspot number"] },
  },
  treering: {
    title: "Widths of tree rings by year, -6000 to 1979",
    source: "Time Series Data Library, series CA535",
    columns: { year: ["Year"], width: ["Normalised width"] },
  },
  UKgas: {
    title: "Gas used in the UK by quarter, 1960 to 1986",
    source: "Durbin and Koopman (2001), Time Series Analysis by State Space Methods",
    columns: { date: ["Quarter"], gas: ["Gas used", "million therms"] },
  },
  USAccDeaths: {
    title: "Accidental deaths in the US by month, 1973 to 1978",
    source: "Brockwell and Davis (1991), Time Series: Theory and Methods",
    columns: { date: ["Month"], deaths: ["Accidental deaths"] },
  },
};
