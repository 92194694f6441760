import { expect, test } from "vitest";
import { visit } from "./browser.ts";
import { downloaded, drop, run, settled } from "./playground-page.ts";

test("a reader with no clone can do the whole study in the playground", async () => {
  const page = await visit("/tutorials/clinical-study.html");
  const data = await downloaded(page, () => page.getByRole("link", { name: "colon.sav" }).click());
  const blocks = await page.locator(".vp-doc .language-ts code").allTextContents();
  await page.locator(".vp-doc").getByRole("link", { name: "playground" }).click();
  await settled(page);
  await drop(page, "colon.sav", data);
  const text = await run(page, blocks.join("\n"));
  // R's crude hazard ratio is 0.6896, from 0.5464 to 0.8703.
  expect(text).toContain("0.69 (0.55, 0.87)");
  expect(text).toContain("Downloaded results.docx");
  expect(await page.locator(".results .error").count()).toBe(0);
});
