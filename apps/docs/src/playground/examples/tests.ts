import { anovaOneWay, datasets, plot, tukeyHsd } from "ogive";

const chicks = await datasets.load("chickwts");

plot.box(chicks, { x: "feed", y: "weight" });

anovaOneWay(chicks, { value: "weight", by: "feed" });

tukeyHsd(chicks, { value: "weight", by: "feed" }).sortBy("pValue").head(5);
