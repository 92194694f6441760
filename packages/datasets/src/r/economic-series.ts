import type { NotesFor } from "./notes.ts";

/** Time series of trade, markets and opinion. */
export const ECONOMIC_SERIES: NotesFor<
  "airmiles" | "BJsales" | "BJsales.lead" | "discoveries" | "EuStockMarkets" | "freeny" | "presidents" | "WWWusage"
> = {
  airmiles: {
    title: "Passenger miles flown by US airlines by year, 1937 to 1960",
    source: "FAA Statistical Handbook of Aviation",
    columns: { year: ["Year"], miles: ["Revenue passenger miles"] },
  },
  BJsales: {
    title: "Box and Jenkins's series of sales",
    source: "Box and Jenkins (1976), Time Series Analysis, Forecasting and Control",
    columns: { time: ["Period"], sales: ["Sales"] },
  },
  "BJsales.lead": {
    title: "A leading indicator of the sales in BJsales",
    source: "Box and Jenkins (1976), Time Series Analysis, Forecasting and Control",
    columns: { time: ["Period"], lead: ["Leading indicator"] },
  },
  discoveries: {
    title: "Great inventions and discoveries by year, 1860 to 1959",
    source: "World Almanac and Book of Facts (1975)",
    columns: { year: ["Year"], discoveries: ["Inventions and discoveries"] },
  },
  EuStockMarkets: {
    title: "Four European stock indices by business day, 1991 to 1998",
    source: "Erste Bank AG, Vienna",
    columns: {
      time: ["Business day"],
      DAX: ["German index"],
      SMI: ["Swiss index"],
      CAC: ["French index"],
      FTSE: ["British index"],
    },
  },
  freeny: {
    title: "Revenue and its predictors by quarter, 1962 to 1971",
    source: "Freeny (1977), Bell Laboratories memorandum",
    columns: {
      date: ["Quarter"],
      y: ["Revenue"],
      "lag.quarterly.revenue": ["Revenue in the quarter before"],
      "price.index": ["Price index"],
      "income.level": ["Income level"],
      "market.potential": ["Market potential"],
    },
  },
  presidents: {
    title: "Approval of the US president by quarter, 1945 to 1974, adjusted",
    source: "The Gallup Organization, through McNeil (1977)",
    columns: { date: ["Quarter"], approval: ["Approval", "%"] },
  },
  WWWusage: {
    title: "Users connected to one internet server, by minute",
    source: "Durbin and Koopman (2001), Time Series Analysis by State Space Methods",
    columns: { time: ["Time", "min"], users: ["Users"] },
  },
};
