import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIST } from "../src/build/folders.ts";
import { visit } from "./browser.ts";
import { SCREENS } from "./screens.ts";

test.each(SCREENS)("options show their values or link to them, and the outline has methods (%s)", async (_, screen) => {
  const page = await visit("/api/data-frame.html#JoinOptions", screen);
  const row = (name: string) =>
    page
      .locator("h3#JoinOptions ~ table")
      .first()
      .locator("tr", { hasText: `${name}?` });
  expect(await row("how").innerText()).toContain('"inner" | "left" | "right" | "full" | "semi" | "anti" | "cross"');
  expect(await row("relationship").innerText()).toContain('"one-to-one" | "one-to-many"');

  if (screen.isMobile) await page.getByRole("button", { name: "On this page" }).click();
  const method = page.locator('.outline-link[href="#DataFrame-pivotLonger"]:visible');
  expect(await method.innerText()).toBe("pivotLonger");
  await method.click();
  await page.waitForURL(/#DataFrame-pivotLonger$/);

  await row("on").first().getByRole("link", { name: "JoinOn" }).click();
  expect(await page.locator("h3#JoinOn + div").innerText()).toMatch(/type JoinOn = [^]*string/);
});

test("no option's type is a bare name", () => {
  const builtIn = /^(Date|URL|RegExp|AbortSignal|HTMLElement|\w+Array)$/;
  const bare = readdirSync(join(DIST, "api")).flatMap((file) => {
    const entries = readFileSync(join(DIST, "api", file), "utf8").split('<h3 id="');
    return entries
      .filter((entry) => /^\w+Options"/.test(entry))
      .flatMap((entry) =>
        Array.from(entry.matchAll(/data-heading="Type"><code>([A-Z]\w*)<\/code>/g), ([, type]) => [
          entry.split('"')[0],
          type!,
        ]),
      )
      .filter(([, type]) => !builtIn.test(type!));
  });
  expect(bare).toEqual([]);
});
