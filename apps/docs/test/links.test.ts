import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { write } from "../src/build/folders.ts";
import { checkLinks } from "../src/build/links.ts";

test("a link to a missing page, heading or picture fails the build", () => {
  const folder = mkdtempSync(join(tmpdir(), "ogive-links-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  write(join(folder, "index.html"), '<h2 id="top">');
  const checking = (html: string) => () => (write(join(folder, "a/page.html"), html), checkLinks(folder, "/docs/"));
  expect(
    checking('<a href="../#top"><a class="x" href="/docs/a/page.html"><a href="https://example.com/x">'),
  ).not.toThrow();
  expect(checking('<a href="../#bottom">')).toThrow("../#bottom");
  expect(checking('<a href="other.html">')).toThrow("other.html");
  expect(checking('<img src="chart.png">')).toThrow("chart.png");
});
