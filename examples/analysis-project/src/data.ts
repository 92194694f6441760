import { readCsv } from "ogive";

const raw = await readCsv(new URL("../data/airquality.csv", import.meta.url), {
  schema: { Ozone: "float64", Temp: "float64", Wind: "float64", Month: "integer" },
  onWarning({ message }) {
    throw new Error(message);
  },
});

/** The days on which everything was measured. */
export const air = raw
  .withMetadata({ Ozone: { unit: "ppb" }, Temp: { unit: "°F", label: "Temperature" }, Wind: { unit: "mph" } })
  .dropMissing();

/** How many days were left out. */
export const incompleteDays = raw.nrow - air.nrow;
