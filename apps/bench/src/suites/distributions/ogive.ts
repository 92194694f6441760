import * as dist from "@ogive/distributions";
import type { Contender } from "../../harness/types.ts";
import { tasksFor } from "./tasks.ts";

export default ((size) =>
  tasksFor(
    {
      normal: (mean, sd) => dist.normal({ mean, sd }),
      t: (df) => dist.studentT({ df }),
      gamma: (shape, scale) => dist.gamma({ shape, scale }),
      beta: (alpha, beta) => dist.beta({ alpha, beta }),
    },
    size,
  )) satisfies Contender;
