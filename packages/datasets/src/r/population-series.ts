import type { NotesFor } from "./notes.ts";

/** Time series of people and their deaths. */
export const POPULATION_SERIES: NotesFor<
  "austres" | "fdeaths" | "ldeaths" | "mdeaths" | "Seatbelts" | "UKDriverDeaths" | "uspop"
> = {
  austres: {
    title: "Residents of Australia by quarter, 1971 to 1993",
    source: "Brockwell and Davis (1996), Introduction to Time Series and Forecasting",
    columns: { date: ["Quarter"], residents: ["Residents", "thousands"] },
  },
  fdeaths: {
    title: "Women's deaths from lung disease in the UK by month, 1974 to 1979",
    source: "Diggle (1990), Time Series: A Biostatistical Introduction",
    columns: { date: ["Month"], deaths: ["Deaths of women"] },
  },
  ldeaths: {
    title: "Deaths from lung disease in the UK by month, 1974 to 1979",
    source: "Diggle (1990), Time Series: A Biostatistical Introduction",
    columns: { date: ["Month"], deaths: ["Deaths"] },
  },
  mdeaths: {
    title: "Men's deaths from lung disease in the UK by month, 1974 to 1979",
    source: "Diggle (1990), Time Series: A Biostatistical Introduction",
    columns: { date: ["Month"], deaths: ["Deaths of men"] },
  },
  Seatbelts: {
    title: "British road casualties and the seat belt law by month, 1969 to 1984",
    source: "Harvey (1989), Forecasting, Structural Time Series Models and the Kalman Filter",
    columns: {
      date: ["Month"],
      DriversKilled: ["Car drivers killed"],
      drivers: ["Car drivers killed or seriously hurt"],
      front: ["Front passengers killed or seriously hurt"],
      rear: ["Rear passengers killed or seriously hurt"],
      kms: ["Distance driven"],
      PetrolPrice: ["Price of petrol"],
      VanKilled: ["Van drivers killed"],
      law: ["Seat belt law in force"],
    },
  },
  UKDriverDeaths: {
    title: "British drivers killed or seriously hurt by month, 1969 to 1984",
    source: "Harvey (1989), Forecasting, Structural Time Series Models and the Kalman Filter",
    columns: { date: ["Month"], casualties: ["Car drivers killed or seriously hurt"] },
  },
  uspop: {
    title: "Population of the US at each census, 1790 to 1970",
    source: "McNeil (1977), Interactive Data Analysis",
    columns: { year: ["Year"], population: ["Population", "millions"] },
  },
};
