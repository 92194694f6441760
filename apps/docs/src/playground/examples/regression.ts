import { datasets, lm, plot } from "ogive";

const trees = await datasets.load("trees");
const fit = lm("log(Volume) ~ log(Girth) + log(Height)", trees);

fit;
fit.confint();
plot.diagnostics(fit);
