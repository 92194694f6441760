import { dataFrame, plot, readData, summary } from "ogive";

const data = await readData("data.csv");

summary(data);
data;

const COUNTED = ["string", "categorical", "boolean", "bigint"];

function chartOf(name: string) {
  const values = data.col(name);
  const look = { title: name, width: 380, height: 180 };
  if (!COUNTED.includes(values.type)) {
    const options = { ...look, xLabel: values.unit ?? null };
    return plot.histogram(dataFrame({ values }), {
      x: "values",
      ...options,
    });
  }
  const counts = values.valueCounts();
  const xLabel = counts.nrow > 10 ? "Count, for the top ten" : "Count";
  const options = {
    ...look,
    xLabel,
    yLabel: null,
    sort: "descending",
  } as const;
  return plot.bar(counts.head(10), { x: "count", y: "value", ...options });
}

// A chart for each of the first twelve columns that can have one.
for (const name of data.names.slice(0, 12)) {
  const { type, missingCount } = data.col(name);
  if (type !== "object" && missingCount < data.nrow)
    await chartOf(name).show();
}
