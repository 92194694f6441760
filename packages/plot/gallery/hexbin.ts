import { dataFrame } from "@ogive/data-frame";
import * as dist from "@ogive/distributions";
import { Random } from "@ogive/numeric";
import * as plot from "@ogive/plot";

export const section = "One-line charts";
export const title = "Hexagonal bins";
export const description = "200,000 points, of which only the counts are drawn.";

const random = new Random(1);
const signal = dist.normal().sample(200_000, { random });
const cloud = dataFrame({ signal, reading: signal.map((value) => value + random.normal()) });

export default plot.hexbin(cloud, { x: "signal", y: "reading" });
