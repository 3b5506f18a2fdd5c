import { win32 } from "node:path";
import { seededRandom } from "@ism/core";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readProject, writeProject } from "../src/index.js";

const text = "name: Café\n";
const open = (bytes) => readProject(bytes, { name: "p.zip" });
const save = (paths) =>
  writeProject({ name: "plan.yaml", text, files: new Map(paths.map((p) => [p, strToU8(p)])) });
const withManifest = (manifest) =>
  zipSync({ "ism-project.json": strToU8(manifest), "plan.yaml": strToU8(text) });

test("every path gives its own file back, and no entry leads out of the zip", async () => {
  const start = fc.constantFrom("", "/", "C:\\", "../", "..\\..\\", "./");
  const folders = fc.array(fc.constantFrom("data/", "Data\\", "../", "scenario/", "moved-1/"), {
    maxLength: 2,
  });
  const name = fc.constantFrom("x.csv", "X.csv", "é.csv", "plan.yaml", "ism-project.json");
  const path = fc.tuple(start, folders, name).map((parts) => parts.flat().join(""));
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(path, { maxLength: 6, selector: (each) => win32.normalize(each) }),
      async (paths) => {
        const bytes = await save(paths);
        const project = await open(bytes);
        expect(project).toMatchObject({ name: "plan.yaml", text });
        expect(paths.map((each) => strFromU8(project.read(each)))).toEqual(paths);
        const listed = project.paths.map((each) => strFromU8(project.read(each)));
        expect(listed).toEqual(paths);
        expect(Object.keys(unzipSync(bytes)).join("\n")).not.toMatch(/\.\.|^\/|[\\:]/m);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("the unpacked folder keeps the scenario's paths, and opens when zipped again", async () => {
  const entries = unzipSync(await save(["../data/x.csv"]));
  expect(Object.keys(entries)).toEqual(["ism-project.json", "scenario/plan.yaml", "data/x.csv"]);
  const again = zipSync({ Plan: entries, "__MACOSX/Plan/._x": strToU8("x") });
  const project = await open(again);
  expect(project.paths).toEqual(["../data/x.csv"]);
  expect(strFromU8(project.read("..\\Data\\X.csv"))).toBe("../data/x.csv");
  expect(project.read("x.csv")).toBeUndefined();
});

test("other files are not projects", async () => {
  expect(await open(zipSync({ "x.csv": strToU8("a\n1\n") }))).toBeNull();
  expect(await open(strToU8(text))).toBeNull();
  expect(await open(new Uint8Array())).toBeNull();
});

test.each([
  ['{"version":2}', "p.zip: This project is version 2, and this release of ISM reads version 1."],
  ['{"version":1,"scenario":"gone.yaml"}', 'Its scenario, "gone.yaml", is missing.'],
  ['{"version":1,"scenario":"plan.yaml","moved":{"a":1}}', "is damaged"],
  ["null", "is damaged"],
  ["{", "is damaged"],
])("the manifest %s is refused", async (manifest, message) => {
  await expect(open(withManifest(manifest))).rejects.toThrow(message);
});

test("a zip that is cut short, or past a limit, is refused", async () => {
  const bytes = await save(["x.csv"]);
  await expect(open(bytes.subarray(0, -30))).rejects.toThrow("cut short or damaged");
  // The directory is made to claim a size that this much noise could unpack to.
  const random = seededRandom(1);
  const noise = new Uint8Array(3e6).map(() => random() * 256);
  const large = await writeProject({ name: "plan.yaml", text, files: new Map([["x.csv", noise]]) });
  const lastEntry = Buffer.from(large).lastIndexOf("PK\x01\x02");
  new DataView(large.buffer).setUint32(lastEntry + 24, 2.1e9, true);
  await expect(open(large)).rejects.toThrow("limit of 2,000,000,000 bytes when unpacked");
  const many = Array.from({ length: 1001 }, (_, i) => `${i}.csv`);
  await expect(save(many)).rejects.toThrow("at most 1,000 data files");
}, 30_000);
