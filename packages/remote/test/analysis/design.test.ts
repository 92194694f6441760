import { dataFrame } from "@ogive/data-frame";
import { columnNode } from "@ogive/data-frame/internal";
import { apply, askQuantiles } from "@ogive/formula/internal";
import { test, vi } from "vitest";
import { expectClose } from "../../../../test/expect-close.ts";
import { answerAll } from "../../src/analysis/design.ts";
import { Session } from "../../src/drivers/session.ts";
import { fetcher } from "../../src/frame/fetch.ts";
import { onEachEngine } from "../engines.ts";

const frame = dataFrame({ x: [8, 1, null, 4, 2, 16], cluster: ["a", "a", "b", "b", "c", null] });

onEachEngine((engine) => {
  test("a term gets the quantiles that it asks for, of every row or of the complete ones", async () => {
    // A remote frame keeps its session and its relation to itself. The last step of loading it has both.
    const use = vi.spyOn(Session.prototype, "use");
    await engine.load(frame);
    const [session, relation] = [use.mock.contexts.at(-1) as Session, await use.mock.results.at(-1)!.value];
    use.mockRestore();

    const ask = (required: string[]) => {
      const question = askQuantiles(apply("mul", columnNode("x"), 2), [0, 0.375, 0.5, 1], required.map(columnNode));
      return answerAll(fetcher(session, {}), relation, question);
    };
    expectClose(await ask([]), [2, 6, 8, 32]);
    expectClose(await ask(["cluster"]), [2, 4.5, 6, 16]);
  });
});
