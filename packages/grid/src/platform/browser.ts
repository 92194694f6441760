import { createGrid } from "../element/grid-element.ts";
import { html } from "../element/html.ts";
import type { GridWindow } from "../options.ts";
import type { FrameSource } from "../source/frame-source.ts";
import type { Settings } from "./settings.ts";

/** Lays the grid over the page. */
export async function showGrid(source: FrameSource, { editable }: Settings): Promise<GridWindow> {
  if (typeof document === "undefined")
    throw new TypeError("A grid needs a page. In a worker, answer the page's requests with frameSource.");
  const grid = createGrid(source.answer);
  const dialog = html("dialog", { "aria-label": "Data grid" }, grid);
  const close = (): void => dialog.close();
  if (!editable) grid.append(html("button", { onclick: close }, "Close"));
  dialog.style.cssText = "width: 94vw; height: 90vh; max-width: none; max-height: none; padding: 0; border: 0";
  grid.style.height = "100%";
  const closed = new Promise<boolean>((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(true);
    });
  });
  document.body.append(dialog);
  dialog.showModal();
  grid.focus();
  return { url: null, closed, close };
}
