import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { button, CARS, cell, playground, run } from "./playground-page.ts";

/** Whether both ends of an element are on the screen, with nothing over them. */
function isInSight(element: Locator): Promise<boolean> {
  return element.evaluate((own) => {
    const { left, right, top, bottom } = own.getBoundingClientRect();
    return [
      [left + 3, top + 5],
      [right - 3, bottom - 5],
    ].every(([x, y]) => own.contains(document.elementFromPoint(x!, y!)));
  });
}

/** The mean of a CSS colour's red, green and blue. */
const lightness = (color: string): number =>
  color
    .match(/\d+/g)!
    .slice(0, 3)
    .reduce((sum, part) => sum + Number(part) / 3, 0);

test.each([
  [1280, "light"],
  [1280, "dark"],
  [375, "light"],
  [375, "dark"],
] as const)("at %i px in the %s theme, results and errors are in sight and can be read", async (width, colorScheme) => {
  const page = await playground({ viewport: { width, height: 740 }, colorScheme });
  await run(page, `${CARS}\nlm("mpg ~ wt + hp + qsec", cars);\n"x".repeat(29) + " 5.06e-09".repeat(30);`);
  await expect.poll(() => isInSight(page.locator(".printed .whole").first())).toBe(true);
  expect(await isInSight(button(page, "Run"))).toBe(true);
  const numbers = await page
    .locator(".result-list .whole")
    .evaluateAll((all) =>
      all.map(
        (number) =>
          number.getClientRects().length === 1 &&
          number.getBoundingClientRect().right <= number.parentElement!.getBoundingClientRect().right + 1,
      ),
    );
  expect(numbers.length).toBeGreaterThan(30);
  expect(numbers).not.toContain(false);
  const report = page.locator(".result-list .printed").first();
  const [size, fitting] = await report.evaluate((own) => [
    parseFloat(getComputedStyle(own).fontSize),
    own.clientWidth / document.querySelector(".ruler span")!.getBoundingClientRect().width,
  ]);
  const rows = (await report.innerText()).match(/^\(Intercept\).*/gm)!;
  expect(size).toBeGreaterThan(11);
  expect(rows.length).toBe(width === 375 ? 2 : 1);
  for (const row of rows) expect(row.length).toBeLessThanOrEqual(fitting!);

  await run(
    page,
    `${CARS}\ncars;\nplot.scatter(cars, { x: "wt", y: "mpg", color: "cyl" });\nsummary(cars);\nlm("mpg ~ wtt", cars);`,
  );
  await expect.poll(() => isInSight(page.locator(".results .error"))).toBe(true);
  expect(await page.locator(".cm-line.failed").innerText()).toContain("wtt");
  await cell(page, 0, 0).waitFor();
  for (const selector of [".results .chart", ".results .chart svg", "ogive-grid"]) {
    const color = await page.locator(selector).evaluate((element) => getComputedStyle(element).backgroundColor);
    expect(lightness(color) < 128, selector).toBe(colorScheme === "dark");
  }
  const label = (await page.locator(".results .role-axis-label text").first().boundingBox())!;
  expect(label.height).toBeGreaterThan(11);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);

  await page.getByRole("button", { name: /^Line 5/ }).click();
  await expect.poll(() => isInSight(page.locator(".cm-line.failed"))).toBe(true);
});
