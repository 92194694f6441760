import { task, type Contender } from "../../harness/types.ts";
import { runModule } from "./run-node.ts";

const contender: Contender = () => ({
  import: task(
    () => runModule('console.log("started");'),
    (output) => [output],
  ),
});

export default contender;
