import type { BrowserContextOptions, Page } from "playwright-core";

export const DESKTOP: BrowserContextOptions = { viewport: { width: 1280, height: 800 } };
export const PHONE: BrowserContextOptions = { viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true };

/** Both widths in both themes, for `test.each`. */
export const SCREENS = Object.entries({ desktop: DESKTOP, phone: PHONE }).flatMap(([width, screen]) =>
  (["light", "dark"] as const).map((colorScheme) => [`${width}, ${colorScheme}`, { ...screen, colorScheme }] as const),
);

type Point = { x: number; y: number };

/** Drags in ten steps, with a finger if the page has a touch screen and otherwise with the mouse. */
export async function drag(page: Page, from: Point, to: Point): Promise<void> {
  if (!(await page.evaluate(() => navigator.maxTouchPoints))) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 10 });
    return page.mouse.up();
  }
  const session = await page.context().newCDPSession(page);
  for (let step = 0; step <= 10; step++) {
    const point = { x: from.x + ((to.x - from.x) * step) / 10, y: from.y + ((to.y - from.y) * step) / 10 };
    await session.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints: [point] });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
