import { dist, mean, plot, Random, summary } from "ogive";

// Means of skewed samples look more normal as n grows. Try 2, and 200.
const n = 20;
const random = new Random(1);
const waiting = dist.exponential({ rate: 1 });
const means = Array.from({ length: 5000 }, () =>
  mean(waiting.sample(n, { random })),
);

summary(means);

plot.layer(
  plot.histogram(means, { bins: 40, frequency: "density" }),
  plot.distribution(dist.normal({ mean: 1, sd: 1 / Math.sqrt(n) })),
);
