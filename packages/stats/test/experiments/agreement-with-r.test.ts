import { agreesWithR } from "../recorded.ts";

agreesWithR("experiments");
