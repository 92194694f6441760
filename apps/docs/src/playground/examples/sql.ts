import { datasets, plot, sqldf } from "ogive";

const air = await datasets.load("airquality");

const months = await sqldf(
  `select Month, count(Ozone) as days, median(Ozone) as ozone
   from air
   where Temp > ?
   group by Month`,
  { air },
  { params: [70] },
);

months;
plot.bar(months, { x: "Month", y: "ozone", title: "Ozone on warm days" });
