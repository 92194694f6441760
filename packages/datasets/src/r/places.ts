import type { NotesFor } from "./notes.ts";

/** Figures about places. */
export const PLACES: NotesFor<"attenu" | "islands" | "precip" | "rivers" | "state" | "state.x77" | "volcano"> = {
  attenu: {
    title: "Ground acceleration in 23 Californian earthquakes",
    source: "Joyner, Boore and Porcella (1981), USGS Open-File Report 81-365",
    columns: {
      event: ["Earthquake"],
      mag: ["Moment magnitude"],
      station: ["Station"],
      dist: ["Distance from the hypocentre", "km"],
      accel: ["Peak acceleration, as a share of gravity"],
    },
  },
  islands: {
    title: "Areas of the 48 largest landmasses",
    source: "World Almanac and Book of Facts (1975)",
    columns: { landmass: ["Landmass"], area: ["Area", "1000 mi^2"] },
  },
  precip: {
    title: "Average precipitation in 70 US cities",
    source: "Statistical Abstract of the United States (1975)",
    columns: { city: ["City"], precipitation: ["Average precipitation", "in"] },
  },
  rivers: {
    title: "Lengths of 141 North American rivers",
    source: "US Geological Survey, through the World Almanac and Book of Facts (1975)",
    columns: { length: ["Length", "mi"] },
  },
  state: {
    title: "Names, regions, areas and centres of the US states",
    source: "US Census Bureau (1977), Statistical Abstract of the United States",
    columns: {
      name: ["State"],
      abb: ["Abbreviation"],
      region: ["Region"],
      division: ["Division"],
      area: ["Area", "mi^2"],
      longitude: ["Longitude, with Alaska and Hawaii moved", "°"],
      latitude: ["Latitude, with Alaska and Hawaii moved", "°"],
    },
  },
  "state.x77": {
    title: "People, income and health in the US states in the 1970s",
    source: "US Census Bureau (1977), Statistical Abstract of the United States",
    columns: {
      state: ["State"],
      Population: ["Population in 1975", "thousands"],
      Income: ["Income per head in 1974", "USD"],
      Illiteracy: ["Illiteracy in 1970", "%"],
      "Life Exp": ["Life expectancy", "yr"],
      Murder: ["Murders per 100,000 people in 1976"],
      "HS Grad": ["High-school graduates in 1970", "%"],
      Frost: ["Days of frost in a year"],
      Area: ["Land area", "mi^2"],
    },
  },
  volcano: {
    title: "Heights of the volcano Maunga Whau, on a grid of 87 by 61",
    source: "Digitised from a map by Ross Ihaka",
    columns: { x: ["Distance along the grid", "m"], y: ["Distance across the grid", "m"], height: ["Height", "m"] },
  },
};
