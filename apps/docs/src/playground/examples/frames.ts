import { count, datasets, desc, plot } from "ogive";

const cars = await datasets.load("mtcars");

const byEngine = cars
  .groupBy("cyl")
  .summarize((c) => ({ n: count(), mpg: c.mpg.mean(), hp: c.hp.median() }))
  .sortBy(desc("mpg"));

// The value of each top-level expression is shown.
byEngine;

plot.scatter(cars, { x: "wt", y: "mpg", color: "cyl", trend: "lm" });
