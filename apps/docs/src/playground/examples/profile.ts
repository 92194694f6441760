import { dataFrame, plot, readData, summary } from "ogive";

const data = await readData("data.csv");

data.head(8);
summary(data);

// A chart for each of the first twelve columns.
for (const title of data.names.slice(0, 12)) {
  const values = data.col(title);
  if (values.type === "object" || values.missingCount === values.length)
    continue;
  if (
    ["string", "categorical", "boolean", "bigint"].includes(values.type)
  ) {
    const counts = values.valueCounts();
    const subtitle = counts.nrow > 10 ? "The ten most frequent values" : "";
    await plot
      .bar(counts.head(10), {
        x: "count",
        y: "value",
        sort: "descending",
        title,
        subtitle,
        yLabel: null,
        width: 380,
        height: 180,
      })
      .show();
  } else {
    await plot
      .histogram(dataFrame({ values }), {
        x: "values",
        title,
        xLabel: values.unit ?? null,
        height: 180,
      })
      .show();
  }
}
