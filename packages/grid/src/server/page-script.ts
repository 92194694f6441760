// The script of the page that `serve.ts` serves. `scripts/embed-page.ts` bundles it.
import { createGrid } from "../element/grid-element.ts";
import type { GridAnswer } from "../protocol.ts";

/** Browsers finish a request after its tab has closed only if it is under 64 kB. */
const LONGEST_KEPT_ALIVE = 16_000;

let isFinished = false;
const grid = createGrid(async (request) => {
  const body = JSON.stringify(request);
  const keepalive = request.kind === "edit" && body.length < LONGEST_KEPT_ALIVE;
  const answer = (await (await fetch("ask", { method: "POST", body, keepalive })).json()) as GridAnswer;
  if ("result" in answer && "title" in answer.result) document.title = answer.result.title ?? "Ogive";
  isFinished ||= request.kind === "finish" && "result" in answer;
  return answer;
});
grid.style.cssText = "position: fixed; inset: 0; height: auto; border: 0";
document.body.append(grid);
grid.focus();

// The server knows by this connection that the tab is open, and the tab that the server is.
const presence = new EventSource("presence");
presence.addEventListener("error", () => {
  void fetch("grid.js").catch(() => {
    presence.close();
    if (!isFinished) grid.end("The program that opened this grid has closed it, or has ended.");
  });
});
