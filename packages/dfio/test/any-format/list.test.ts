import { dataFrame } from "@ogive/data-frame";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { allFormats, claimOfName } from "../../src/any-format/formats.ts";
import { encodeData, readData } from "../../src/index.ts";

const FORMATS = allFormats();
const EXTENSIONS = FORMATS.flatMap(({ name, extensions }) => extensions.map((extension) => [extension, name] as const));

test.each(EXTENSIONS)("%s belongs to %s alone, in any case and under a wrapper", (extension, name) => {
  for (const file of [`a${extension}`, `a.b${extension}.GZ`, `A${extension.toUpperCase()}`])
    expect(claimOfName(file)).toMatchObject({ format: { name }, extension });
});

test.each(["csv", "a.csv/b", "a.gz", "a.csv.gz.gz", "a.xcsv"])("the name %s claims no format", (file) => {
  expect(claimOfName(file)).toBeUndefined();
});

test.each(FORMATS.filter((format) => format.loadWriter))("$name reads what it writes", async ({ name }) => {
  const frame = dataFrame({ id: [1, 2], city: ["Oslo", null] });
  const bytes = await encodeData(frame, name);
  expect((await readData(bytes, { format: name })).toRows()).toEqual(frame.toRows());
  const certain = FORMATS.filter((format) => format.sniff(bytes) === "certain");
  expect(certain.filter((format) => format.name !== name)).toEqual([]);
});

test("the manual names every format and extension", () => {
  const page = readFileSync(new URL("../../../../docs/formats.md", import.meta.url), "utf8");
  const words = FORMATS.flatMap(({ name, extensions }) => [`"${name}"`, ...extensions]);
  expect(words.filter((word) => !page.includes(`\`${word}\``))).toEqual([]);
});
