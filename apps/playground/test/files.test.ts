import { expect, test } from "vitest";
import { matchFiles } from "../src/files/match.js";
import { addToTray } from "../src/files/tray.js";

const match = (paths, names) =>
  matchFiles(paths, new Map(names.map((name) => [name, name])), { scenario: "a.yaml" });

test("a path finds its file whatever its folder, slashes, case or accents", () => {
  const paths = ["../data/a.csv", "C:\\data\\B.csv", "caf\u00e9.csv", "maps/gone.geojson"];
  const { found, needed } = match(paths, ["a.csv", "A.csv", "b.CSV", "cafe\u0301.csv"]);
  expect([...found.values()]).toEqual(["a.csv", "b.CSV", "cafe\u0301.csv"]);
  expect(needed).toEqual(["gone.geojson"]);
});

test("two files with one name are refused, but one file may be spelt two ways", () => {
  expect(() => match(["2020/a.csv", "2021/a.csv"], ["a.csv"])).toThrow(/^a\.yaml: .*Rename one/);
  expect(match(["./a.csv", "a.csv"], []).needed).toEqual(["a.csv"]);
});

const scenario = '{"version": 1, "entities": {}, "time": {}, "interventions": [';

test.each([
  ["plan.YML", "", true],
  ["plan.json", scenario, true],
  ["wide.json", Buffer.from(`\ufeff${scenario}`, "utf16le"), true],
  ["rows.json", `[${scenario}]}]`, false],
  ["shapes.json", `{"features": [{"properties": ${scenario}]}}]}`, false],
  ["plan.csv", scenario, false],
])("%s is told apart as a scenario or data", async (name, content, isScenario) => {
  const tray = await addToTray(new Map(), [new File([content], name)]);
  expect(tray.scenario).toBe(isScenario ? name : null);
});

test("a later file replaces an earlier one, and the rest are kept", async () => {
  const first = await addToTray(new Map(), [new File([""], "a.yaml"), new File(["1"], "a.csv")]);
  const second = await addToTray(first.files, [new File(["2"], "a.csv")]);
  expect([...second.files.keys()]).toEqual(["a.yaml", "a.csv"]);
  expect(await second.files.get("a.csv")!.text()).toBe("2");
});

test.each([
  [["a.yaml", "b.yaml"], 'several scenarios here: "a.yaml", "b.yaml"'],
  [["a.csv", "a.csv"], 'Two of these files are named "a.csv"'],
])("an ambiguous drop of %j is refused", async (names, message) => {
  const files = names.map((name) => new File([""], name));
  await expect(addToTray(new Map(), files)).rejects.toThrow(message);
});
