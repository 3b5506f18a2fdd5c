import { readFileSync } from "node:fs";
import { readProject } from "@ism/io";
import { seededRandom } from "@ism/core";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { openArchive } from "../src/keep/archive.js";
import { fragmentOf, scenarioIn } from "../src/keep/link.js";
import { packProject } from "../src/keep/pack.js";
import { withWork, worksIn } from "../src/keep/shelf.js";
import { homes } from "./homes.js";

// Users hold links and stores like these, so they are never written again.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const shared = {
  example: "european-towns",
  name: "towns.yaml",
  text: "version: 1\nname: Café towns\n",
};

test("a version 1 link opens, and so does a new one", async () => {
  expect(await scenarioIn(fixture("link-v1.txt"))).toEqual(shared);
  expect(await scenarioIn(fragmentOf(shared))).toEqual(shared);
});

test("a link that is later, cut short, changed or too long is refused", async () => {
  const link = fragmentOf(shared);
  await expect(scenarioIn("#scenario=2.abc")).rejects.toThrow("This link is version 2");
  const changed = link.slice(0, -4) + (link.at(-4) === "A" ? "B" : "A") + link.slice(-3);
  for (const bad of ["#scenario=", link.slice(0, -12), changed])
    await expect(scenarioIn(bad)).rejects.toThrow("cut short or damaged");
  const text = Array.from({ length: 3000 }, seededRandom(1)).join();
  expect(() => fragmentOf({ ...shared, text })).toThrow("too long for a link");
});

test("a version 1 shelf is read, and a later or damaged one is refused", () => {
  const { shelf } = JSON.parse(fixture("shelf-v1.json"));
  expect(worksIn(shelf)).toMatchObject([{ name: "three.yaml" }]);
  expect(() => worksIn({ version: 2 })).toThrow("a later release");
  expect(() => worksIn({ version: 1, works: [null] })).toThrow("damaged");
});

test("looking at links and examples never pushes work off the shelf", () => {
  const add = (works, id) => withWork(works, { id, untouched: id.startsWith("link") });
  const ids = (...opened) => opened.reduce(add, []).map(({ id }) => id);
  expect(ids("a", "b", "c", "d", "e", "link1", "link2").join()).toBe("link2,e,d,c,b,a");
  expect(ids("a", "b", "c", "d", "e", "link1", "b", "f").join()).toBe("f,b,e,d,c");
});

test.each([
  [homes["homes.yaml"], ["data/homes.csv", "spare.csv"]],
  ["not: [finished", ["homes.csv", "spare.csv"]],
])("a project comes back whole from its zip, finished or not (%#)", async (text, paths) => {
  const files = new Map([
    ["homes.csv", new Blob([homes["homes.csv"]])],
    ["spare.csv", new Blob(["a\n"])],
  ]);
  const zip = new File([await packProject({ name: "homes.yaml", text, files })], "homes.zip");
  const saved = await readProject(new Uint8Array(await zip.arrayBuffer()), zip);
  expect(saved.paths).toEqual(paths);
  const opened = await openArchive(zip);
  expect(opened).toMatchObject({ name: "homes.yaml", text });
  expect([...opened.files.keys()]).toEqual([...files.keys()]);
  expect(await opened.files.get("homes.csv").text()).toBe(homes["homes.csv"]);
});

test("a zip of data is not a project", async () => {
  expect(await openArchive(new File([zipSync({ "a.csv": strToU8("a\n") })], "a.zip"))).toBeNull();
});
